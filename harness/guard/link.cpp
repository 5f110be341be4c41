#include "harness/guard/link.hpp"

#include <algorithm>
#include <thread>

#include "common/support/clock.hpp"
#include "common/xcap/message.hpp"

namespace cmscheck {

Reply Link::Line::send(const Request& request) {
  last_passage = {};
  // Every request of every command passes here, so this is where read-only is enforced.
  if (request.method != "GET" && request.method != "HEAD") {
    if (const std::string ban = guard.target().deployment.write_ban(request.uri); !ban.empty())
      return NoResponse{NoResponse::Kind::unreachable, "the request was not sent: " + ban};
  }
  guard.pacer().wait_for_turn();
  ++requests;
  Reply reply;
  try {
    reply = adapter->send(request);
    if (connected != nullptr) last_passage = connected->passage();
  } catch (const std::exception& error) {
    reply =
        NoResponse{NoResponse::Kind::dropped, std::string("the adapter threw an exception: ") + error.what()};
  }
  const auto* none = std::get_if<NoResponse>(&reply);
  last_failure = none == nullptr ? std::nullopt : std::optional(*none);
  ever_answered = ever_answered || none == nullptr;
  return reply;
}

Reply Link::Wire::send(const Request& request) {
  try {
    return link.guard_.front().send(link.admitted_, link.courier_, request);
  } catch (const NoVerdict& error) {
    // While restoring, it is one more reason why a document was not put back.
    if (!link.courier_.restoring) throw;
    return NoResponse{NoResponse::Kind::unreachable, error.what()};
  }
}

Link::Link(std::unique_ptr<Adapter> adapter, Guard& guard, Connect another)
    : guard_(guard),
      line_(std::move(adapter), guard),
      backup_(guard.backup()),
      another_(std::move(another)) {}

Reply Link::send(const Request& request) {
  const bool banned = is_write(request.method) && !guard_.target().deployment.write_ban(request.uri).empty();
  return backup_ == nullptr || banned ? wire_.send(request) : backup_->send(wire_, request, tab_);
}

std::optional<NoResponse> Link::survey(const Strings& uris) {
  return backup_ == nullptr ? std::nullopt : backup_->survey(wire_, uris);
}

std::optional<Obstacle> Link::obstacle_at(const std::string& uri) const {
  return backup_ == nullptr ? std::nullopt : backup_->obstacle_at(uri);
}

bool Link::tidy() {
  return backup_ != nullptr && backup_->tidy(wire_, tab_);
}

Adapter& Link::restoring_wire() {
  guard_.try_again();
  courier_.restoring = true;
  return wire_;
}

Strings Link::restore() {
  if (backup_ == nullptr) return {};
  Strings failures = backup_->restore(restoring_wire());
  courier_.restoring = false;
  tab_ = {};
  return failures;
}

std::optional<std::string> Link::cause_of_death() {
  // A server under a supervisor gets a moment to come back. One that never answered gets no second wait.
  for (const Stopwatch watch; line_.last_failure && line_.ever_answered;) {
    courier_.send({"GET", "xcap-caps/global/index"});
    if (!line_.last_failure || line_.last_failure->kind == NoResponse::Kind::timeout || watch.seconds() > 2)
      break;
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
  }
  return line_.last_failure ? std::optional(line_.last_failure->cause) : std::nullopt;
}

}  // namespace cmscheck
