#include "harness/run/session.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "common/support/clock.hpp"
#include "common/xcap/uri.hpp"
#include "harness/adapters/reply.hpp"
#include "harness/guard/link.hpp"
#include "harness/run/abridge.hpp"
#include "harness/run/diagnosis.hpp"
#include "harness/run/round_trip.hpp"
#include "harness/tables/variables.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {
namespace {

using Role = Exchange::Role;

// A token that has expired, or a throttle, is not the CMS's answer to a case. A starting document that is
// refused for its credentials does fail.
bool is_turned_away(const Exchange& exchange, const Case& item, const Step& step) {
  const int status = std::get<Response>(exchange.reply).status;
  const auto asks_for_it = [&](const Outcome& outcome) {
    return std::ranges::count(outcome.statuses, status) != 0 ||
           (status == 401 && outcome.kind == Outcome::Kind::denied);
  };
  if (exchange.role == Role::test && std::ranges::any_of(step.expect, asks_for_it)) return false;
  // Some servers turn a known user away with 401. The guard has seen to it that the identity is let in at
  // all.
  if (exchange.role == Role::test && status == 401 && !step.head.identity.empty()) return false;
  return status == 429 || (status == 401 && !(exchange.role == Role::test && item.is_control()));
}

void withhold_body(Response& response) {
  response.body = fmt::format("[withheld: {} of the server's own]", counted(response.body.size(), "byte"));
}

}  // namespace

bool CaseResult::timed_out() const {
  const auto* none = unanswered ? std::get_if<NoResponse>(&exchanges.back().reply) : nullptr;
  return none != nullptr && none->kind == NoResponse::Kind::timeout;
}

void CaseResult::make_strict() {
  if (mark != Mark::warn) return;
  mark = Mark::fail;
  message += " (a failure under --strict)";
}

Session::Session(const Suite& suite, Link& link) : suite_(suite), adapter_(link), link_(&link) {}

// Null if there was no response from the CMS proper, which concludes the case.
const Response* Session::send(Role role, Request request) {
  if (is_write(request.method)) held_.erase(result_.item->start->uri);
  Reply reply = adapter_.send(request);
  const Exchange& exchange =
      result_.exchanges.emplace_back(Exchange{role, std::move(request), std::move(reply)});
  const auto* none = std::get_if<NoResponse>(&exchange.reply);
  if (none == nullptr) {
    const auto& response = std::get<Response>(exchange.reply);
    if (!is_turned_away(exchange, *result_.item, result_.item->steps[result_.step])) return &response;
    result_.turned_away = true;
    conclude(
        Mark::error, "the request to be let through",
        fmt::format("{} got {}; {}", exchange.request.method, response.status, advice_on(response.status)));
    return nullptr;
  }
  if (none->kind == NoResponse::Kind::unreachable && judge_obstacle()) return nullptr;
  if (none->kind == NoResponse::Kind::unreachable && link_ != nullptr &&
      result_.item->steps[result_.step].on_second && link_->obstacle_at(exchange.request.uri)) {
    conclude(Mark::observed, "a second document to be stored", none->cause);
    return nullptr;
  }
  held_.clear();  // it may have restarted
  result_.unanswered = true;
  const bool never_asked =
      role == Role::set_up || (role == Role::test && none->kind == NoResponse::Kind::unreachable);
  const Step& step = result_.item->steps[result_.step];
  conclude(never_asked ? Mark::error : Mark::fail,
           role == Role::test ? describe(step.expect, step.warn) : "an answer to " + exchange.request.method,
           none->cause);
  return nullptr;
}

// GETs the document and remembers what is there.
const Response* Session::fetch(Role role, const Start& start) {
  const Response* response = send(role, {"GET", start.uri});
  if (response != nullptr && response->status == 200)
    held_[start.uri] = {true, response->body, etag_in(response->headers)};
  if (response != nullptr && response->status == 404) held_[start.uri] = {};
  return response;
}

// Records a verdict on the last exchange, unless the case has a worse one.
void Session::conclude(Mark mark, std::string expected, std::string message) {
  if (mark <= result_.mark) return;
  result_.mark = mark;
  result_.expected = std::move(expected);
  result_.message = std::move(message);
  if (result_.exchanges.empty()) return;
  const Exchange& last = result_.exchanges.back();
  Reply shown = last.reply;
  auto* response = std::get_if<Response>(&shown);
  if (is_private(last)) withhold_body(*response);
  result_.at_check = last.role == Role::check;
  const NoResponse::Kind kind =
      response == nullptr ? std::get<NoResponse>(last.reply).kind : NoResponse::Kind{};
  result_.actual = response != nullptr                     ? describe(*response)
                   : kind == NoResponse::Kind::unreachable ? "no response (the request was not sent)"
                                                           : fmt::format("no response ({})", name_of(kind));
  if (result_.at_check) result_.actual = "the GET afterwards got " + result_.actual;
}

