#include "harness/guard/signs.hpp"

#include <curl/curl.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <initializer_list>
#include <set>

#include "common/support/text.hpp"
#include "common/xcap/message.hpp"

namespace cmscheck {
namespace {

constexpr std::size_t kSniffedBytes = 65'536;

bool contains_any(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(parts, [&](std::string_view part) { return contains(text, part); });
}

bool is_cache_header(const std::string& name) {
  return name.ends_with("-cache") || name.ends_with("cache-status");
}

std::string shown(const std::pair<std::string, std::string>& header) {
  return printable(header.first + ": " + header.second, 100);
}

}  // namespace

std::string look_of(const Response& response) {
  std::set<std::string> names;
  for (const auto& [name, value] : response.headers) names.insert(lower(name));
  for (const char* framing : {"connection", "keep-alive", "content-length", "transfer-encoding"})
    names.erase(framing);
  return fmt::format("{} {} {}", response.status, media_type(response.headers),
                     join(Strings(names.begin(), names.end()), ","));
}

bool is_markup(const Response& response) {
  const std::string_view body = response.body;
  return trim(body.substr(body.starts_with(kUtf8Bom) ? kUtf8Bom.size() : 0)).starts_with('<');
}

bool shows_the_cms(const Response& response) {
  return response.status == 200 && is_markup(response) && !is_web_page(response);
}

bool is_web_page(const Response& response) {
  std::string_view rest = response.body;
  if (rest.starts_with(kUtf8Bom)) rest.remove_prefix(kUtf8Bom.size());
  for (rest = trim(rest); rest.starts_with("<?") || rest.starts_with("<!--");) {
    const std::size_t end = rest.find(rest[1] == '?' ? "?>" : "->");
    if (end == std::string_view::npos) return false;
    rest = trim(rest.substr(end + 2));
  }
  const std::string start = lower(rest.substr(0, 14));
  if (start == "<!doctype html" || start.starts_with("<html")) return true;
  const auto opens = [&](std::string_view tag) { return start.starts_with(tag); };
  return std::ranges::any_of(std::initializer_list<std::string_view>{"<head", "<body", "<form", "<h1",
                                                                     "<title", "<meta", "<script", "<div"},
                             opens) &&
         media_type(response.headers) == "text/html";
}

bool asks_to_log_in(const Response& response, std::string_view root) {
  if (is_redirect(response.status)) {
    const std::string location = lower(find_header(response.headers, "Location").value_or(""));
    const std::string place = location.substr(0, location.find('?'));
    // What lies under the root is a document, whatever its name.
    if (place.starts_with(lower(root)) && contains_any(place, {"/users", "/global"})) return false;
    return contains_any(
        place, {"/login", "/logon", "/signin", "/sign_in", "/sign-in", "/sso", "/oauth", "/auth", "/saml"});
  }
  return is_web_page(response) && contains_any(lower(response.body.substr(0, kSniffedBytes)),
                                               {"type=\"password\"", "type='password'", "type=password",
                                                ">sign in", ">log in", ">login"});
}

bool is_stock_page(const Response& response) {
  return response.status >= 400 && is_web_page(response) &&
         contains_any(response.body, {"<center>nginx", "<center>openresty", "Varnish cache server", "(squid",
                                      "No server is available", "Your browser sent an invalid request",
                                      "forbidden by administrative rules"});
}

bool is_proxy_refusal(const Response& response) {
  // Varnish also says 503 where its back end died on the request.
  return response.status == 503 && is_stock_page(response) && !contains(response.body, "Varnish");
}

bool is_redirect(int status) {
  return status / 100 == 3 && status != 304;
}

bool is_gateway_error(int status) {
  return (status >= 502 && status <= 504) || (status >= 520 && status <= 530);
}

std::string proxy_header(const Response& response) {
  for (const auto& header : response.headers) {
    const std::string name = lower(header.first);
    if (name == "via" || name == "age" || name == "x-varnish" || is_cache_header(name)) return shown(header);
  }
  return {};
}

std::string proxy_server(const Response& response) {
  const std::string server = find_header(response.headers, "Server").value_or("");
  for (const char* proxy : {"nginx", "openresty", "envoy", "cloudflare", "kong"}) {
    if (lower(server).starts_with(proxy)) return shown({"Server", server});
  }
  return {};
}

bool shows_a_proxy(const Response& response) {
  return !proxy_header(response).empty() || !proxy_server(response).empty();
}

std::string cache_hit_header(const Response& response) {
  for (const auto& header : response.headers) {
    const std::string name = lower(header.first);
    // Varnish names the request that stored the response as well as this one.
    if (name == "x-varnish" && contains(header.second, " ")) return shown(header);
    if (!is_cache_header(name)) continue;
    const std::string value = lower(header.second);
    if (contains_any(value, {"hit", "stale", "updating"}) &&
        !contains_any(value, {"refresh", "revalidated", "fwd=", "pass", "miss"}))
      return shown(header);
  }
  return {};
}

std::optional<double> retry_after(const Response& response, std::time_t now) {
  const auto value = find_header(response.headers, "Retry-After");
  if (!value) return std::nullopt;
  if (made_of(*value, [](char c) { return is_digit(c) || c == '.'; }))
    return std::strtod(value->c_str(), nullptr);
  const std::time_t then = curl_getdate(value->c_str(), nullptr);
  if (then < 0) return std::nullopt;
  const std::time_t sent = curl_getdate(find_header(response.headers, "Date").value_or("").c_str(), nullptr);
  return std::max(0.0, std::difftime(then, sent < 0 ? now : sent));
}

bool is_untidy(std::string_view uri) {
  const std::string path = '/' + lower(uri.substr(0, uri.find('?')));
  return contains_any(path, {"//", "/.", "%2e", "%2f", "%25", "%3f", "%23", "%00"});
}

}  // namespace cmscheck
