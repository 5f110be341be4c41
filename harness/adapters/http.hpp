// HTTP/1.1 through libcurl, on a connection that is kept alive. Redirects are not followed.
// The adapter is a Connected (passage.hpp).
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <string_view>

#include "harness/target/target.hpp"

namespace cmscheck {

std::unique_ptr<Adapter> make_http_adapter(const Target& target);

// What goes with every request to keep caches and compression out of the way, unless it is given already.
Headers standard_headers(const Headers& own, const Headers& configured);

// Takes in one line of a response's head. A status line starts the list afresh, since 100 and 401 come first.
void add_header_line(Headers& headers, std::string_view line);

}  // namespace cmscheck
