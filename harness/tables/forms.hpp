// `${name:FORM}`: what can be worked out from a variable's value, such as the node selector for a path.
// docs/roles.md lists the forms.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cmscheck {

// `top` is the node selector of the element where paths start. Nothing if the value has no such form.
std::optional<std::string> in_form(const std::string& value, std::string_view form, const std::string& top);

}  // namespace cmscheck
