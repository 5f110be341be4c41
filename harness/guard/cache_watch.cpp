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

std::uint64_t next_serial() {
  static std::atomic<std::uint64_t> serial =
      static_cast<std::uint64_t>(std::chrono::system_clock::now().time_since_epoch().count());
  return ++serial;
}

bool is_stale(Adapter& line, const Request& request, const Response& response, bool deleted,
              std::string (*afresh)(const std::string&)) {
  const auto fresh = read(line, request, afresh(request.uri));
  if (!fresh || fingerprint(*fresh) == fingerprint(response)) return false;
  // Some servers take a query for a part of the name or of the selector.
  if (fresh->status == 404 &&
      !(deleted && read(line, request, afresh(kCapabilities)).value_or(Response{}).status == 200))
    return false;
  if (fresh->status == response.status && contains(request.uri, "~~") &&
      etag_in(fresh->headers) == etag_in(response.headers))
    return false;
  // A document that changes all the time, or a server that is slow to store it, is no cache.
  const auto repeats = [&](const std::string& uri, const Response& before) {
    const auto again = read(line, request, uri);
    return again && fingerprint(*again) == fingerprint(before);
  };
  return repeats(request.uri, response) && repeats(afresh(request.uri), *fresh);
}

}  // namespace

std::string with_fresh_query(const std::string& uri) {
  return fmt::format("{}{}xmlns(fresh=urn:cmscheck:{:x})", uri, contains(uri, "?") ? "" : "?", next_serial());
}

std::string with_fresh_path(const std::string& uri) {
  const std::size_t end = std::min({uri.find("/~~"), uri.find('?'), uri.size()});
  std::uint64_t choices = next_serial() * 2 + 1;
  std::string path;
  for (std::size_t at = 0; at < end; ++at) {
    const bool escaped = (at > 0 && uri[at - 1] == '%') || (at > 1 && uri[at - 2] == '%');
    // A gateway routes by the AUID.
    const bool free = is_letter(uri[at]) && !escaped && at > uri.find('/');
    path += free && (choices & 1U) != 0 ? fmt::format("%{:02X}", static_cast<int>(uri[at]))
                                        : std::string(1, uri[at]);
    if (free) choices >>= 1U;
  }
  return with_fresh_query(path + uri.substr(end));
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
  if (!unmoved && !aged) return {};
  if (is_stale(line, request, response, document.deleted, with_fresh_query))
    return "it is out of date, while the same read with a new query is not";
  // A server may take another spelling for another document, so this needs a sign of a proxy as well.
  if (shows_a_proxy(response) && is_stale(line, request, response, document.deleted, with_fresh_path))
    return "it is out of date, while the same read with its path spelt otherwise is not";
  return {};
}

}  // namespace cmscheck
