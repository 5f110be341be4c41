#include "harness/guard/cache_watch.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

#include "common/support/text.hpp"
#include "common/xcap/message.hpp"
#include "harness/guard/signs.hpp"

namespace cmscheck {
namespace {

constexpr std::size_t kMostRemembered = 10'000;

// Error pages repeat the URI, so only their status counts.
std::size_t fingerprint(const Response& response) {
  if (response.status != 200) return static_cast<std::size_t>(response.status);
  const std::hash<std::string> hash;
  return hash(response.body) * 31 + hash(etag_in(response.headers));
}

std::optional<Response> read(Adapter& line, const Request& request, const std::string& uri) {
  Reply reply = line.send({.method = "GET", .uri = uri, .identity = request.identity});
  auto* response = std::get_if<Response>(&reply);
  if (response == nullptr || (response->status != 200 && response->status != 404)) return std::nullopt;
  return std::move(*response);
}

bool is_stale(Adapter& line, const Request& request, const Response& response, bool deleted) {
  const auto fresh = read(line, request, with_fresh_query(request.uri));
  if (!fresh || fingerprint(*fresh) == fingerprint(response)) return false;
  // Some servers take a query for a part of the name or of the selector.
  if (fresh->status == 404 &&
      !(deleted &&
        read(line, request, with_fresh_query("xcap-caps/global/index")).value_or(Response{}).status == 200))
    return false;
  if (fresh->status == response.status && contains(request.uri, "~~") &&
      etag_in(fresh->headers) == etag_in(response.headers))
    return false;
  // A document that changes all the time, or a server that is slow to store it, is no cache.
  const auto repeats = [&](const std::string& uri, const Response& before) {
    const auto again = read(line, request, uri);
    return again && fingerprint(*again) == fingerprint(before);
  };
  return repeats(request.uri, response) && repeats(with_fresh_query(request.uri), *fresh);
}

}  // namespace

std::string with_fresh_query(const std::string& uri) {
  static std::atomic<std::uint64_t> serial =
      static_cast<std::uint64_t>(std::chrono::system_clock::now().time_since_epoch().count());
  return fmt::format("{}{}xmlns(fresh=urn:cmscheck:{:x})", uri, contains(uri, "?") ? "" : "?", ++serial);
}

std::string CacheWatch::examine(Adapter& line, const Request& request, const Response& response) {
  const std::string name = request.uri.substr(0, std::min(request.uri.find("/~~"), request.uri.find('?')));
  if (is_write(request.method)) {
    if (!is_success(response.status)) return {};
    const std::lock_guard lock(mutex_);
    if (documents_.size() == kMostRemembered) documents_.clear();
    Document& document = documents_[name];
    document = {document.writes + 1, request.method == "DELETE"};
    return {};
  }
  if (std::string header = cache_hit_header(response); !header.empty()) return "it came with " + header;
  if (request.method != "GET" || request.credentials != Credentials::configured ||
      (response.status != 200 && response.status != 404))
    return {};

  std::unique_lock lock(mutex_);
  const auto written = documents_.find(name);
  const Document document = written == documents_.end() ? Document{} : written->second;
  if (reads_.size() == kMostRemembered) reads_.clear();
  const Read now{fingerprint(response), document.writes};
  const Read before = std::exchange(reads_[request.uri], now);
  lock.unlock();
  const bool unmoved = before.fingerprint == now.fingerprint && before.writes != now.writes;
  const bool aged = find_header(response.headers, "Age").value_or("0") != "0";
  if (!(unmoved || aged) || !is_stale(line, request, response, document.deleted)) return {};
  return "it is out of date, while the same read with a new query is not";
}

}  // namespace cmscheck
