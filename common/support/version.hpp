#pragma once

#include <string_view>

namespace cmscheck {

// The release, from CMakeLists.txt.
std::string_view version();

}  // namespace cmscheck
