// A list of cases that are known to fail, each with a reason. docs/nightly.md shows the file.
#pragma once

#include <string>
#include <vector>

#include "harness/run/runner.hpp"

namespace cmscheck {

struct KnownFailure {
  std::string pattern;
  std::string reason;
};

// Throws Error, with file and line, on a bad list.
std::vector<KnownFailure> read_known_failures(const std::string& path);

// Marks the listed failures of a run, and notes the entries that no longer hold.
void apply_known_failures(const std::vector<KnownFailure>& list, const Suite& suite, Run& run);

// A list for the run's failures, as YAML. It keeps those of the old entries that are not stale.
std::string known_failures_after(const Run& run, const std::vector<KnownFailure>& old);

}  // namespace cmscheck
