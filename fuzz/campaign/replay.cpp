#include "fuzz/campaign/replay.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/yaml.hpp"
#include "common/xcap/message.hpp"
#include "fuzz/campaign/canary.hpp"
#include "fuzz/campaign/engine.hpp"
#include "harness/reference/cms.hpp"

namespace cmscheck::fuzz {
namespace {

// As a table's text, in which a dollar sign would start a variable.
std::string literal(std::string_view text) {
  return replace_all(text, "$", "$$");
}

// Whatever the referee lets pass in answer to a step that it has no verdict on. The runner goes on to the
// next step only if this one is accepted or refused as its first outcome says.
std::string any_answer(const Step& step, bool likely_accepted) {
  const bool conditional_read = !is_write(step.method) && find_header(step.headers, "If-None-Match");
  return fmt::format("      expect: [{}open{}]\n{}", likely_accepted ? "accept, " : "",
                     conditional_read ? ", {status: 304}" : "",
                     step.method == "HEAD" ? "      warn: {status: 501}\n" : "");
}

// A case may ask no more than the finding did: any answer will do but the one at fault.
std::string right_answer(const Fault& verdict) {
  if (verdict.kind == Fault::Kind::valid_refused) return "      expect: accept\n";
  return "      expect: refusal\n      warn: {status: [400, 403, 404, 413, 415, 422]}\n";
}

// A wrong address, or a server that refuses everything, would make any finding look mended.
void require_control(const DocumentType& type, const Plan& plan, const Trial& trial) {
  const Suite suite = load_suite(plan.target.deployment, {.tables = false});
  const Start& start = suite.starts.at(type.name);
  const std::optional<Fault> fault = trial(start.text, Patience::full);
  if (fault && fault->kind == Fault::Kind::valid_refused) blame_set_up(start, *fault);
}

Plan plan_to_judge(Fault::Kind kind, Plan plan) {
  plan.only = Kinds(Strings{std::string(name_of(kind))});
  plan = equipped(std::move(plan));
  if (kind != Fault::Kind::external_fetch) return plan;
  if (!plan.listener) throw Error("a target on another host can show this finding only with --canary");
  plan.listener->patient = true;
  return plan;
}

// Whether the input was cut short, so that nothing says that a finding of that kind is mended.
bool leaves_unjudged(const Fault& fault, Fault::Kind kind) {
  return fault.is_silence() || (fault.kind == Fault::Kind::server_error && !Fault{kind}.is_silence());
}

}  // namespace

Replay replay(const Finding& finding, const Plan& given) {
  check_plan(given);
  const Fault::Kind kind = finding.fault.kind;
  const Plan plan = plan_to_judge(kind, given);
  const Script script = parse_script(finding.input, *plan.target.deployment.edition);
  const DocumentType& type = *script.type;
  if (has(plan.target.without, type.name))
    throw Error(fmt::format("the finding is about {}, which the target is said to lack", type.name));
  if (!plan.target.deployment.is_on(type))
    throw Error(fmt::format("the finding is about {0}, which is off by default; give --with {0}", type.name));
  if (!plan.target.deployment.is_writable(type) &&
      (plan.is_guided() || std::ranges::any_of(script.steps, is_write, &Step::method)))
    throw Error(
        fmt::format("the finding writes {}, which is read-only here, so it cannot be replayed", type.name));
  const std::unique_ptr<Engine> engine = make_engine(plan);
  std::optional<Fault> fault;
  std::optional<Fault> other;
  try {
    const Trial trial = kind == Fault::Kind::leak ? engine->leak_trial() : with_canary(plan, engine->trial());
    fault = trial(finding.input, Patience::full);
    if (fault && fault->kind != kind && !leaves_unjudged(*fault, kind))
      other = std::exchange(fault, std::nullopt);
    if (!fault) require_control(type, plan, engine->trial());
  } catch (const Error& error) {
    abandon(*engine, plan, error);
  }
  Replay result{std::nullopt, engine->restore()};
  if (fault) result.now = redacted({identify(*fault), *fault, finding.input, ""}, plan.target);
  if (other) result.other = redacted({identify(*other), *other, finding.input, ""}, plan.target);
  return result;
}

std::string write_case(const Finding& finding, const Plan& plan, const std::string& folder) {
  const Deployment& deployment = plan.target.deployment;
  const DocumentType& type = *parse_script(finding.input, *deployment.edition).type;
  const std::vector<Step> steps = steps_sent(finding.input, plan);
  if (steps.empty()) throw Error("this finding is no request to a server, so it cannot be a case");
  const Fault& fault = finding.fault;
  if (!fault.is_verdict() && !fault.is_silence() && fault.kind != Fault::Kind::server_error) {
    throw Error(
        fmt::format("a case checks only the answers, so it cannot show a finding of the kind {}; use replay",
                    name_of(fault.kind)));
  }
  const std::string id = finding.id();
  const std::string requirement =
      finding.fault.requirement.empty() ? type.clause + "/schema" : finding.fault.requirement;
  std::string table = fmt::format(
      "format: 1\nrequirement: {}\ngroup: fuzz\neditions: [{}]\nstart: {}\ngiven: nothing\nwhy: {}\n"
      "cases:\n  {}:\n    steps:\n",
      yaml_quote(requirement), deployment.edition->name, type.name,
      yaml_quote(literal("Found by fuzzing: " + finding.identity.title + '.')), id);
  ReferenceCms reference(deployment);
  for (std::size_t at = 0; at < steps.size(); ++at) {
    const Step& step = steps[at];
    const Request request = request_for(step, type, deployment);
    table += fmt::format("    - method: {}\n", step.method);
    if (!step.target.empty())
      table += fmt::format("      uri: {}\n",
                           yaml_quote((step.elsewhere() ? "" : "${document}") + literal(step.target)));
    Strings headers;
    for (const auto& [name, value] : request.headers) {
      if (name != "Content-Type" && find_header(request.headers, name) == value)
        add_once(headers, fmt::format("{}: {}", name, yaml_quote(literal(value))));
    }
    if (!headers.empty()) table += fmt::format("      headers: {{{}}}\n", join(headers, ", "));
    if (step.method == "PUT") {
      const std::string file = fmt::format("{}.{}.body", id, at + 1);
      write_file(fmt::format("{}/{}", folder, file), step.body);
      table +=
          fmt::format("      type: {}\n      body-file: {}\n",
                      yaml_quote(literal(find_header(request.headers, "Content-Type").value_or(""))), file);
    }
    const bool accepted = is_success(std::get<Response>(reference.send(request)).status);
    const bool decisive = fault.is_verdict() && is_write(step.method) &&
                          std::none_of(steps.begin() + static_cast<std::ptrdiff_t>(at) + 1, steps.end(),
                                       [](const Step& later) { return is_write(later.method); });
    table += decisive ? right_answer(finding.fault) : any_answer(step, accepted);
    table += "      stored: unchecked\n";
  }
  // The fault may have come when the referee read the document back.
  if (!fault.is_verdict() && is_write(steps.back().method)) table += "    - {method: GET, expect: open}\n";
  write_file(fmt::format("{}/{}.yaml", folder, id), table);
  return fmt::format("{}/fuzz/{}", requirement, id);
}

}  // namespace cmscheck::fuzz
