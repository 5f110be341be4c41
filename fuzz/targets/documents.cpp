// The schema and the rules of one document type.
#include <fmt/core.h>

#include <map>
#include <memory>
#include <set>

#include "fuzz/mutator/spelling.hpp"
#include "fuzz/targets/targets.hpp"

namespace cmscheck::fuzz {
namespace {

struct Variant {
  const Edition* edition;
  Context context;
  DocumentMutator mutator;
};

// For the rules that span documents: the user has one more profile of each type, which is pre-selected.
Context context_with_neighbours(const Deployment& deployment, const DocumentType& document) {
  std::map<std::string, std::string, std::less<>> profiles;
  for (const DocumentType& type : deployment.edition->documents) {
    profiles[type.name] = fmt::format(
        R"(<{0} xmlns="{1}" user-profile-index="7"><Pre-selected-indication/></{0}>)", type.root, type.ns);
  }
  Context context = deployment.context(document);
  context.neighbours = [profiles, user = deployment.xui](std::string_view type, std::string_view xui) {
    return xui == user ? std::vector<Neighbour>{{"other", profiles.find(type)->second}}
                       : std::vector<Neighbour>();
  };
  return context;
}

// What a server's answer could show of a verdict.
std::string summary_of(const Verdict& verdict) {
  std::set<std::string> points;
  for (const auto* list : {&verdict.violations, &verdict.doubts}) {
    for (const Violation& item : *list)
      points.insert(item.rule + '!' + std::to_string(static_cast<int>(item.force)));
  }
  return join({points.begin(), points.end()}, " ");
}

void check_respelling(std::string_view bytes, const Verdict& verdict, const Variant& variant,
                      Random& random) {
  const std::string before = summary_of(verdict);
  // A DOCTYPE, another version of XML or another encoding label is not a matter of spelling.
  if (!verdict.well_formed || contains(before, "rfc4825/")) return;
  const std::string other = respell(respell(bytes, std::nullopt, random), std::nullopt, random);
  const std::string after = summary_of(judge(other, *variant.edition, variant.context));
  require(after == before || contains(after, "cmscheck/limits"), "a respelling keeps the verdict",
          before + " became " + after + " in " + other);
}

Outcome run(std::string_view bytes, const std::deque<Variant>& variants) {
  Outcome outcome;
  Random random(hash_of(bytes));
  for (const Variant& variant : variants) {
    const Verdict verdict = judge(bytes, *variant.edition, variant.context);
    require(verdict.schema_valid || !verdict.must_accept(),
            "only a schema-valid document has to be accepted");
    for (const Violation& item : verdict.violations) {
      require(!item.error.empty() && is_printable(item.message),
              "a violation has an error and a printable message", item.message);
    }
    if (random.percent(15)) check_respelling(bytes, verdict, variant, random);
    outcome.note(verdict);
    outcome.well_formed = verdict.well_formed;
    outcome.schema_valid = outcome.schema_valid || verdict.schema_valid;
  }
  return outcome;
}

}  // namespace

Subject document_target(const Deployments& deployments, std::string_view type) {
  const auto variants = std::make_shared<std::deque<Variant>>();
  for (const Deployment& deployment : deployments) {
    const DocumentType& document = *deployment.edition->find(type);
    variants->push_back({deployment.edition,
                         context_with_neighbours(deployment, document),
                         {deployment, document, mutate_with_engine}});
  }
  return {[variants](std::string_view input) { return run(input, *variants); },
          [variants](std::string_view input, Random& random) {
            return random.pick(*variants).mutator.mutate(input, random);
          },
          [variants](std::string_view input, std::string_view donor, Random& random) {
            const DocumentMutator& mutator = random.pick(*variants).mutator;
            return random.percent(50) ? mutator.cross(input, donor, random) : mutator.mutate(input, random);
          }};
}

}  // namespace cmscheck::fuzz
