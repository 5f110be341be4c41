// What can be done with a finding afterwards.
#pragma once

#include <optional>
#include <string>

#include "fuzz/campaign/finding.hpp"

namespace cmscheck::fuzz {

struct Replay {
  // A fault of the finding's own kind, or one that keeps the input from being judged. Nothing once it is
  // mended.
  std::optional<Finding> now;
  Strings unrestored;
  std::optional<Finding> other{};  // one of another kind that was seen on the way
};

// The backup of a black box goes into the plan's folder. Throws Error if the target cannot be reached.
Replay replay(const Finding& finding, const Plan& given);

// Writes a table for `--cases` (docs/cases.md), with its bodies, into the folder. Returns the case's ID.
std::string write_case(const Finding& finding, const Plan& plan, const std::string& folder);

}  // namespace cmscheck::fuzz
