#include "harness/tables/uri_spellings.hpp"

#include <fmt/core.h>

#include "common/support/error.hpp"
#include "common/xcap/uri.hpp"

namespace cmscheck {

const Strings& uri_spelling_names() {
  static const Strings names = {"dot-segment",     "through-own-tree", "escaped-dots",
                                "escaped-slashes", "double-slash",     "escaped-letters",
                                "upper-case-auid", "upper-case-tree",  "upper-case-xui"};
  return names;
}

std::string spell_uri(const std::string& uri, std::string_view form, const std::string& asker) {
  Strings segments = split(uri, '/');
  const std::string auid = segments[0];
  const std::string rest = uri.substr(auid.size() + 1);
  const std::string own_tree = fmt::format("{}/users/{}/", auid, encode_segment(asker));
  if (form == "dot-segment") return auid + "/./" + rest;
  if (form == "through-own-tree") return own_tree + "../../" + rest;
  if (form == "escaped-dots") return own_tree + "%2e%2E/%2E%2e/" + rest;
  if (form == "escaped-slashes") return own_tree + replace_all("../../" + rest, "/", "%2F");
  if (form == "double-slash") return auid + "//" + rest;
  if (form == "escaped-letters") {
    for (std::size_t at = 1; at < 3; ++at) {
      std::string& segment = segments[at];
      if (is_alnum(segment[0])) segment.replace(0, 1, fmt::format("%{:02X}", static_cast<int>(segment[0])));
    }
  } else if (form == "upper-case-xui" && segments[1] != "users") {
    throw Error("a global document has no XUI to spell; give `tree: users`");
  } else {
    std::string& segment = segments[form == "upper-case-auid" ? 0 : form == "upper-case-tree" ? 1 : 2];
    segment = upper(segment);
  }
  return join(segments, "/");
}

}  // namespace cmscheck
