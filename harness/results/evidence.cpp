#include "harness/results/evidence.hpp"

#include <algorithm>

#include "oracles/values.hpp"

namespace cmscheck {
namespace {

using Answer = Trial::Answer;
using Kind = Outcome::Kind;

Flaw::Kind kind_of(const Violation& violation) {
  if (violation.rule == "rfc4825/well-formed") return Flaw::Kind::bytes;
  if (violation.rule == "rfc4825/utf-8") return Flaw::Kind::encoding;
  if (violation.rule == "schema/root") return Flaw::Kind::root;
  return violation.rule.starts_with("schema/") ? Flaw::Kind::schema : Flaw::Kind::rule;
}

Flaw flaw_in(const std::string& document, const DocumentType& type, const Deployment& deployment) {
  const Verdict verdict = judge(document, *deployment.edition, deployment.context(type));
  if (verdict.violations.empty()) return {};
  const Violation& first = verdict.violations[0];
  const std::string name = first.subject.substr(first.subject.rfind('/') + 1);
  const auto row = std::ranges::find(type.rules, first.rule, &Rule::id);
  return {.kind = kind_of(first),
          .schema_valid = verdict.schema_valid,
          .rule = first.rule.substr(first.rule.find('/') + 1),
          .requirement = first.requirement,
          .subject = name.empty() || name[0] == '@' ? name : '<' + name + '>',
          .value = first.value,
          .row = row == type.rules.end() ? nullptr : &*row};
}

Answer answer_of(int status) {
  return status == 0 ? Answer::unknown : is_success(status) ? Answer::success : Answer::refusal;
}

Answer wanted_by(const Outcome& outcome) {
  if (outcome.kind == Kind::open) return Answer::unknown;
  return outcome.kind == Kind::valid_document || outcome.is_success() ? Answer::success : Answer::refusal;
}

int status_of(const Outcome& outcome) {
  if (outcome.kind == Kind::status) return outcome.statuses.size() == 1 ? outcome.statuses[0] : 0;
  if (outcome.kind == Kind::valid_document) return 200;
  return outcome.kind == Kind::refuse || outcome.kind == Kind::error || outcome.kind == Kind::refusal ? 409
                                                                                                      : 0;
}

// What all the outcomes have in common, or the value that stands for nothing.
template <typename Value>
Value shared(const std::vector<Outcome>& outcomes, Value (*part)(const Outcome&)) {
  const Value first = part(outcomes[0]);
  return std::ranges::all_of(outcomes, [&](const Outcome& one) { return part(one) == first; }) ? first
                                                                                               : Value{};
}

bool allows(const std::vector<Outcome>& outcomes, int status) {
  return std::ranges::any_of(outcomes, [&](const Outcome& outcome) {
    return status_of(outcome) == status || std::ranges::count(outcome.statuses, status) != 0 ||
           (outcome.kind == Kind::accept && is_success(status));
  });
}

// The answer to the last request under test.
const Response* tested_response(const CaseResult& result) {
  for (std::size_t at = result.exchanges.size(); at-- > 0;) {
    if (result.exchanges[at].role == Exchange::Role::test)
      return std::get_if<Response>(&result.exchanges[at].reply);
  }
  return nullptr;
}

Symptom symptom_of(const Trial& trial) {
  const CaseResult& result = *trial.result;
  if (result.unanswered) return Symptom::silence;
  if (result.overlapped) return result.all_stale ? Symptom::refused : Symptom::raced;
  if (result.disturbed) return Symptom::disturbed;
  const Outcome& wanted = trial.step->expect[0];
  const bool unwelcome = !trial.is_trusted() && (wanted.kind == Kind::denied || status_of(wanted) == 401);
  if (unwelcome && (trial.succeeded() || trial.status == 304 || result.at_check || result.given_away))
    return Symptom::stranger;
  if (result.at_check) return trial.succeeded() ? Symptom::lost : Symptom::stored_anyway;
  if (trial.wanted_status == 304 && trial.status != 304) return Symptom::status;
  if (allows(trial.step->expect, trial.status) || trial.status == 0)
    return trial.status == 409 ? Symptom::report : Symptom::content;
  // A 304 that is not given, or given wrongly, lets nothing in and keeps nothing out.
  if (trial.status == 304 || std::ranges::count(trial.step->expect[0].statuses, 304) != 0)
    return Symptom::status;
  if (wanted_by(trial.step->expect[0]) == trial.answer) return Symptom::status;
  if (!trial.succeeded()) return Symptom::refused;
  return is_write(trial.method()) ? Symptom::accepted : Symptom::status;
}

void fill_in_answer(Trial& trial, bool decisive) {
  const CaseResult& result = *trial.result;
  if (!decisive || result.mark == Mark::pass) {
    trial.answer = trial.wanted;
    trial.status = trial.wanted_status;
    return;
  }
  if (result.mark == Mark::fail) {
    trial.response = tested_response(result);
    if (trial.response != nullptr) trial.status = trial.response->status;
  } else if (!result.at_check) {
    trial.status = static_cast<int>(parse_integer(result.actual.substr(0, 3)).value_or(0));
  }
  trial.answer = answer_of(trial.status);
  if (result.mark != Mark::fail) return;
  trial.symptom = symptom_of(trial);
  // A GET that gives neither the document nor 404 shows nothing of what is stored. Its status is the fault.
  const auto* after = result.at_check ? std::get_if<Response>(&result.exchanges.back().reply) : nullptr;
  if (after == nullptr || after->status == 200 || after->status == 404) return;
  const bool gone = trial.succeeded() ? trial.step->effect == Step::Effect::deletes
                                      : trial.item().given == Case::Given::nothing;
  trial.status = after->status;
  trial.answer = answer_of(after->status);
  trial.wanted_status = gone ? 404 : 200;
  trial.wanted = answer_of(trial.wanted_status);
  trial.symptom = gone ? Symptom::status : Symptom::refused;
}

}  // namespace

const Flaw& Flaws::of(const Case& item, const Step& step) {
  const auto [entry, fresh] = known_.try_emplace(&step);
  Flaw& flaw = entry->second;
  if (!fresh || step.effect != Step::Effect::stores || step.elsewhere ||
      shared(step.expect, status_of) != 409)
    return flaw;
  flaw = flaw_in(step.on_node ? step.document() : step.body.text(), *item.start->type, suite_.deployment);
  // Where a table spells a node's body out, the document that would come of it is not known.
  if (flaw.kind == Flaw::Kind::none && has(step.expect[0].errors, kSchemaError))
    flaw = {.kind = Flaw::Kind::schema, .rule = "unnamed"};
  return flaw;
}

bool Trial::tolerates(int other_status) const {
  return allows(step->expect, other_status) || allows(step->warn, other_status);
}

bool Trial::is_trusted() const {
  return step->head.credentials == Credentials::configured && step->head.identity.empty();
}

Harm Trial::harm() const {
  switch (symptom) {
    case Symptom::stranger: return Harm::access;
    case Symptom::stored_anyway:
    case Symptom::raced:
    case Symptom::disturbed:
    case Symptom::lost: return Harm::data_loss;
    case Symptom::silence: return Harm::crash;
    // A write that goes through against its condition overwrites what another client wrote.
    case Symptom::accepted: return wanted_status == 412 ? Harm::data_loss : Harm::bad_accepted;
    case Symptom::refused: return Harm::good_refused;
    default: return Harm::form;
  }
}

std::vector<Trial> gather_trials(const std::vector<CaseResult>& results, Flaws& flaws) {
  std::vector<Trial> trials;
  for (const CaseResult& result : results) {
    if (result.mark != Mark::pass && result.mark != Mark::warn && result.mark != Mark::fail) continue;
    const std::vector<Step>& steps = result.item->steps;
    const std::size_t last = result.mark == Mark::pass ? steps.size() - 1 : result.step;
    for (std::size_t at = 0; at <= last; ++at) {
      const Step& step = steps[at];
      Trial& trial = trials.emplace_back(Trial{.result = &result,
                                               .step = &step,
                                               .flaw = &flaws.of(*result.item, step),
                                               .wanted = shared(step.expect, wanted_by),
                                               .wanted_status = shared(step.expect, status_of)});
      // On a live server, a 200 is allowed beside the 304 only in case the document has changed.
      if (status_of(step.expect[0]) == 304) {
        trial.wanted = Answer::refusal;
        trial.wanted_status = 304;
      }
      fill_in_answer(trial, at == last);
    }
  }
  return trials;
}

}  // namespace cmscheck
