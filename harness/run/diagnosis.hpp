#pragma once

#include <cmscheck/adapter.hpp>
#include <string>

#include "harness/tables/suite.hpp"

namespace cmscheck {

// Says that a valid starting document was refused, with the likely cause and the setting that mends it.
std::string refused_start(const Start& start, const Response& response, const Deployment& deployment);

}  // namespace cmscheck
