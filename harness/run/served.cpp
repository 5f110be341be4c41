#include "harness/run/served.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/xcap/selector.hpp"
#include "common/xcap/uri.hpp"

namespace cmscheck {
namespace {

using Pick = Step::Pick;

std::string list_points(const std::vector<Violation>& points) {
  constexpr std::size_t kShown = 8;
  Strings lines;
  for (const Violation& point : points) {
    if (lines.size() == kShown) break;
    lines.push_back(fmt::format("line {}: {} [{}]", point.line, point.message, point.requirement));
  }
  if (points.size() > kShown) lines.push_back(fmt::format("and {} more", points.size() - kShown));
  return join(lines, "\n");
}

bool share_a_subject(const std::vector<Violation>& some, const std::vector<Violation>& others) {
  return std::ranges::any_of(some, [&](const Violation& one) {
    return std::ranges::count(others, one.subject, &Violation::subject) != 0;
  });
}

// Names, attributes and text. A server may write a fragment with other prefixes than the document has.
std::string outline(const Element& element) {
  Strings attributes;
  for (const Attribute& attribute : element.attributes())
    attributes.push_back(fmt::format(" {}=\"{}\"", local_part(attribute.spelling), attribute.value));
  std::sort(attributes.begin(), attributes.end());
  std::string text = fmt::format("<{}{}>{}", local_part(element.node.name()), join(attributes, ""),
                                 collapse(element.text()));
  for (const Element& child : element.children()) text += outline(child);
  return text + "</>";
}

struct Way {
  std::string selector;
  bool among_namesakes = false;  // some step passes over an earlier element of the same name
};

// Nothing if a step would need a prefix. With `numbered` every step below the root has its position.
std::optional<Way> way_to(const Element& element, const DocumentType& type, bool numbered) {
  if (element.ns != type.ns) return std::nullopt;
  if (element.parent == nullptr) return Way{std::string(element.name)};
  auto way = way_to(*element.parent, type, numbered);
  if (!way) return std::nullopt;
  std::size_t position = 0;
  std::size_t namesakes = 0;
  for (const Element& sibling : element.parent->children()) {
    if (sibling.is(element.ns, element.name)) ++namesakes;
    if (&sibling == &element) position = namesakes;
  }
  way->selector.append("/").append(element.name);
  if (numbered || namesakes > 1) way->selector += fmt::format("[{}]", position);
  way->among_namesakes = way->among_namesakes || position > 1;
  return way;
}

}  // namespace

Grade grade_served(std::string_view document, const DocumentType& type, const Deployment& deployment) {
  const XcapUri place = parse_uri(deployment.read_uri(type)).value();
  // The domain that a server writes into a document is one that it knows.
  const auto verdict_in = [&](const Edition& edition) {
    return judge(document, edition,
                 {edition.find(type.name), {}, place.xui(), place.document.back(), deployment.relay_code});
  };
  const Edition& edition = *deployment.edition;
  const Verdict verdict = verdict_in(edition);
  if (verdict.kind() == Verdict::Kind::accept) return {};
  const bool refused = verdict.kind() == Verdict::Kind::refuse;
  const std::vector<Violation>& points = refused ? verdict.violations : verdict.doubts;
  if (points[0].requirement == "cmscheck/limits")
    return {Mark::observed, "the served document is too large to be judged: " + points[0].message};
  Strings differing;
  for (const Edition& other : editions()) {
    if (&other == &edition) continue;
    const Verdict there = verdict_in(other);
    const bool cleared = there.violations.empty() && !share_a_subject(there.doubts, points);
    if (refused ? cleared : there.must_refuse() && share_a_subject(there.violations, points))
      differing.push_back(other.name);
  }
  const auto with_points = [&](Mark mark, const std::string& lead) {
    return Grade{mark, fmt::format("{}:\n{}", lead, list_points(points))};
  };
  if (!refused && differing.empty())
    return with_points(Mark::observed, "the text does not decide whether the served document is valid");
  if (!refused) {
    return with_points(Mark::warn,
                       fmt::format("the edition {} leaves the served document open, and {} refuses it",
                                   edition.name, alternatives(differing)));
  }
  if (!differing.empty()) {
    return with_points(
        Mark::warn, fmt::format("the edition {} refuses the served document, but {} accepts it", edition.name,
                                alternatives(differing)));
  }
  return verdict.must_refuse() ? with_points(Mark::fail, "the served document is invalid")
                               : with_points(Mark::warn, "the served document breaks a rule that only warns");
}

std::optional<PickedNode> pick_node(std::string_view document, const DocumentType& type, Pick kind) {
  const Tree tree(document);
  // What a DTD makes of a document is not known here.
  if (!tree.complete() || contains(document, "<!DOCTYPE")) return std::nullopt;
  std::optional<PickedNode> fallback;
  for (const Element& element : tree.elements()) {
    if (kind != Pick::attribute && element.first_child != nullptr) continue;
    const auto way = way_to(element, type, kind == Pick::position);
    if (!way) continue;
    if (kind == Pick::attribute) {
      for (const Attribute& attribute : element.attributes()) {
        if (attribute.ns.empty() && !attribute.value.empty())
          return PickedNode{fmt::format("{}/@{}", way->selector, attribute.name),
                            std::string(attribute.value)};
      }
      continue;
    }
    fallback = {way->selector, outline(element)};
    // Only a later namesake shows whether the position is heeded.
    if (kind == Pick::element || way->among_namesakes) break;
  }
  return fallback;
}

std::string picked_node_fault(const PickedNode& node, Pick kind, std::string_view body) {
  if (kind == Pick::attribute) {
    const auto value = parse_attribute_value(trim(body));
    if (!value) return "the body is no attribute value in quotes";
    return collapse(*value) == collapse(node.content) ? "" : "the value differs from the one in the document";
  }
  const Tree tree(body);
  if (!tree.complete() || !tree.root()->node.next_sibling().empty()) return "the body is not one element";
  return outline(*tree.root()) == node.content ? ""
                                               : "the body is not the element that the document has there";
}

}  // namespace cmscheck
