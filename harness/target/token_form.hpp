// What gets pasted in with an access token.
#pragma once

#include <string>
#include <string_view>

namespace cmscheck {

// Throws Error, which starts with `origin` and repeats nothing of the token, if it is more than a token.
void check_token_form(std::string_view token, const std::string& origin);

}  // namespace cmscheck
