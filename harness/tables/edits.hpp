// The changes that a case makes to its starting document.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/support/text.hpp"

namespace cmscheck {

class Markup;

struct Edit {
  std::string verb;
  Strings arguments;  // one path; for `remove` several; for `rewrite` the old text and the new
  std::optional<std::string> value;
  std::optional<std::string> xml;
};

// The same change as a request on one element or attribute.
struct NodeRequest {
  std::string method;
  std::string selector;
  std::string query;
  std::string body;
};

const Strings& edit_verbs();

// `top` is the child of the root where paths start, or empty. These throw Error if a path does not lead to
// exactly one place, or if the edit lacks a part. It is quicker with `parsed`, the same document, which it
// does not change.
std::string apply_edit(std::string_view document, const Edit& edit, const std::string& top,
                       const Markup* parsed = nullptr);
NodeRequest as_node_request(std::string_view document, const Edit& edit, const std::string& top);

std::string describe(const Edit& edit);

}  // namespace cmscheck
