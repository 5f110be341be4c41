// Expands case tables into cases.
#pragma once

#include "harness/tables/sources.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

// The cases of all the tables among the sources, for a suite whose catalogue is loaded. One that does not
// apply to its deployment has no steps.
std::vector<Case> load_tables(const Sources& sources, const Suite& suite);

}  // namespace cmscheck
