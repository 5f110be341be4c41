// Checks on the headers and body of a response. Each returns what is wrong, or an empty string.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string>
#include <string_view>

#include "harness/tables/outcome.hpp"

namespace cmscheck {

class Tree;

// `etag` is the document's entity tag before the request.
std::string failed_check(const Response& response, const ResponseChecks& checks, std::string_view etag);

// Against RFC 4825's schema of that name, "xcap-error" or "xcap-caps". `tree` is of the same body.
std::string schema_fault(std::string_view body, const Tree& tree, const std::string& name);

}  // namespace cmscheck
