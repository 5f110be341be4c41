// HTTP/1.1 through libcurl, on a connection that is kept alive. Redirects are not followed.
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <string_view>

#include "harness/target/target.hpp"

namespace cmscheck {

std::unique_ptr<Adapter> make_http_adapter(const Target& target);

// Takes in one line of a response's head. A status line starts the list afresh, since 100 and 401 come first.
void add_header_line(Headers& headers, std::string_view line);

}  // namespace cmscheck
