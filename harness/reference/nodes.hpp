// GET, PUT and DELETE of one element or attribute of a well-formed document (RFC 4825 sections 8.2 to 8.4).
// Whether the result is valid is for the caller to judge.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string>
#include <string_view>
#include <variant>

#include "common/xcap/selector.hpp"
#include "harness/reference/conflict.hpp"

namespace cmscheck {

struct Edited {
  std::string document;
  bool created = false;
};

// The new document, or the refusal.
using NodeWrite = std::variant<Edited, Response>;

Response get_node(std::string_view document, const Selector& selector);
NodeWrite put_node(std::string_view document, const Selector& selector, std::string_view body);
NodeWrite delete_node(std::string_view document, const Selector& selector);

}  // namespace cmscheck
