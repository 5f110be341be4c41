#include "harness/run/grade.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "common/xcap/tree.hpp"
#include "harness/run/checks.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {
namespace {

using Kind = Outcome::Kind;

bool is_wanted_phrase(std::string_view phrase, const Outcome& outcome) {
  if (outcome.phrases.empty()) return true;
  if (outcome.naming.empty()) return has(outcome.phrases, phrase);
  const auto starts = [&](const std::string& start) { return phrase.starts_with(start); };
  const auto wanted = std::ranges::find_if(outcome.phrases, starts);
  if (wanted == outcome.phrases.end() || std::ranges::any_of(outcome.other_phrases, starts)) return false;
  const std::string_view rest = phrase.substr(wanted->size());
  return std::ranges::any_of(outcome.naming,
                             [&](const std::string& name) { return !rest.empty() && contains(rest, name); });
}

Grade grade_refuse(const Report& report, const Outcome& outcome) {
  if (!report.conflict) return {Mark::fail, "TS 24.484 asks for an XCAP error element, and " + report.fault};
  const Conflict& conflict = *report.conflict;
  if (conflict.error != kConstraintFailure)
    return {Mark::fail, fmt::format("it was refused with <{}>, not <constraint-failure>", conflict.error)};
  if (!conflict.phrase || is_wanted_phrase(*conflict.phrase, outcome)) return {};
  return {Mark::warn, "the phrase is not the one that the clause recommends"};
}

Grade grade_error(const Report& report, const Outcome& outcome) {
  if (!report.conflict) return {Mark::warn, "RFC 4825 recommends a conflict report, and " + report.fault};
  if (has(outcome.errors, report.conflict->error)) return {};
  return {Mark::warn, "RFC 4825 recommends another error element"};
}

// A failure without a message means that the status does not fit.
Grade grade_one(const Response& response, const Report& report, const Outcome& outcome,
                std::string_view etag) {
  const int status = response.status;
  const auto provided = [](bool condition, Mark mark = Mark::pass) {
    return Grade{condition ? mark : Mark::fail};
  };
  switch (outcome.kind) {
    case Kind::accept: return provided(is_success(status));
    case Kind::open: return provided(is_success(status) || is_client_error(status), Mark::observed);
    case Kind::denied: return provided(status >= 300 && status < 500 && status != 304);
    case Kind::valid_document: return provided(status == 200);  // the session has the document judged
    case Kind::refusal: return provided(status == 409);
    case Kind::refuse: return status == 409 ? grade_refuse(report, outcome) : Grade{Mark::fail};
    case Kind::error: return status == 409 ? grade_error(report, outcome) : Grade{Mark::fail};
    case Kind::status: break;
  }
  if (std::ranges::count(outcome.statuses, status) == 0) return {Mark::fail};
  std::string fault = failed_check(response, outcome.checks, etag);
  return {fault.empty() ? Mark::pass : Mark::fail, std::move(fault)};
}

std::string explain_status(int status, const Outcome& wanted) {
  if (status >= 500) return "a server error is never a valid answer";
  if (wanted.kind == Kind::denied) return "it was let through, and has to be refused";
  if (status / 100 == 3 && status != 304) return std::string(advice_on(status));
  if (is_success(status) != wanted.is_success() && (wanted.kind != Kind::status || wanted.is_success())) {
    return is_success(status) ? "it was accepted, and has to be refused"
                              : "it was refused, and has to be accepted";
  }
  return is_success(status) == wanted.is_success()
             ? fmt::format("it was {} with another status than the one prescribed",
                           is_success(status) ? "accepted" : "refused")
             : "it was accepted, and has to be refused";
}

}  // namespace

std::string_view name_of(Mark mark) {
  constexpr std::array<std::string_view, 6> kNames = {"pass", "observed", "warn", "fail", "skip", "error"};
  return kNames.at(static_cast<std::size_t>(mark));
}

Report read_report(const Response& response) {
  if (trim(response.body).empty()) return {{}, "the 409 has no body"};
  const std::string type = media_type(response.headers);
  if (type != kErrorType)
    return {{},
            fmt::format("the body's Content-Type is {}, not {}", type.empty() ? "missing" : quote(type),
                        kErrorType)};
  const Tree tree(response.body);
  const std::string fault = schema_fault(response.body, tree, "xcap-error");
  if (!fault.empty()) return {{}, fault};
  const Element& error = *tree.root()->first_child;
  const auto phrase = error.attribute("", "phrase");
  return {
      Conflict{std::string(error.name), phrase ? std::optional<std::string>(phrase->value) : std::nullopt},
      ""};
}

Report ReportMemory::read(const Response& response) {
  constexpr std::size_t kLongestKept = 1024;
  if (response.body.size() > kLongestKept || media_type(response.headers) != kErrorType)
    return read_report(response);
  const auto found = known_.find(response.body);
  return found != known_.end() ? found->second : known_[response.body] = read_report(response);
}

Grade grade(const Response& response, const std::vector<Outcome>& expect, const std::vector<Outcome>& warn,
            std::string_view etag, ReportMemory* memory) {
  Report report;
  if (response.status == 409) report = memory != nullptr ? memory->read(response) : read_report(response);
  Grade best{Mark::fail};
  for (const Outcome& outcome : expect) {
    Grade one = grade_one(response, report, outcome, etag);
    if (one.mark < best.mark || (one.mark == best.mark && best.message.empty())) best = std::move(one);
  }
  if (best.mark != Mark::fail) return best;
  for (const Outcome& outcome : warn) {
    // What merely comes near an outcome that only warns is no longer lawful; a phrase is never more than a
    // "should".
    const Mark mark = grade_one(response, report, outcome, etag).mark;
    if (mark == Mark::pass || (mark == Mark::warn && outcome.kind == Kind::refuse)) {
      // The status is right, and a check on the rest says what is amiss.
      if (!best.message.empty() && expect[0].kind == Kind::status) return {Mark::warn, best.message};
      if (expect[0].kind == Kind::denied)
        return {Mark::warn, "it was let through, which is unsafe though no text forbids it"};
      return {Mark::warn, fmt::format("{} is lawful only under another reading; cmscheck's asks for {}",
                                      is_success(response.status)    ? "accepting"
                                      : outcome.kind == Kind::status ? std::to_string(response.status)
                                                                     : describe({outcome}),
                                      describe(expect))};
    }
  }
  if (best.message.empty()) best.message = explain_status(response.status, expect.at(0));
  return best;
}

std::string describe(const Response& response) {
  std::string text = std::to_string(response.status);
  const Report report = response.status == 409 ? read_report(response) : Report{};
  if (report.conflict) {
    text += fmt::format(" <{}>", report.conflict->error);
    if (report.conflict->phrase) text += fmt::format(" \"{}\"", printable(*report.conflict->phrase, 300));
  } else if (const auto location = find_header(response.headers, "Location");
             location && response.status / 100 == 3) {
    text += " to " + quote(*location);
  } else if (is_success(response.status) && response.body.starts_with("<?xml")) {
    text += fmt::format(" with a document of {} as {}", counted(response.body.size(), "byte"),
                        quote(media_type(response.headers)));
  } else if (!trim(response.body).empty()) {
    const std::string type = media_type(response.headers);
    text += fmt::format(" with {} {}", type.empty() ? "the body" : printable(type, 80),
                        quote(collapse(response.body.substr(0, 1000))));
  }
  return text;
}

}  // namespace cmscheck
