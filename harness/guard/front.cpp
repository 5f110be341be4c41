#include "harness/guard/front.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "common/support/clock.hpp"
#include "common/xcap/message.hpp"
#include "harness/guard/courier.hpp"
#include "harness/guard/signs.hpp"

namespace cmscheck {
namespace {

// How often a page or a redirect may come before it is taken to stay.
constexpr int kSendings = 3;

// What a gateway sends in place of the CMS's answer, with a status that does not say so.
bool is_stand_in(const Response& response) {
  return is_redirect(response.status) || (response.status == 200 && is_web_page(response));
}

[[noreturn]] void refuse_wall(const Request& request, const Response& response) {
  if (is_redirect(response.status)) {
    const std::string location = find_header(response.headers, "Location").value_or("");
    throw NoVerdict(
        fmt::format("{} got {} to {}; redirects are not followed, so give the XCAP root that it leads to, or "
                    "`credentials` if that is a login page",
                    request.method, response.status, quote(location.substr(0, location.find('?')))));
  }
  throw NoVerdict(
      fmt::format("{} got {} and a web page, such as a login page, in place of the CMS's answer; check the "
                  "XCAP root, the gateway, and the `credentials` in the configuration",
                  request.method, response.status));
}

[[noreturn]] void refuse_lost_route(const Request& request, const Response& response) {
  throw NoVerdict(
      fmt::format("{} got {} at {}, and xcap-caps now gets the same, unlike before; a gateway seems to "
                  "answer in place of "
                  "the CMS, so check its routes and its rules for this client",
                  request.method, response.status, printable(request.uri, 200)));
}

}  // namespace

std::string Front::neighbour_of(const Request& request) const {
  const std::string document =
      request.uri.substr(0, std::min(request.uri.find("/~~"), request.uri.find('?')));
  // The URI itself may be what the CMS stumbles over.
  const bool known = std::ranges::any_of(
      target_.deployment.edition->documents,
      [&](const DocumentType& type) { return target_.deployment.read_uri(type) == document; });
  if (known && is_write(request.method)) return with_fresh_query(document);
  return with_fresh_query(document == kCapabilities ? "xcap-caps/global/cmscheck" : kCapabilities);
}

void Front::rule_out_wall(Adapter& line, const Request& request, const Response& response) {
  std::unique_lock lock(mutex_);
  Strings uris = {landmark_.empty() ? kCapabilities : landmark_};
  lock.unlock();
  add_once(uris, kCapabilities);
  for (const DocumentType& type : target_.deployment.edition->documents) {
    if (target_.deployment.is_on(type) && !has(target_.without, type.name))
      add_once(uris, target_.deployment.read_uri(type));
  }
  const auto gets_the_same = [&](const std::string& uri) {
    const Reply reply = line.send({"GET", uri});
    const auto* other = std::get_if<Response>(&reply);
    return other != nullptr && other->status == response.status &&
           (is_redirect(other->status) || is_web_page(*other));
  };
  if (std::ranges::all_of(uris, gets_the_same)) refuse_wall(request, response);
}

void Front::rule_out_lost_route(Adapter& line, const Request& request, const Response& response) {
  if (route_.is_lost(line, response)) refuse_lost_route(request, response);
}

// Waits for a lost route as long as for a gateway's other errors.
Reply Front::by_route(Adapter& line, Courier& courier, const Request& request) {
  constexpr double kLeastPatience = 2;
  const Stopwatch watch;
  bool was_lost = false;
  for (double pause = 0.025;; pause = std::min(2 * pause, 1.0)) {
    Reply reply = line.send(request);
    const auto* response = std::get_if<Response>(&reply);
    if (response == nullptr || !route_.is_strange(line, request, *response)) return reply;
    const bool lost = route_.is_lost(line, *response);
    if (!lost && !was_lost) {
      route_.vouch_for(*response);
      // It may have been the only reply of an outage.
      courier.trace.foreign = courier.trace.foreign || (!response->body.empty() && !is_markup(*response));
      return reply;
    }
    was_lost = lost;
    if (lost && (out_of_patience || watch.seconds() > std::max(kLeastPatience, target_.timeout))) {
      out_of_patience = true;
      // A mere suspicion must not keep an original from being sent back. The restore has checks of its own.
      if (courier.restoring) return reply;
      refuse_lost_route(request, *response);
    }
    courier.pause(pause);
    courier.note_resend(request, Resend::Cause::gateway, response->status);
  }
}

Reply Front::past_pages(Adapter& line, Courier& courier, const Request& request) {
  // To anybody but the administrator, a login page is a way of saying no.
  const bool entitled = request.credentials == Credentials::configured && request.identity.empty();
  for (int sendings = 1;; ++sendings) {
    Reply reply = by_route(line, courier, request);
    const auto* response = std::get_if<Response>(&reply);
    if (response == nullptr) return reply;
    courier.trace.foreign = courier.trace.foreign || is_web_page(*response);
    if (!entitled || !is_stand_in(*response)) return reply;
    const bool login = asks_to_log_in(*response, target_.location);
    // Some servers acknowledge a write with a page of their own.
    const bool repeatable = login || is_redirect(response->status) || !is_write(request.method);
    if (!repeatable || sendings == kSendings) {
      if (login) refuse_wall(request, *response);
      rule_out_wall(line, request, *response);
      return reply;
    }
    courier.note_resend(request, Resend::Cause::gateway, response->status);
  }
}

void Front::note(const Request& request, const Response& response) {
  const std::lock_guard lock(mutex_);
  if (request.method == "GET" && response.status == 200 && !is_web_page(response)) landmark_ = request.uri;
  if (announcement_.empty()) announcement_ = proxy_header(response);
  if (server_.empty() && media_type(response.headers).starts_with("application/xcap-"))
    server_ = proxy_server(response);
}

Reply Front::send(Adapter& line, Courier& courier, const Request& request) {
  if (target_.kind != Target::Kind::http) return line.send(request);
  // The run is over by then, but the documents still have to be put back and seen to be there.
  const auto around_cache = [&] {
    Request fresh = request;
    fresh.uri = with_fresh_query(request.uri);
    return past_pages(line, courier, fresh);
  };
  const bool goes_around = courier.restoring && cached_ && request.method == "GET";
  Reply reply = goes_around ? around_cache() : past_pages(line, courier, request);
  const auto* response = std::get_if<Response>(&reply);
  if (response == nullptr) return reply;
  note(request, *response);
  // A stale read during the restore is for the backup to doubt. It must not keep the write from being sent.
  const std::string proof = goes_around ? "" : cache_.examine(line, request, *response);
  if (proof.empty()) return reply;
  cached_ = true;
  if (courier.restoring) return request.method == "GET" ? around_cache() : reply;
  throw NoVerdict(
      fmt::format("a cache answered {} {} in spite of `Cache-Control: no-cache` ({}); have it pass requests "
                  "for the XCAP root, or give the CMS's own address",
                  request.method, printable(request.uri, 200), proof));
}

ProxySign Front::proxy(Adapter& line) {
  if (target_.kind != Target::Kind::http) return {};
  std::unique_lock lock(mutex_);
  if (announcement_.empty() && server_.empty() && !asked_) {
    lock.unlock();
    const Request request{"GET", kCapabilities};
    if (const Reply reply = line.send(request); const auto* response = std::get_if<Response>(&reply))
      note(request, *response);
    lock.lock();
    asked_ = true;
  }
  return announcement_.empty() ? ProxySign{server_, false} : ProxySign{announcement_, true};
}

}  // namespace cmscheck
