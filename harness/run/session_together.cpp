// The part of a session that has more than one thing going: a second document, or several writes at once.
#include <fmt/core.h>

#include <algorithm>

#include "harness/adapters/overlapping.hpp"
#include "harness/guard/sighting.hpp"
#include "harness/guard/signs.hpp"
#include "harness/run/round_trip.hpp"
#include "harness/run/session.hpp"

namespace cmscheck {
namespace {

using Role = Exchange::Role;

// A server without a lock gets through a round now and then by luck.
constexpr int kRounds = 5;

// 0 for no answer, and for a page that may be a gateway's.
int status_of(const Reply& reply) {
  const auto* response = std::get_if<Response>(&reply);
  return response == nullptr || (response->status != 412 && is_web_page(*response)) ? 0 : response->status;
}

}  // namespace

void Session::check_second(const Start& start, const Step& step, bool accepted) {
  const bool written = step.on_second && accepted;
  if (written) {
    second_uri_ = document_of(step.head.uri);
    second_ = step.effect == Step::Effect::deletes ? std::nullopt : std::optional(step.document());
  }
  const Response* got = second_uri_.empty() ? nullptr : send(Role::check, {"GET", second_uri_});
  if (got == nullptr) return;
  const std::string fault = got->status != (second_ ? 200 : 404)
                                ? (second_ ? "it is not there" : "it is there")
                            : second_ ? difference(*second_, got->body, start)
                                      : "";
  if (fault.empty()) return;
  result_.disturbed = !written;
  conclude(Mark::fail, second_ ? "the second document as it was stored" : "404 for the second document",
           (written ? "a write to a second document was accepted and did not take effect: "
                    : "another write changed the second document: ") +
               fault);
}

// Only what no order of the writes can explain counts against the server (the `simultaneous` reading). False
// if another round would be of no use.
bool Session::judge_race(const Case& item, const std::vector<Request>& writes,
                         const std::vector<Reply>& replies) {
  const auto count = [&](int status) {
    return static_cast<std::size_t>(std::ranges::count(replies, status, status_of));
  };
  const bool all_answered = count(0) == 0;
  const bool all_stale = count(412) == writes.size();
  std::vector<std::size_t> winners;
  std::vector<std::size_t> losers;
  for (std::size_t at = 0; at < writes.size(); ++at)
    (is_success(status_of(replies[at])) ? winners : losers).push_back(at);
  const auto record = [&](std::size_t at) {
    result_.exchanges.push_back({Role::test, writes[at], replies[at]});
  };

  const bool rivals = !item.steps[1].expect[0].is_success();
  const std::string expected = rivals ? "exactly one of the writes to succeed" : "every write to take effect";
  const std::string of_all = fmt::format("of {} writes that were sent at once", writes.size());
  for (const std::size_t at : losers) {
    record(at);
    if (status_of(replies[at]) == 500) conclude(Mark::warn, expected, of_all + ", one got a server error");
  }
  std::ranges::for_each(winners, record);
  if (rivals && winners.size() > 1) {
    result_.step = 1;
    conclude(Mark::fail, expected,
             fmt::format("{} on the same condition, {} were accepted", of_all, winners.size()));
    return false;
  }

  const Response* got = fetch(Role::check, *item.start);
  if (got == nullptr) return false;
  result_.all_stale = rivals && all_stale && held_[item.start->uri].etag == first_etag_;
  if (result_.all_stale)
    conclude(Mark::fail, expected, of_all + ", each got 412, though the condition holds still");
  if (winners.size() != (rivals ? 1 : writes.size())) return all_answered;
  const std::string fault = got->status == 200
                                ? difference(item.steps[winners.back()].document(), got->body, *item.start)
                                : "the document is not there";
  if (!fault.empty())
    conclude(Mark::fail, expected, fmt::format("{}, one was accepted and lost: {}", of_all, fault));
  return all_answered;
}

void Session::race(const Case& item) {
  auto* overlapping = dynamic_cast<Overlapping*>(&adapter_);
  const std::string& uri = item.start->uri;
  for (int round = 0; overlapping != nullptr && round < kRounds && result_.mark == Mark::pass; ++round) {
    if (!set_up(item)) return;
    first_etag_ = etag_ = held_[uri].etag;
    std::vector<Request> writes;
    for (const Step& step : item.steps) {
      auto request = with_etags(step);
      if (!request) return;
      writes.push_back(std::move(*request));
    }
    const auto replies = overlapping->send_at_once(writes);
    if (!replies) return;
    held_.erase(uri);
    result_.overlapped = true;
    if (!judge_race(item, writes, *replies)) return;
  }
}

}  // namespace cmscheck
