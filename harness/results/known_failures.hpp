// A list of cases that are known to fail, each with a reason. docs/nightly.md shows the file.
#pragma once

#include <string>
#include <vector>

#include "harness/run/runner.hpp"

namespace cmscheck {

struct KnownFailure {
  std::string pattern;
  std::string reason;
  int line = 0;
};

struct KnownFailures {
  std::vector<KnownFailure> entries;
  std::string text;  // of the whole file
};

// Throws Error, with file and line, on a bad list.
KnownFailures read_known_failures(const std::string& path);

// Marks the listed failures of a run, and notes the entries that no longer hold.
void apply_known_failures(const std::vector<KnownFailure>& list, const Suite& suite, Run& run);

// Writes a list for the run's failures to `path`. It is an edit of the given list, or with none, of the
// one at `path`: stale entries go, new failures are added, and the other lines stay as they are.
void write_known_failures(const std::string& path, const KnownFailures& given, const Suite& suite,
                          const Run& run);

}  // namespace cmscheck
