// What can be done with a finding afterwards.
#pragma once

#include <optional>
#include <string>

#include "fuzz/campaign/finding.hpp"

namespace cmscheck::fuzz {

struct Replay {
  std::optional<Finding> now;  // what the input does now; nothing if the target answers as it should
  Strings unrestored;
};

// The backup of a black box goes into the plan's folder. Throws Error if the target cannot be reached.
Replay replay(const Finding& finding, const Plan& plan);

// Writes a table for `--cases` (docs/cases.md), with its bodies, into the folder. Returns the case's ID.
std::string write_case(const Finding& finding, const Plan& plan, const std::string& folder);

}  // namespace cmscheck::fuzz
