#include "harness/reference/nodes.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/text.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/message.hpp"
#include "oracles/schema.hpp"

namespace cmscheck {
namespace {

std::span<const SelectorStep> all_steps(const Selector& selector) {
  return {selector.steps.data(), selector.steps.size()};
}

std::string declarations(const Bindings& bindings) {
  std::string text;
  for (const auto& [prefix, ns] : bindings) {
    text += fmt::format(" xmlns{}{}=\"{}\"", prefix.empty() ? "" : ":", prefix, escape_attribute(ns));
  }
  return text;
}

// What the selector leads to in a document, for a selector that does not end in `namespace::*`.
struct Selected {
  const Element* element = nullptr;
  std::optional<Attribute> attribute{};
  bool exists = false;

  Selected(const Tree& tree, const Selector& selector) : element(select(tree, all_steps(selector))) {
    if (element != nullptr && selector.attribute)
      attribute = element->attribute(selector.attribute->ns, selector.attribute->name);
    exists = selector.attribute ? attribute.has_value() : element != nullptr;
  }
};

// One element and nothing else, well-formed with the prefixes that are bound where it is to go.
std::optional<Conflict> fragment_fault(std::string_view body, const Element* parent) {
  const std::string wrapped =
      fmt::format("<w{}>{}</w>", parent == nullptr ? "" : declarations(parent->bindings()), body);
  const Tree tree(wrapped);
  if (!tree.excess().empty()) return Conflict{std::string(kConstraintFailure), tree.excess()};
  if (const Parse parse = parse_without_schema(wrapped); !parse.valid())
    return Conflict{"not-xml-frag", parse.error};
  const Element* first = tree.root()->first_child;
  if (first != nullptr && first->next == nullptr && trim(tree.root()->text()).empty()) return std::nullopt;
  return Conflict{"not-xml-frag", "the body has to be exactly one element"};
}

// Section 8.2.3: as early as it can stand, after the siblings that have to come before it.
pugi::xml_node insert(const std::vector<pugi::xml_node>& nodes, const Element& parent,
                      const SelectorStep& step, pugi::xml_node content) {
  std::vector<pugi::xml_node> alike;
  for (const Element& child : parent.children()) {
    if (step.names(child)) alike.push_back(nodes[child.index]);
  }
  pugi::xml_node into = nodes[parent.index];
  if (alike.empty() || (!step.position && !step.element)) return into.append_copy(content);
  const std::size_t position = step.position.value_or(alike.size() + 1);
  if (position <= 1) return into.insert_copy_before(content, alike.front());
  return into.insert_copy_after(content, alike[std::min(position - 1, alike.size()) - 1]);
}

Response cannot_insert() {
  return conflict_response({"cannot-insert", "the URI would not select what was put"});
}

NodeWrite put_element(std::string_view document, const Selector& selector, std::string_view body) {
  const Tree tree(document);
  const std::span<const SelectorStep> parent_steps = all_steps(selector).first(selector.steps.size() - 1);
  const Element* parent = select(tree, parent_steps);
  if (parent == nullptr && !parent_steps.empty()) return conflict_response({"no-parent"});
  if (first_invalid_utf8(body)) return conflict_response({"not-utf-8"});
  if (const auto fault = fragment_fault(body, parent)) return conflict_response(*fault);

  const std::vector<const Element*> old = candidates(tree, parent, selector.steps.back());
  if (old.size() > 1 || (old.empty() && parent == nullptr)) return cannot_insert();
  const Markup markup(document);
  const Markup content(body);
  std::vector<pugi::xml_node> nodes = markup.elements();
  pugi::xml_node placed;
  if (old.empty()) {
    placed = insert(nodes, *parent, selector.steps.back(), content.root());
  } else {
    const pugi::xml_node replaced = nodes[old[0]->index];
    placed = replaced.parent().insert_copy_before(content.root(), replaced);
    replaced.parent().remove_child(replaced);
  }

  Edited edited{markup.str(), old.empty()};
  const Tree after(edited.document);
  if (!after.complete()) return edited;  // past a limit, as the oracle will say
  const Element* selected = select(after, all_steps(selector));
  if (selected == nullptr || markup.elements()[selected->index] != placed) return cannot_insert();
  return edited;
}

// How to spell a new attribute's name on that element; declares a prefix if none is bound to its namespace.
std::string spell(const ExpandedName& name, const Element& element, pugi::xml_node node) {
  if (name.ns.empty()) return name.name;
  if (name.ns == kXmlNamespace) return "xml:" + name.name;
  const Bindings bindings = element.bindings();
  for (const auto& [prefix, ns] : bindings) {
    if (ns == name.ns && !prefix.empty()) return fmt::format("{}:{}", prefix, name.name);
  }
  std::string prefix = "ns";
  while (bindings.contains(prefix)) prefix += '0';
  node.append_attribute(("xmlns:" + prefix).c_str()) = escape_attribute(name.ns).c_str();
  return fmt::format("{}:{}", prefix, name.name);
}

NodeWrite put_attribute(std::string_view document, const Selector& selector, const ExpandedName& name,
                        std::string_view body) {
  const Tree tree(document);
  const Selected old(tree, selector);
  if (old.element == nullptr) return conflict_response({"no-parent"});
  if (first_invalid_utf8(body)) return conflict_response({"not-utf-8"});
  const auto value = parse_attribute_value(trim(body));
  if (!value) return conflict_response({"not-xml-att-value"});

  const Markup markup(document);
  pugi::xml_node node = markup.elements()[old.element->index];
  pugi::xml_attribute attribute = old.attribute
                                      ? node.attribute(std::string(old.attribute->spelling).c_str())
                                      : node.append_attribute(spell(name, *old.element, node).c_str());
  attribute = escape_attribute(*value).c_str();

  Edited edited{markup.str(), !old.exists};
  const Tree after(edited.document);
  if (after.complete() && !Selected(after, selector).exists) return cannot_insert();
  return edited;
}

}  // namespace

Response get_node(std::string_view document, const Selector& selector) {
  const Tree tree(document);
  const Selected found(tree, selector);
  if (!found.exists) return {404};
  const auto answer = [](std::string_view type, std::string body) {
    return Response{200, {{"Content-Type", std::string(type)}}, std::move(body)};
  };
  if (found.attribute) return answer(kAttributeType, '"' + escape_attribute(found.attribute->value) + '"');
  if (selector.namespaces) {
    return answer(kNamespacesType, fmt::format("<{}{}/>", found.element->node.name(),
                                               declarations(found.element->bindings())));
  }
  const Markup markup(document);
  return answer(kElementType, markup_of(markup.elements()[found.element->index]));
}

NodeWrite put_node(std::string_view document, const Selector& selector, std::string_view body) {
  return selector.attribute ? put_attribute(document, selector, *selector.attribute, body)
                            : put_element(document, selector, body);
}

NodeWrite delete_node(std::string_view document, const Selector& selector) {
  const Tree tree(document);
  const Selected old(tree, selector);
  if (!old.exists) return Response{404};
  if (!old.attribute && old.element->parent == nullptr) {
    return conflict_response({std::string(kSchemaError), "a document needs its root element"});
  }
  const Markup markup(document);
  pugi::xml_node node = markup.elements()[old.element->index];
  if (old.attribute) {
    node.remove_attribute(std::string(old.attribute->spelling).c_str());
  } else {
    node.parent().remove_child(node);
  }
  Edited edited{markup.str()};
  const Tree after(edited.document);
  if (Selected(after, selector).exists)
    return conflict_response({"cannot-delete", "the URI would then select another element"});
  return edited;
}

}  // namespace cmscheck
