// The part of a session that puts in place the document from which a case starts.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "harness/guard/link.hpp"
#include "harness/run/diagnosis.hpp"
#include "harness/run/round_trip.hpp"
#include "harness/run/session.hpp"

namespace cmscheck {
namespace {

using Role = Exchange::Role;

// The GET after its one write compares the whole document, and so also shows that the start was in place.
bool checks_its_own_start(const Case& item) {
  const Step& step = item.steps[0];
  const auto has_condition = [](const auto& header) { return lower(header.first).starts_with("if-"); };
  const auto needs_etag = [](const Outcome& outcome) { return !outcome.checks.etag.empty(); };
  return item.given == Case::Given::start && item.steps.size() == 1 && step.effect == Step::Effect::stores &&
         !step.elsewhere && std::ranges::none_of(step.head.headers, has_condition) &&
         std::ranges::none_of(step.expect, needs_etag);
}

}  // namespace

bool needs_no_start(const Case& item) {
  const Step& step = item.steps[0];
  const auto lenient = [](const Outcome& outcome) {
    return outcome.kind == Outcome::Kind::accept || outcome.kind == Outcome::Kind::open;
  };
  return item.given == Case::Given::start && item.steps.size() == 1 && step.is_plain_put() &&
         std::ranges::all_of(step.expect, lenient);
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
    held_[start.uri] = {true, seen->second, etag_in(put->headers), &start};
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
  const bool deleted = answer != nullptr && is_success(answer->status);
  if (deleted) answer = fetch(Role::set_up, start);
  if (answer != nullptr && answer->status == 404) {
    held_[start.uri] = {};
    return true;
  }
  conclude(Mark::error, "the document to be deleted",
           deleted && answer != nullptr && answer->status != 200
               ? fmt::format("the case needs 404 for a deleted document, and GET got {}", answer->status)
               : "the case needs the document gone, and the target keeps it");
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

// A case that fails on a start that was not read back may be failing because the server loses that start. So
// it is stored once more and read, and from then on every start is read back.
void Session::verify_start(const Case& item) {
  may_assume_ = false;
  returned_.clear();
  CaseResult failure = std::exchange(result_, {&item});
  if (store(*item.start) || result_.turned_away || result_.unanswered) result_ = std::move(failure);
}

}  // namespace cmscheck
