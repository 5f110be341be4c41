// The part of a session that reads documents which cmscheck did not write.
#include <fmt/core.h>

#include "common/xcap/uri.hpp"
#include "harness/run/round_trip.hpp"
#include "harness/run/session.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

// GETs the document unless that is done. False, with a verdict, if there is none to go on with.
bool Session::look(const Case& item) {
  if (!served_.contains(item.uri())) {
    const Response* response = send(Exchange::Role::set_up, {"GET", item.uri()});
    if (response == nullptr) return false;
    const int status = response->status;
    const bool absent =
        status == 404 || status == 410 || (status == 409 && contains(response->body, kConstraintFailure));
    if (status != 200 && !absent) {
      const std::string_view advice = advice_on(status);
      const bool at_fault = advice.empty() && item.steps[0].expect[0].kind == Outcome::Kind::valid_document;
      conclude(at_fault ? Mark::fail : Mark::error, "200 with the document, or 404",
               fmt::format("the document cannot be read: GET got {}{}{}", status, advice.empty() ? "" : "; ",
                           advice));
      return false;
    }
    served_[item.uri()] = *response;
    result_.exchanges.clear();
  }
  if (served_[item.uri()].status == 200) return true;
  conclude(Mark::observed, "", std::string(kNothingServed) + item.uri());
  return false;
}

// A live server may change a document between two requests, and that is no fault.
void Session::run_on_served(const Case& item) {
  if (!look(item)) return;
  for (int round = 0; round < 2; ++round) {
    const Response before = served_.at(item.uri());
    first_etag_ = etag_ = etag_in(before.headers);
    take_steps(item);
    // Nor does a change excuse letting somebody in, or serving what is invalid.
    const Step& step = item.steps[0];
    const bool compares = step.pick != Step::Pick::none || !step.expect[0].checks.etag.empty();
    if (!compares || result_.mark < Mark::warn || result_.mark == Mark::error || result_.unanswered) return;
    CaseResult first = std::exchange(result_, {&item});
    served_.erase(item.uri());
    if (!look(item)) return;
    if (const Response& now = served_.at(item.uri()); now.body == before.body) {
      result_ = std::move(first);
      return;
    }
  }
  conclude(Mark::observed, "", "the document changes with every request, so no two answers can be compared");
}

// False, with a verdict, if the document has no such node.
bool Session::choose_node(const Step& step, Request& request) {
  if (step.pick == Step::Pick::none) return true;
  picked_ = pick_node(served_.at(result_.item->uri()).body, *result_.item->start->type, step.pick);
  if (picked_) request.uri = node_uri(request.uri, picked_->selector);
  if (!picked_) conclude(Mark::observed, "", "the served document has no such node to ask for");
  return picked_.has_value();
}

Grade Session::judge_served(const Step& step, const Response& response, Grade so_far) const {
  if (so_far.mark != Mark::pass) return so_far;
  if (step.expect[0].kind == Outcome::Kind::valid_document)
    return grade_served(response.body, *result_.item->start->type, suite_.deployment);
  std::string fault =
      step.pick == Step::Pick::none ? "" : picked_node_fault(picked_.value(), step.pick, response.body);
  return {fault.empty() ? Mark::pass : Mark::fail, std::move(fault)};
}

// Whether a GET that was answered with 2xx showed the case's document to somebody who may not see it.
Grade Session::judge_respelt_read(const Step& step, const std::string& body) {
  const Case& item = *result_.item;
  const bool served = item.given == Case::Given::served;
  if (!difference(served ? served_.at(item.uri()).body : item.start->text, body, *item.start).empty())
    return {};
  if (XcapUri own = parse_uri(item.uri()).value(); served && own.xui()) {
    own.document[2] = suite_.deployment.other_xui;
    const Reply reply =
        adapter_.send({.method = "GET", .uri = own.document_uri(), .identity = step.head.identity});
    const auto* response = std::get_if<Response>(&reply);
    if (response != nullptr && response->status == 200 && response->body == body)
      return {Mark::observed, "both users are served the same document, so it cannot be told whose this is"};
  }
  return {Mark::fail, "the URI led to the document, and it was shown"};
}

}  // namespace cmscheck
