// Which target a campaign's folder belongs to, as OUT/target.txt says.
#pragma once

#include <string>

#include "fuzz/campaign/plan.hpp"

namespace cmscheck::fuzz {

// Enters the plan's target. Returns a warning if an earlier campaign in the folder had another, else nothing.
std::string claim_folder(const Plan& plan);

}  // namespace cmscheck::fuzz