// Whether the answer may hold a document that cmscheck did not write, and so keys or certificates.
bool Session::is_private(const Exchange& exchange) const {
  const auto* response = std::get_if<Response>(&exchange.reply);
  const Case& item = *result_.item;
  if (response == nullptr || response->body.empty() || item.given == Case::Given::anything) return false;
  // A server's error may quote any part of what it stumbled over.
  if (response->status == 500 && item.given == Case::Given::served) return true;
  const std::string& root = item.start->type->root;
  if (!is_success(response->status))
    return contains(response->body, '<' + root) || contains(response->body, ':' + root + ' ');
  const auto control = controls_.find(item.start);
  const bool stored =
      item.given != Case::Given::served && control != controls_.end() && control->second.empty();
  return !stored || parse_uri(exchange.request.uri).value_or(XcapUri{}).document_uri() != item.start->uri;
}

// The step's request with the entity tags filled in; nothing, with a verdict, if it needs one that it cannot
// have.
std::optional<Request> Session::with_etags(const Step& step) {
  Request request = step.request();
  for (auto& [name, value] : request.headers) {
    for (const auto& [variable, etag] : {std::pair{kLatestEtag, &etag_}, {kFirstEtag, &first_etag_}}) {
      if (!contains(value, variable)) continue;
      if (etag->empty() && result_.item->given == Case::Given::served) {
        conclude(Mark::observed, describe(step.expect), "the served document has no ETag to send back");
        return std::nullopt;
      }
      if (etag->empty() || !is_valid_header(name, *etag)) {
        conclude(Mark::error, "an ETag on the document", "the case needs an ETag, and the target gave none");
        return std::nullopt;
      }
      // RFC 4825 allows weak tags, and HTTP lets no weak tag satisfy a condition on a write.
      if (etag->starts_with("W/") && (is_write(request.method) || equal_ignoring_case(name, "If-Match"))) {
        conclude(Mark::observed, describe(step.expect), std::string(kWeakEtags));
        return std::nullopt;
      }
      value = replace_all(replace_all(value, variable, *etag), "W/W/", "W/");
    }
  }
  return request;
}

// `if_changed` is the verdict on a document that comes back otherwise than it was sent.
void Session::check_accepted(const Start& start, const Step& step, Mark if_changed) {
  const Response* got = fetch(Role::check, start);
  if (got == nullptr) return;
  if (step.effect == Step::Effect::deletes) {
    if (got->status != 404)
      conclude(Mark::fail, "404 to a GET afterwards",
               got->status == 200 ? "the DELETE was accepted, and the document is not gone"
                                  : "after the DELETE, a GET gets neither the document nor 404");
    return;
  }
  const std::string document = step.document();
  const bool there = got->status == 200;
  // What a DTD makes of a document is not known here.
  const std::string fault = !there                            ? "it is not there"
                            : contains(document, "<!DOCTYPE") ? ""
                                                              : difference(document, got->body, start);
  if (!fault.empty())
    conclude(there ? if_changed : Mark::fail, "the accepted document to come back on GET",
             "it was accepted and did not come back: " + fault +
                 (there && result_.item->is_control()
                      ? ". If the target generates this document, it is read-only: " +
                            how_to_declare_read_only(*start.type)
                      : ""));
}

void Session::check_refused(const Start& start, const Step& step, const Held& before) {
  const Response* got = fetch(Role::check, start);
  if (got == nullptr) return;
  const std::string fault = got->status != (before.present ? 200 : 404)
                                ? (before.present ? "it is gone" : "there is one now")
                            : before.present ? difference(before.body, got->body, start)
                                             : "";
  if (!fault.empty()) {
    result_.disturbed = step.on_second;
    return conclude(Mark::fail, "the stored document to stay as it was",
                    (step.on_second ? "a write to a second document changed the first: "
                     : step.respelt ? "the URI led to the document, and it changed: "
                                    : "it was refused, and the stored document changed: ") +
                        fault);
  }
  held_[start.uri].start = before.start;
  if (!step.elsewhere || step.respelt || step.on_second || step.on_node || step.head.method != "PUT") return;
  got = send(Role::check, {"GET", step.head.uri});
  if (got != nullptr && got->status == 200 && difference(step.body.text(), got->body, start).empty()) {
    conclude(Mark::fail, "no document at that URI", "it was refused, and a GET of that URI returns it");
  }
}

