#include "harness/run/probe_edition.hpp"

#include <algorithm>
#include <array>

#include "common/xcap/message.hpp"
#include "common/xcap/tree.hpp"
#include "oracles/schema_model.hpp"

namespace cmscheck {
namespace {

constexpr std::size_t kTellingCasesOfAStart = 2;

// What speaks against an edition, weightiest first.
std::array<long, 5> objections(const Probe& probe, const Edition& edition) {
  const EditionFit fit = probe.fits.contains(&edition) ? probe.fits.at(&edition) : EditionFit{};
  long invalid = 0;
  long refused = 0;
  long unknown_elements = 0;
  for (const TypeFinding& finding : probe.types) {
    const DocumentType* type = edition.find(finding.type->name);
    if (!finding.served || type == nullptr) continue;
    const Verdict verdict = judge(finding.served->body, edition, {type});
    invalid += verdict.schema_valid ? 0 : 1;
    refused += verdict.must_refuse() ? 1 : 0;
    const Tree tree(finding.served->body);
    if (verdict.well_formed && tree.complete())
      unknown_elements += std::ranges::count(schema_model(type->schema).declarations(tree), nullptr);
  }
  return {fit.refused_starts, invalid, fit.missed_breaches - fit.caught_breaches, unknown_elements, refused};
}

}  // namespace

std::vector<const Case*> telling_cases(const Suite& suite, const std::string& type) {
  std::vector<const Case*> cases;
  std::map<const Start*, std::size_t> breaches;
  for (const Case& item : suite.cases) {
    if (item.start->type->name == type && item.is_control()) cases.push_back(&item);
  }
  std::stable_partition(cases.begin(), cases.end(),
                        [&](const Case* item) { return item->start->name == type; });
  for (const Case& item : suite.cases) {
    if (item.start->type->name != type || item.start->name == type || item.steps.empty()) continue;
    const Step& step = item.steps[0];
    const bool breach = step.is_plain_put() && step.warn.empty() && contains(step.change, "anyExt") &&
                        step.expect[0].errors == Strings{std::string(kSchemaError)};
    if (breach && breaches[item.start]++ < kTellingCasesOfAStart) cases.push_back(&item);
  }
  return cases;
}

std::vector<const Edition*> fitting_editions(const Probe& probe) {
  std::map<std::array<long, 5>, std::vector<const Edition*>> ranks;
  for (const Edition& edition : editions()) ranks[objections(probe, edition)].push_back(&edition);
  return ranks.begin()->second;
}

}  // namespace cmscheck
