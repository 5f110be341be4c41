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

// The GET after its one write compares the whole document, and so also shows that the start was in place.
bool checks_its_own_start(const Case& item) {
  const Step& step = item.steps[0];
  const auto has_condition = [](const auto& header) { return lower(header.first).starts_with("if-"); };
  const auto needs_etag = [](const Outcome& outcome) { return !outcome.checks.etag.empty(); };
  return item.given == Case::Given::start && item.steps.size() == 1 && step.effect == Step::Effect::stores &&
         !step.elsewhere && std::ranges::none_of(step.head.headers, has_condition) &&
         std::ranges::none_of(step.expect, needs_etag);
}

std::string etag_of(const Response& response) {
  return find_header(response.headers, "ETag").value_or("");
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

bool needs_no_start(const Case& item) {
  const Step& step = item.steps[0];
  const auto lenient = [](const Outcome& outcome) {
    return outcome.kind == Outcome::Kind::accept || outcome.kind == Outcome::Kind::open;
  };
  return item.given == Case::Given::start && item.steps.size() == 1 && step.is_plain_put() &&
         std::ranges::all_of(step.expect, lenient);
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
    held_[start.uri] = {true, response->body, etag_of(*response)};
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
  if (!is_success(response->status)) return contains(response->body, '<' + item.start->type->root);
  const auto control = controls_.find(item.start);
  const bool stored =
      item.given != Case::Given::served && control != controls_.end() && control->second.empty();
  return !stored || parse_uri(exchange.request.uri).value_or(XcapUri{}).document_uri() != item.start->uri;
}

// The backup has kept a write back because the server refuses its own document. If that shows the type to be
// read-only, it is the verdict on the case.
bool Session::judge_obstacle() {
  const Start& start = *result_.item->start;
  const auto obstacle = link_ == nullptr ? std::nullopt : link_->obstacle_at(start.uri);
  if (!obstacle || !obstacle->refusal ||
      !keeps_read_only(*obstacle->refusal, obstacle->document, start, suite_.deployment))
    return false;
  read_only_.insert(start.type);
  Exchange& last = result_.exchanges.back();
  last.request = {"PUT", start.uri, {{"Content-Type", start.mime}}, "[the document that GET returns]"};
  last.reply = *obstacle->refusal;
  conclude(result_.item->is_control() ? Mark::fail : Mark::error, "2xx",
           fmt::format("a PUT of the very document that the target serves got {}, so it seems to keep it "
                       "read-only. If so, {}",
                       obstacle->refusal->status, how_to_declare_read_only(*start.type)));
  return true;
}

// Why a valid starting document was refused.
std::string Session::diagnose(const Start& start, const Response& refusal) {
  const auto is_there = [&] {
    const Reply reply = adapter_.send({"GET", start.read_uri});
    return std::holds_alternative<Response>(reply) && std::get<Response>(reply).status == 200;
  };
  const auto control = controls_.find(&suite_.starts.at(start.type->name));
  const bool written_before = control != controls_.end() && control->second.empty();
  const bool served = !written_before && shows_read_only(refusal, true) && is_there();
  if (served) read_only_.insert(start.type);
  return refused_start(start, refusal, suite_.deployment, served);
}

bool Session::store(const Start& start) {
  const auto give_up = [&](const std::string& cause) {
    conclude(Mark::error, "the starting document to be stored", cause);
    controls_.emplace(&start, result_.message);  // but one that was taken before gets another try
    return false;
  };
  const Response* put = send(Role::set_up, start.put());
  if (put == nullptr) return give_up("");
  if (!is_success(put->status)) return give_up(diagnose(start, *put));
  if (const auto seen = returned_.find(&start);
      seen != returned_.end() && checks_its_own_start(*result_.item)) {
    start_assumed_ = true;
    held_[start.uri] = {true, seen->second, etag_of(*put), &start};
    return true;
  }
  const Response* got = fetch(Role::set_up, start);
  if (got == nullptr) return give_up("");
  const std::string fault =
      got->status == 200 ? difference(start.text, got->body, start) : "GET got " + describe(*got);
  if (!fault.empty())
    return give_up(fmt::format("the starting document {} did not come back: {}", start.name, fault));
  held_[start.uri].start = &start;
  if (may_assume_) returned_[&start] = got->body;
  controls_[&start].clear();
  return true;
}

bool Session::remove(const Start& start) {
  const Response* answer = send(Role::set_up, {"DELETE", start.uri});
  if (answer != nullptr && is_success(answer->status)) answer = fetch(Role::set_up, start);
  if (answer != nullptr && answer->status == 404) {
    held_[start.uri] = {};
    return true;
  }
  conclude(Mark::error, "the document to be deleted",
           "the case needs the document gone, and the target keeps it");
  return false;
}

bool Session::set_up(const Case& item) {
  const Start& start = *item.start;
  if (item.given == Case::Given::anything) return true;
  // That is one failure, however many starting documents the type has.
  if (item.is_control() && start.name != start.type->name && read_only_.contains(start.type))
    controls_.emplace(&start, controls_[&suite_.starts.at(start.type->name)]);
  else if (item.is_control())
    return true;
  const auto control = controls_.find(&start);
  if (control != controls_.end() && !control->second.empty()) {
    conclude(Mark::error, "the starting document to be stored", control->second);
    return false;
  }
  const bool known = control != controls_.end() && held_.contains(start.uri);
  const bool ready = known && (item.given == Case::Given::nothing || held_[start.uri].start == &start ||
                               (needs_no_start(item) && held_[start.uri].present));
  if (!ready && !store(start)) return false;
  if (item.given == Case::Given::nothing && held_[start.uri].present && !remove(start)) return false;
  result_.exchanges.clear();
  return true;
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
               "the DELETE was accepted, and the document is not gone");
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
  const std::string answered_etag = etag_of(*response);
  Grade given = grade(*response, step.expect, step.warn, etag_, &reports_);
  if (item.given == Case::Given::served) given = judge_served(step, *response, std::move(given));
  if (step.respelt && accepted && step.expect[0].kind == Outcome::Kind::denied) {
    // To this server the URI may name another document. Only an effect on the case's own counts.
    given = is_write(step.head.method) ? Grade{} : judge_respelt_read(step, response->body);
    accepted = false;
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

// A case that fails on a start that was not read back may be failing because the server loses that start. So
// it is stored once more and read, and from then on every start is read back.
void Session::verify_start(const Case& item) {
  may_assume_ = false;
  returned_.clear();
  CaseResult failure = std::exchange(result_, {&item});
  if (store(*item.start) || result_.turned_away || result_.unanswered) result_ = std::move(failure);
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
