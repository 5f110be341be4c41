#include "harness/guard/link.hpp"

#include <algorithm>
#include <thread>

#include "common/support/clock.hpp"
#include "common/xcap/message.hpp"
#include "harness/guard/backup.hpp"

namespace cmscheck {

Reply Link::Line::send(const Request& request) {
  // Every request of every command passes here, so this is where read-only is enforced.
  if (request.method != "GET" && request.method != "HEAD") {
    if (const std::string ban = guard->target().deployment.write_ban(request.uri); !ban.empty())
      return NoResponse{NoResponse::Kind::unreachable, "the request was not sent: " + ban};
  }
  guard->pacer().wait_for_turn();
  ++requests;
  Reply reply;
  try {
    reply = adapter->send(request);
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
    return line.guard->admit(line, request);
  } catch (const NoVerdict& error) {
    if (!restoring) throw;
    return NoResponse{NoResponse::Kind::unreachable, error.what()};
  }
}

Link::Link(std::unique_ptr<Adapter> adapter, Guard& guard) : backup_(guard.backup()) {
  wire_.line.adapter = std::move(adapter);
  wire_.line.guard = &guard;
}

Reply Link::send(const Request& request) {
  if (backup_ != nullptr && is_write(request.method) &&
      wire_.line.guard->target().deployment.write_ban(request.uri).empty()) {
    if (auto obstacle = backup_->save(wire_, request.uri)) return std::move(*obstacle);
  }
  return wire_.send(request);
}

std::optional<NoResponse> Link::save_ahead(const Strings& uris) {
  return backup_ == nullptr ? std::nullopt : backup_->save_ahead(wire_, uris);
}

Strings Link::restore() {
  if (backup_ == nullptr) return {};
  wire_.line.guard->try_again();
  wire_.restoring = true;
  Strings failures = backup_->restore(wire_);
  wire_.restoring = false;
  return failures;
}

std::optional<std::string> Link::cause_of_death() {
  // A server under a supervisor gets a moment to come back. One that never answered gets no second wait.
  for (const Stopwatch watch; wire_.line.last_failure && wire_.line.ever_answered;) {
    wire_.line.send({"GET", "xcap-caps/global/index"});
    if (!wire_.line.last_failure || wire_.line.last_failure->kind == NoResponse::Kind::timeout ||
        watch.seconds() > 2)
      break;
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
  }
  return wire_.line.last_failure ? std::optional(wire_.line.last_failure->cause) : std::nullopt;
}

}  // namespace cmscheck
