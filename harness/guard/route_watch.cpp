#include "harness/guard/route_watch.hpp"

#include <optional>

#include "common/support/text.hpp"
#include "common/xcap/message.hpp"
#include "harness/guard/signs.hpp"

namespace cmscheck {
namespace {

constexpr int kMostLessons = 3;
constexpr std::size_t kMostVouched = 1000;

bool may_be_a_gateways(const Response& response) {
  return response.status == 403 || response.status == 404 ||
         (response.status == 200 && !response.body.empty() && !is_markup(response));
}

std::optional<Response> read_capabilities(Adapter& line) {
  Reply reply = line.send({"GET", kCapabilities});
  auto* response = std::get_if<Response>(&reply);
  return response == nullptr ? std::nullopt : std::optional(std::move(*response));
}

}  // namespace

// Anything but the document itself has to come twice, since one reply may be a gateway's.
void RouteWatch::learn(Adapter& line) {
  const auto first = read_capabilities(line);
  const auto second = first && !shows_the_cms(*first) ? read_capabilities(line) : first;
  if (!second || look_of(*first) != look_of(*second)) return;
  // A server that has some other document there may lose that too.
  if (second->status == 200 && !contains(second->body, "xcap-caps")) return;
  const std::lock_guard lock(mutex_);
  usual_ = look_of(*second);
}

bool RouteWatch::is_strange(Adapter& line, const Request& request, const Response& response) {
  const bool from_the_cms = shows_the_cms(response) || response.status == 201;
  std::unique_lock lock(mutex_);
  if (!usual_.empty()) {
    // An attribute's value is no markup, whatever it is labelled.
    const bool attribute = response.status == 200 && contains(request.uri, "~~") && request.method == "GET";
    return !attribute && may_be_a_gateways(response) && !vouched_.contains(look_of(response));
  }
  if (!from_the_cms || lessons_ == kMostLessons) return false;
  ++lessons_;
  lock.unlock();
  learn(line);
  return false;
}

bool RouteWatch::is_lost(Adapter& line, const Response& response) {
  if (!may_be_a_gateways(response)) return false;
  const std::string look = look_of(response);
  if (const std::lock_guard lock(mutex_); usual_.empty() || usual_ == look) return false;
  const auto now = read_capabilities(line);
  return now && look_of(*now) == look;
}

void RouteWatch::vouch_for(const Response& response) {
  const std::lock_guard lock(mutex_);
  if (vouched_.size() < kMostVouched) vouched_.insert(look_of(response));
}

}  // namespace cmscheck
