#include <algorithm>
#include <cmath>

#include "common/support/json.hpp"
#include "common/support/version.hpp"
#include "fuzz/campaign/campaign.hpp"
#include "fuzz/campaign/harm.hpp"

namespace cmscheck::fuzz {
namespace {

double rounded(double seconds) {
  return std::round(seconds * 100) / 100;
}

Json finding_json(const Finding& finding, const Plan& plan) {
  constexpr std::size_t kShownBytes = 8000;
  const Fault& fault = finding.fault;
  Json object = {{"id", finding.id()},
                 {"kind", name_of(fault.kind)},
                 {"title", finding.identity.title},
                 {"path", finding.path()},
                 {"expected", fault.expected},
                 {"actual", fault.actual},
                 {"seconds", rounded(finding.seconds)},
                 {"count", finding.count},
                 {"reproduced", finding.reproduced},
                 {"earlier", finding.earlier},
                 {"document", parse_script(finding.input, *plan.target.deployment.edition).type->name}};
  for (const auto& [key, text] : {std::pair{"requirement", fault.requirement},
                                  {"input", printable_lines(finding.input.substr(0, kShownBytes))},
                                  {"detail", printable_lines(fault.detail.substr(0, kShownBytes))},
                                  {"curl", curl_for(finding, plan)}}) {
    if (!text.empty()) object[key] = text;
  }
  return object;
}

Json lines_json(const LineCoverage& coverage) {
  Json json = {{"files", Json::array()}};
  for (const FileLines& file : coverage.files) {
    Json missed = Json::array();
    for (const auto& [first, last] : file.missed) missed.push_back({{"first", first}, {"last", last}});
    json["files"].push_back({{"path", printable(file.path)},
                             {"covered", file.covered},
                             {"total", file.total},
                             {"missed", missed}});
  }
  if (!coverage.problem.empty()) json["problem"] = coverage.problem;
  return json;
}

}  // namespace

std::string summary_json(const Summary& summary, const Plan& plan) {
  const Target& target = plan.target;
  const Moment& end = summary.timeline.back();
  const bool linked = !plan.fuzzer.empty() && target.kind != Target::Kind::plugin;
  Json json = {{"format", 1},
               {"kind", "campaign"},
               {"version", version()},
               {"target",
                {{"kind", linked ? "fuzzer" : name_of(target.kind)},
                 {"name", target.redact(target.label.empty() ? plan.name() : target.label)}}},
               {"edition", target.deployment.edition->name},
               {"provisional", target.deployment.edition->provisional},
               {"without", target.without},
               {"left_off", target.deployment.types_off()},
               {"engine", plan.is_guided() ? "libfuzzer" : "black-box"},
               {"seed", plan.seed},
               {"jobs", summary.jobs},
               {"started", summary.started},
               {"seconds", rounded(end.seconds)},
               {"inputs", end.inputs},
               {"well_formed", summary.well_formed},
               {"schema_valid", summary.schema_valid},
               {"corpus", end.corpus},
               {"coverage_unit", summary.edges ? "edges" : "rules and kinds of response"},
               {"timeline", Json::array()},
               {"findings", Json::array()}};
  for (const DocumentType* type : target.deployment.types_on()) {
    if (type->provisional && !has(target.without, type->name))
      json["provisional_documents"].push_back(type->name);
  }
  for (const Moment& moment : summary.timeline) {
    json["timeline"].push_back({{"seconds", rounded(moment.seconds)},
                                {"inputs", moment.inputs},
                                {"coverage", moment.coverage},
                                {"corpus", moment.corpus},
                                {"findings", moment.findings}});
  }
  for (const Finding& finding : summary.findings) json["findings"].push_back(finding_json(finding, plan));
  json["causes"] = Json::array();
  for (const FindingCause& cause : causes_of(summary.findings)) {
    Strings ids;
    for (const Finding* finding : cause.findings) ids.push_back(finding->id());
    json["causes"].push_back(
        {{"id", cause.id}, {"title", cause.title}, {"harm", name_of(cause.harm)}, {"cases", ids}});
  }
  if (!plan.only.names().empty()) json["only"] = plan.only.names();
  if (!summary.notes.empty()) json["notes"] = summary.notes;
  if (const std::size_t total = summary.rules_triggered.size() + summary.rules_missed.size(); total > 0) {
    double last = 0;
    for (const auto& [rule, seconds] : summary.rules_triggered) last = std::max(last, seconds);
    json["rules"] = {{"triggered", summary.rules_triggered.size()},
                     {"total", total},
                     {"missed", summary.rules_missed},
                     {"seconds", rounded(last)}};
  }
  if (!summary.lines.files.empty() || !summary.lines.problem.empty())
    json["lines"] = lines_json(summary.lines);
  if (!summary.stopped.empty()) json["stopped"] = summary.stopped;
  if (!summary.resends.empty()) json["resends"] = summary.resends;
  if (!summary.unrestored.empty()) json["unrestored"] = summary.unrestored;
  return dump(json, 2) + '\n';
}

}  // namespace cmscheck::fuzz