// As where a handler sets the status of a refusal and then goes on.
bool Session::gives_the_document_away(const Step& step, const Response& refusal) const {
  const Case& item = *result_.item;
  const bool trusted = step.head.credentials == Credentials::configured && step.head.identity.empty();
  if (trusted || step.head.method != "GET" || !contains(refusal.body, item.start->type->root)) return false;
  const std::string& document =
      item.given == Case::Given::served ? served_.at(item.uri()).body : item.start->text;
  return difference(document, refusal.body, *item.start).empty();
}

// False if the case cannot go on.
bool Session::take_step(const Case& item, const Step& step) {
  const Start& start = *item.start;
  const auto known = held_.find(start.uri);
  const std::optional<Held> before =
      known == held_.end() || step.effect == Step::Effect::none ? std::nullopt : std::optional(known->second);
  auto request = with_etags(step);
  if (request && !choose_node(step, *request)) return false;
  const Response* response = request ? send(Role::test, std::move(*request)) : nullptr;
  if (response == nullptr) return false;

  bool accepted = is_success(response->status);
  const std::string answered_etag = etag_in(response->headers);
  Grade given = grade(*response, step.expect, step.warn, etag_, &reports_);
  if (item.given == Case::Given::served) given = judge_served(step, *response, std::move(given));
  if (step.respelt && accepted && step.expect[0].kind == Outcome::Kind::denied) {
    // To this server the URI may name another document. Only an effect on the case's own counts.
    given = is_write(step.head.method) ? Grade{} : judge_respelt_read(step, response->body);
    accepted = false;
  }
  if (!accepted && given.mark < Mark::fail && gives_the_document_away(step, *response)) {
    const Mark as_accepted = grade({200}, step.expect, step.warn, etag_).mark;
    result_.given_away = as_accepted > std::max(given.mark, Mark::observed);
    if (result_.given_away) given = {as_accepted, "it was refused, and the refusal carries the document"};
  }
  if (item.is_control() && !accepted) given.message = diagnose(start, *response);
  if (given.mark != Mark::pass)
    conclude(given.mark, describe(step.expect, step.warn), std::move(given.message));
  if (result_.mark >= Mark::fail) return false;
  // RFC 9110 section 10.1.1. It only warns, since a server that is slow to read the head looks the same.
  if (link_ != nullptr && find_header(step.head.headers, "Expect") && link_->trace().continue_withheld)
    conclude(Mark::warn, "100 Continue, or a final status, before the body is sent",
             "the server waited for the body, and never sent 100 Continue");

  const bool as_expected = accepted == step.expect[0].is_success();
  if (step.effect != Step::Effect::none && step.effect != Step::Effect::unchecked &&
      item.given != Case::Given::anything) {
    // Where it need not accept, a server may also mend what it takes.
    if (accepted && !step.elsewhere) check_accepted(start, step, as_expected ? Mark::fail : Mark::warn);
    if ((!accepted || step.on_second) && before) check_refused(start, step, *before);
    if (result_.mark < Mark::fail) check_second(start, step, accepted);
    if (held_.contains(start.uri) && held_[start.uri].present) etag_ = held_[start.uri].etag;
  }
  if (accepted && !answered_etag.empty() && !step.elsewhere) etag_ = answered_etag;
  return result_.mark < Mark::fail && as_expected;
}

void Session::take_steps(const Case& item) {
  std::size_t decisive = 0;
  for (bool going = true; going && result_.step < item.steps.size(); ++result_.step) {
    const Mark so_far = result_.mark;
    going = take_step(item, item.steps[result_.step]);
    if (result_.mark != so_far) decisive = result_.step;
  }
  result_.step = decisive;
}

CaseResult Session::run_once(const Case& item) {
  const Stopwatch watch;
  const Start& start = *item.start;
  result_ = {&item};
  start_assumed_ = false;
  if (item.given == Case::Given::served) {
    run_on_served(item);
  } else if (set_up(item)) {
    first_etag_ = etag_ = held_.contains(start.uri) ? held_[start.uri].etag : "";
    second_uri_.clear();
    take_steps(item);
    if (item.at_once && result_.mark == Mark::pass) race(item);
    if (start_assumed_ && result_.mark == Mark::fail && !result_.unanswered) verify_start(item);
  }
  if (item.is_control()) {
    controls_[&start] =
        result_.mark < Mark::fail ? "" : fmt::format("{} did not pass: {}", item.id, result_.message);
    if (result_.mark < Mark::fail) held_[start.uri].start = &start;
  }
  if (link_ != nullptr && link_->tidy()) held_.clear();
  if (result_.mark < Mark::warn) result_.exchanges = {};
  for (Exchange& exchange : result_.exchanges) {
    auto* response = std::get_if<Response>(&exchange.reply);
    if (is_private(exchange)) withhold_body(*response);
    abridge(exchange, item);
  }
  result_.seconds = watch.seconds();
  return std::move(result_);
}

}  // namespace cmscheck
