#include "harness/target/token_form.hpp"

#include <fmt/core.h>

#include "common/support/error.hpp"
#include "common/support/pasted.hpp"
#include "common/support/text.hpp"

namespace cmscheck {

void check_token_form(std::string_view token, const std::string& origin) {
  const auto refuse = [&](std::string_view cause) { throw Error(fmt::format("{} {}", origin, cause)); };
  const std::string folded = lower(token);
  if (folded.starts_with("bearer ") || folded.starts_with("authorization:"))
    refuse("starts with `Bearer` or the header's name, which cmscheck adds; keep only the token");
  if (token.starts_with('{') || contains(token, "\"access_token\""))
    refuse("is JSON; keep only the value of `access_token`");
  if (token.starts_with('"') || token.starts_with('\'') || token.ends_with('"') || token.ends_with('\''))
    refuse("has quotes around it; take them off");
  if (contains(token, "\u2026")) refuse("has an ellipsis where a screen cut it short; copy the whole token");
  if (const auto pasted = first_pasted(token)) refuse("holds " + pasted->advice);
}

}  // namespace cmscheck
