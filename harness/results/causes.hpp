// Works out from the pattern of a run's results what a vendor has to fix. docs/causes.md gives the method.
#pragma once

#include <vector>

#include "harness/results/cause.hpp"

namespace cmscheck {

class Flaws;
struct Suite;

// Worst first. Each case that failed or could not be run is in exactly one. They point into `results`.
std::vector<Cause> find_causes(const Suite& suite, const std::vector<CaseResult>& results);
// For many runs of one suite.
std::vector<Cause> find_causes(const Suite& suite, const std::vector<CaseResult>& results, Flaws& flaws);

}  // namespace cmscheck
