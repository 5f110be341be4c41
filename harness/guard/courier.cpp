#include "harness/guard/courier.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ctime>

#include "common/support/clock.hpp"
#include "common/xcap/message.hpp"
#include "harness/guard/signs.hpp"

namespace cmscheck {
namespace {

using Cause = Resend::Cause;
using Loss = Passage::Loss;

// docs/gateways.md gives these. Times are in seconds.
constexpr double kFirstPause = 0.025;
constexpr double kLongestPause = 2;
constexpr double kLeastPatience = 2;
constexpr double kLeastPatienceIfAsked = 60;
constexpr int kMostPausesAskedFor = 10;
// How often an error has to come while another request is answered. A 503 page may be a limit on writes
// alone.
constexpr int kStrikes = 3;
constexpr int kStrikesForPage = 7;
// A caller that never takes the trace must not fill the memory.
constexpr std::size_t kMostResendsKept = 10'000;

bool wants_proxy_login(int status) {
  return status == 407 || status == 511;
}

bool is_obstacle(int status) {
  return status == 429 || is_gateway_error(status) || wants_proxy_login(status);
}

std::string_view mend_for(int status, bool asked_to_wait) {
  if (wants_proxy_login(status))
    return "a proxy wants credentials of its own; give them as `Proxy-Authorization` under `headers` in the "
           "configuration";
  if (status == 429) return advice_on(status);
  if (asked_to_wait) return "the target is busy or out of service; try again later, or set --rate";
  return "a gateway cannot reach the CMS, or limits requests; check that the CMS is running, or set --rate";
}

}  // namespace

struct Courier::Attempts {
  Stopwatch watch;
  double pause = kFirstPause;
  int pauses_asked_for = 0;
  int strikes = 0;
};

void Courier::note_resend(const Request& request, Cause cause, int status) {
  if (trace.resends.size() < kMostResendsKept)
    trace.resends.push_back({request.method, request.uri, cause, status});
}

// The second sending is on a new connection, where a close can only be the answer to this request.
Reply Courier::deliver(const Request& request, bool& may_have_acted) {
  const auto exchange = [&] {
    Reply reply = line_.send(request);
    if (line_.passage().nonce_refused) note_resend(request, Cause::nonce, 401);
    trace.continue_withheld = trace.continue_withheld || line_.passage().continue_withheld;
    return reply;
  };
  Reply reply = exchange();
  const Loss loss = line_.passage().loss;
  if (loss == Loss::none) return reply;
  note_resend(request, loss == Loss::idle    ? Cause::idle
                       : loss == Loss::taken ? Cause::dropped
                                             : Cause::leftover);
  may_have_acted = may_have_acted || loss != Loss::idle;
  reply = exchange();
  auto* none = std::get_if<NoResponse>(&reply);
  if (none != nullptr && none->kind == NoResponse::Kind::unreachable && loss != Loss::idle)
    *none = {NoResponse::Kind::dropped,
             "the connection was closed without an answer, and a new one was refused"};
  return reply;
}

// Whether this request keeps getting the error while another, sent straight after it, is answered.
bool Courier::is_own_error(const Request& request, const Response& response, Attempts& attempts) {
  if (!is_gateway_error(response.status) || is_proxy_refusal(response)) return false;
  if (response.status == 503 && find_header(response.headers, "Retry-After")) return false;
  bool ignored = false;
  const Reply reply = deliver({"GET", guard_.front().neighbour_of(request)}, ignored);
  const auto* other = std::get_if<Response>(&reply);
  attempts.strikes = other != nullptr && !is_obstacle(other->status) ? attempts.strikes + 1 : 0;
  return attempts.strikes >= (response.status == 503 && is_web_page(response) ? kStrikesForPage : kStrikes);
}

void Courier::wait(const Request& request, const Response& response, Attempts& attempts) {
  const int status = response.status;
  const double timeout = guard_.target().timeout;
  const auto asked = retry_after(response, std::time(nullptr));
  const double seconds = std::max(asked.value_or(0), attempts.pause);
  attempts.pause = std::min(2 * attempts.pause, kLongestPause);
  const double patience = asked                       ? std::max(kLeastPatienceIfAsked, 6 * timeout)
                          : wants_proxy_login(status) ? 4 * kFirstPause
                          : status == 429             ? std::max(kLeastPatience, 2 * timeout)
                          : got_through_              ? std::max(kLeastPatience, timeout)
                                                      : kLeastPatience;
  const double waited = attempts.watch.seconds();
  const bool over = asked ? waited + *asked > patience || ++attempts.pauses_asked_for > kMostPausesAskedFor
                          : waited > patience;
  // While others are answered, it is about to be settled whose error this is.
  if (attempts.strikes == 0 && (over || guard_.front().out_of_patience)) {
    guard_.front().out_of_patience = true;
    throw NoVerdict(fmt::format("{} got {}{} at {}, and cmscheck gave up after {:.0f} s: {}", request.method,
                                status, asked ? fmt::format(" and was asked to wait {:.0f} s", *asked) : "",
                                printable(request.uri, 200), waited, mend_for(status, asked.has_value())));
  }
  pause(seconds);
}

void Courier::pause(double seconds) {
  if (!guard_.pacer().pause_all(seconds, !restoring)) throw NoVerdict("interrupted");
}

Reply Courier::send(const Request& request) {
  if (guard_.target().kind != Target::Kind::http) return line_.send(request);
  if (!guard_.pacer().wait_out_pause(!restoring)) throw NoVerdict("interrupted");
  bool may_have_acted = false;
  for (Attempts attempts;;) {
    Reply reply = deliver(request, may_have_acted);
    const auto* response = std::get_if<Response>(&reply);
    if (response == nullptr) return reply;
    const int status = response->status;
    if (!is_obstacle(status)) {
      got_through_ = true;
      trace.written_twice = trace.written_twice || (may_have_acted && is_write(request.method));
      return reply;
    }
    const int strikes = attempts.strikes;
    if (is_own_error(request, *response, attempts)) return reply;
    if (attempts.strikes == strikes) attempts.strikes = 0;
    wait(request, *response, attempts);
    const bool throttled = status == 429 || status == 503;
    note_resend(request, throttled ? Cause::throttled : Cause::gateway, status);
    may_have_acted = may_have_acted || (!throttled && is_gateway_error(status));
  }
}

}  // namespace cmscheck
