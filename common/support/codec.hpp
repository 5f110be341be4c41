#pragma once

#include <string>
#include <string_view>

namespace cmscheck {

// In lower-case hexadecimal.
std::string sha256(std::string_view bytes);
std::string md5(std::string_view bytes);

std::string base64(std::string_view bytes);

}  // namespace cmscheck
