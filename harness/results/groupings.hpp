// Ways to put together the failures that no general statement covers. Their titles claim only what the
// failures themselves show.
#pragma once

#include <string>
#include <vector>

#include "harness/results/statements.hpp"

namespace cmscheck {

struct Grouping {
  std::string id;
  std::string title;
  Trials members;
};

// Each failure is in exactly one of the groups, and there are as few as can be found. `evidence` is all
// trials of the run.
std::vector<Grouping> group_failures(const Trials& failures, const std::vector<Trial>& evidence,
                                     const Suite& suite);

}  // namespace cmscheck
