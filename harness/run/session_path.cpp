// The part of a session that keeps what happens on the way to the CMS out of the verdict on it.
#include <fmt/core.h>

#include <algorithm>

#include "common/support/clock.hpp"
#include "harness/guard/link.hpp"
#include "harness/guard/signs.hpp"
#include "harness/run/session.hpp"

namespace cmscheck {
namespace {

const Response* last_response(const CaseResult& result) {
  return result.exchanges.empty() ? nullptr : std::get_if<Response>(&result.exchanges.back().reply);
}

// Whether the case turns on something that proxies are known to drop, rewrite or answer themselves.
bool is_open_to_meddling(const CaseResult& result, const Response& response) {
  if (is_stock_page(response) && response.status < 500) return true;
  // A filter's refusal, or an error page in place of the conflict report.
  if (response.status == 403 && !response.body.empty() && !is_markup(response)) return true;
  if ((response.status == 403 || response.status == 409) && is_web_page(response)) return true;
  const Step& step = result.item->steps[result.step];
  const auto is_for_proxies = [](const auto& header) {
    const std::string name = lower(header.first);
    return name.starts_with("if-") || name == "expect" || name == "transfer-encoding";
  };
  const auto asks_for_a_header = [&](const Outcome& outcome) {
    return std::ranges::count(outcome.statuses, response.status) != 0 &&
           (!outcome.checks.etag.empty() || !outcome.checks.headers.empty());
  };
  return step.respelt || is_untidy(step.head.uri) || contains(step.head.uri, "?") ||
         !has({"GET", "PUT", "DELETE"}, step.head.method) ||
         std::any_of(step.head.headers.begin(), step.head.headers.end(), is_for_proxies) ||
         std::ranges::any_of(step.expect, asks_for_a_header);
}

void withhold_verdict(CaseResult& result, const std::string& why) {
  result.mark = Mark::error;
  result.turned_away = true;
  result.message = fmt::format("{}. That is no verdict, since {}", result.message, why);
}

}  // namespace

void Session::acquit_if_not_the_cms(CaseResult& result) {
  const bool weak_etags = result.mark == Mark::observed && result.message == kWeakEtags;
  const Response* response = last_response(result);
  if (!weak_etags) {
    if (response == nullptr || result.mark < Mark::warn) return;
    const Request& request = result.exchanges.back().request;
    if (result.mark != Mark::warn && is_web_page(*response) && response->status != 404)
      link_->rule_out_wall(request, *response);
    if (result.mark == Mark::error) return;
    if (result.mark == Mark::fail) link_->rule_out_lost_route(request, *response);
    const bool redirected = is_redirect(response->status) && !is_untidy(request.uri);
    if (result.mark == Mark::fail && (redirected || asks_to_log_in(*response, link_->target().location)))
      return withhold_verdict(result, "a redirect or a login page is not the CMS's answer");
    if (!is_open_to_meddling(result, *response)) return;
  }
  const ProxySign proxy = link_->proxy();
  // Many a CMS ships with nginx as a part of it, and has to be able to conform with a warning.
  if (proxy.header.empty() || (result.mark == Mark::warn && !proxy.announced && !is_stock_page(*response)))
    return;
  withhold_verdict(
      result, fmt::format("a proxy ({}) stands in front of the CMS and may have caused it; run this case "
                          "against the CMS's own address",
                          proxy.header));
}

// Forgets what a round of the case has taught the session.
void Session::unlearn(const Case& item, bool was_stored) {
  held_.clear();
  returned_.clear();
  if (!was_stored || item.is_control()) controls_.erase(item.start);
  if (item.is_control() && item.start->name == item.start->type->name) read_only_.erase(item.start->type);
  if (item.given == Case::Given::served) served_.erase(item.uri());
}

CaseResult Session::run(const Case& item) {
  if (link_ == nullptr || link_->target().kind != Target::Kind::http) return run_once(item);
  const Stopwatch watch;
  const bool was_stored = controls_.contains(item.start);
  std::vector<Resend> resends;
  bool failed_before = false;
  for (int round = 1;; ++round) {
    CaseResult result = run_once(item);
    const Trace trace = link_->take_trace();
    resends.insert(resends.end(), trace.resends.begin(), trace.resends.end());
    const bool doubtful = result.mark != Mark::pass && !result.unanswered && trace.casts_doubt(round);
    if (doubtful && round < Trace::kMostRounds) {
      failed_before = failed_before || result.mark == Mark::fail;
      const Step& step = item.steps[result.step];
      resends.push_back({step.head.method, step.head.uri, Resend::Cause::rerun});
      unlearn(item, was_stored);
      continue;
    }
    if (doubtful && result.mark == Mark::fail && trace.has(Resend::Cause::dropped)) {
      result.message =
          "each time, the connection was closed without an answer to a write; when it was sent again, " +
          result.message;
    } else if (doubtful && result.mark == Mark::fail) {
      withhold_verdict(result,
                       "the answer to a write was lost on the way each time, and the write was sent twice");
    }
    acquit_if_not_the_cms(result);
    result.resends = std::move(resends);
    result.flaky = result.mark < Mark::fail &&
                   (failed_before || std::ranges::any_of(result.resends, &Resend::is_suspect));
    result.seconds = watch.seconds();
    return result;
  }
}

}  // namespace cmscheck
