// What to fix first. A crash is a cause of its own, while wrong verdicts of one family commonly have one.
#pragma once

#include <string>
#include <vector>

#include "fuzz/campaign/finding.hpp"
#include "harness/results/cause.hpp"

namespace cmscheck::fuzz {

struct FindingCause {
  std::string id;
  std::string title;
  Harm harm;
  std::vector<const Finding*> findings{};
};

// Worst first. Each finding is in exactly one.
std::vector<FindingCause> causes_of(const std::vector<Finding>& findings);

}  // namespace cmscheck::fuzz
