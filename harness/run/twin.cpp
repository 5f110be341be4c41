#include "harness/run/twin.hpp"

#include <algorithm>

#include "common/xcap/message.hpp"
#include "harness/guard/sighting.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {
namespace {

// The status, which is 0 if there was no answer, and the body.
std::pair<int, std::string> ask(Link& link, const Request& request) {
  Reply reply = link.send(request);
  auto* response = std::get_if<Response>(&reply);
  return response == nullptr ? std::pair(0, std::string())
                             : std::pair(response->status, std::move(response->body));
}

}  // namespace

Twin::Twin(const Start& original) : original_(&original), start_(original) {
  start_.uri = start_.read_uri = twin_uri(original.uri);
}

std::optional<Twin> Twin::beside(const Start& start, Link& link) {
  const Twin twin(start);
  const std::string& uri = twin.start_.uri;
  if (uri.empty() || start.read_uri != start.uri || has(link.target().without, "deletion"))
    return std::nullopt;
  if (ask(link, {"GET", uri}).first != 404 || ask(link, {"DELETE", uri}).first != 404) return std::nullopt;
  const auto before = ask(link, {"GET", start.uri});
  if (!is_success(ask(link, twin.start_.put()).first)) return std::nullopt;
  if (ask(link, {"GET", start.uri}) == before && ask(link, {"GET", uri}).first == 200) return twin;
  link.send({"DELETE", uri});
  return std::nullopt;
}

bool Twin::can_take(const Case& item) const {
  const auto is_plain = [&](const Step& step) {
    return !step.elsewhere && !step.on_second && step.head.uri.starts_with(original_->uri) &&
           step.head.identity.empty() && step.head.credentials == Credentials::configured;
  };
  return item.start == original_ && item.given == Case::Given::start && !item.is_control() && !item.at_once &&
         std::ranges::all_of(item.steps, is_plain);
}

Case Twin::moved(const Case& item) const {
  Case copy = item;
  copy.start = &start_;
  for (Step& step : copy.steps) step.head.uri.replace(0, original_->uri.size(), start_.uri);
  return copy;
}

}  // namespace cmscheck
