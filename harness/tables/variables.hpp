// `$name` and `${name}` in tables and starting documents.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "harness/tables/suite.hpp"

namespace cmscheck {

using Variables = std::map<std::string, std::string, std::less<>>;

// What stands for the entity tags in a request's headers until it is sent.
inline constexpr std::string_view kLatestEtag = "${etag}";
inline constexpr std::string_view kFirstEtag = "${first-etag}";

// Those that a deployment and a starting document give.
Variables variables_of(const Deployment& deployment, const Start& start);

// Thrown for a variable that is a role of other document types, and not of this one. It is no Error, since
// the loader answers it by trying the next type.
struct MissingRole {
  std::string name;
};
// The value of such a variable.
inline constexpr std::string_view kNoRole = "${no-role}";

// Throws Error for a role that no type has.
bool has_role(const Variables& variables, std::string_view role);

// Looks in `local` first. Throws Error for a name that neither has.
std::string substitute(std::string_view text, const Variables& variables, const Variables& local = {});

}  // namespace cmscheck
