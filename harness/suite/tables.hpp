// Expands case tables into cases.
#pragma once

#include "harness/suite/sources.hpp"
#include "harness/suite/suite.hpp"

namespace cmscheck {

// Adds the cases of all the tables among the sources to a suite whose catalogue is loaded.
void load_tables(const Sources& sources, bool credentials, Suite& suite);

}  // namespace cmscheck
