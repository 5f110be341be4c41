// The parser layer: encodings, well-formedness and DTDs, and the agreement of pugixml with Xerces.
#include <algorithm>
#include <memory>

#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"
#include "fuzz/mutator/spelling.hpp"
#include "fuzz/targets/targets.hpp"
#include "oracles/schema.hpp"

namespace cmscheck::fuzz {
namespace {

std::string meaning_of(std::string_view bytes) {
  const std::optional<Node> root = read_node(bytes);
  return root ? render_element(*root).bytes : "";
}

// Node operations edit a Markup at the places that a Tree selects, and store what it writes out.
void check_editing(std::string_view bytes) {
  const Markup markup(bytes);
  require(markup.complete(), "a well-formed document can be held for editing");
  require(markup.elements().size() == Tree(bytes).elements().size(),
          "Markup and Tree have the same elements");
  const std::string written = markup.str();
  require(parse_without_schema(written).valid(), "a document written out unchanged is well-formed", written);
  require(meaning_of(written) == meaning_of(bytes), "a document written out unchanged means the same",
          written);
}

Outcome run(std::string_view bytes, const Edition& edition) {
  const Verdict verdict = judge(bytes, edition);
  require(verdict.well_formed || !verdict.must_accept(), "only a well-formed document has to be accepted");
  require(!verdict.well_formed || is_xml_text(bytes), "a well-formed document has only XML's characters");
  for (const Violation& violation : verdict.violations) {
    require(!violation.message.empty() && is_printable(violation.message),
            "a violation has a printable message", violation.message);
    require(violation.line >= 1, "a violation has a line");
  }
  if (verdict.well_formed && std::ranges::count(verdict.doubts, "rfc4825/well-formed", &Violation::rule) == 0)
    check_editing(bytes);
  return {.well_formed = verdict.well_formed, .schema_valid = verdict.schema_valid};
}

}  // namespace

Subject parser_target(const Deployments& deployments) {
  const auto mutators = std::make_shared<std::deque<DocumentMutator>>(mutators_for(deployments));
  const auto mutate = [mutators](std::string_view input, Random& random) {
    const DocumentMutator& mutator = mutator_of(*mutators, input);
    if (random.percent(55)) return mutator.damage(std::string(input), random);
    if (random.percent(40)) return respell(input, std::nullopt, random);
    if (random.percent(20)) return with_doctype(input, random);
    return random.percent(10) ? reencode(input, random) : mutator.mutate(input, random);
  };
  return {[&edition = *deployments.back().edition](std::string_view input) { return run(input, edition); },
          mutate};
}

}  // namespace cmscheck::fuzz
