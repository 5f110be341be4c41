// What a single response gives away about who sent it: a proxy, a cache, a throttle or a login page.
#pragma once

#include <cmscheck/adapter.hpp>
#include <ctime>
#include <optional>
#include <string>
#include <string_view>

namespace cmscheck {

inline constexpr const char* kCapabilities = "xcap-caps/global/index";

// What the replies of one sender for one reason have in common: status, media type and the names of the
// headers.
std::string look_of(const Response& response);
bool is_markup(const Response& response);
// A 200 with XML, which no gateway makes up.
bool shows_the_cms(const Response& response);
// By its body, since servers also send XML, and nothing at all, as text/html.
bool is_web_page(const Response& response);
// A web page that asks for a password, or a redirect to where one would be. `root` is the XCAP root.
bool asks_to_log_in(const Response& response, std::string_view root);
// An error page that nginx, HAProxy, Varnish or Squid writes itself.
bool is_stock_page(const Response& response);
// A 503 that only a proxy's own state causes, whatever the request.
bool is_proxy_refusal(const Response& response);
bool is_redirect(int status);
// 502 to 504, and the codes that content delivery networks use for them.
bool is_gateway_error(int status);

// The header, with its value, by which a proxy or cache announces itself; empty if there is none.
std::string proxy_header(const Response& response);
// The `Server` header, if it names a program that is often a proxy; empty otherwise.
std::string proxy_server(const Response& response);
bool shows_a_proxy(const Response& response);
// The header which says that the response came out of a cache.
std::string cache_hit_header(const Response& response);

// In seconds from now (RFC 9110 section 10.2.3). A date is held against the response's own Date.
std::optional<double> retry_after(const Response& response, std::time_t now);

// Whether a proxy that tidies URIs would change what this one means.
bool is_untidy(std::string_view uri);

}  // namespace cmscheck
