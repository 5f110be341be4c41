// The form of a domain that a user gives.
#pragma once

#include <string_view>

#include "common/support/text.hpp"

namespace cmscheck {

inline bool is_host_name(std::string_view text) {
  return is_word(text, "-.") && !has(split(text, '.'), "");
}

}  // namespace cmscheck
