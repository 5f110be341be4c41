#include "oracles/problems.hpp"

#include <fmt/core.h>

#include <array>
#include <set>

namespace cmscheck {
namespace {

using Kind = SchemaProblem::Kind;
using Problems = std::vector<SchemaProblem>;

// Xerces refuses the value. Validators check a URI only loosely, and libxml2 takes seconds that end in a
// point.
Force force_of_bad(std::string_view value, const ValueType& type) {
  if (type.builtin == "anyURI") return Force::advisory;
  const bool bare_point = type.builtin == "duration" && value.size() > 4 && value.ends_with(".S") &&
                          is_digit(value[value.size() - 3]) &&
                          value.find_first_not_of("-PYMDTH0123456789") == value.size() - 2;
  return bare_point ? Force::open : Force::binding;
}

SchemaProblem bad_value(const Element& element, std::string part, std::string_view value,
                        const ValueType& type) {
  const std::string subject =
      part.empty() ? tag(element) : fmt::format("attribute {} of {}", part.substr(1), tag(element));
  const std::string found = value.empty() ? "empty" : quote(value);
  return {.kind = Kind::value,
          .element = &element,
          .part = std::move(part),
          .message = fmt::format("{} is {}; expected {}", subject, found, type.describe()),
          .force = force_of_bad(trim(value), type)};
}

Problems attribute_set_problems(const Element& element, const TypeDecl& type) {
  Problems problems;
  for (const Attribute& attribute : element.attributes()) {
    if (type.any_attribute || attribute.ns == kInstanceNamespace) continue;
    if (type.find_attribute(attribute.ns, attribute.name) != nullptr) continue;
    problems.push_back({Kind::unknown, &element, fmt::format("@{}", attribute.name),
                        fmt::format("{} takes no attribute {}", tag(element), quote(attribute.spelling))});
  }
  for (const AttributeDecl& attribute : type.attributes) {
    if (!attribute.required || element.attribute(attribute.ns, attribute.name)) continue;
    problems.push_back({Kind::missing, &element, '@' + attribute.name,
                        fmt::format("{} lacks the attribute {}", tag(element), attribute.name)});
  }
  return problems;
}

// Xerces names the value and not the attribute.
Problems attribute_value_problems(const Element& element, const TypeDecl& type,
                                  const std::string& complaint) {
  for (const Attribute& attribute : element.attributes()) {
    const AttributeDecl* declared = type.find_attribute(attribute.ns, attribute.name);
    if (declared == nullptr || declared->type.is_text()) continue;
    if (!contains(complaint, fmt::format("'{}'", collapse(attribute.value)))) continue;
    return {bad_value(element, '@' + declared->name, attribute.value, declared->type)};
  }
  return {};
}

Problems problems_behind(const Complaint& complaint, const Element& element, const TypeDecl& type,
                         const SchemaModel& model) {
  switch (complaint.about) {
    case Complaint::About::undeclared:
    case Complaint::About::content: return content_problems(element, type, model);
    case Complaint::About::attribute_set: return attribute_set_problems(element, type);
    case Complaint::About::attribute_value: return attribute_value_problems(element, type, complaint.text);
    case Complaint::About::value:
      return type.value ? Problems{bad_value(element, "", element.text(), *type.value)} : Problems{};
    case Complaint::About::text:
      if (trim(element.text()).empty() && type.slots.empty())
        return {{Kind::other, &element, "", tag(element) + " has to be empty, even of white space"}};
      if (trim(element.text()).empty()) {
        return {{Kind::other, &element, "",
                 tag(element) + " has a blank CDATA section, which some validators refuse", nullptr,
                 Force::tolerated}};
      }
      return {{Kind::other, &element, "",
               fmt::format("{} holds the text {}, and takes none", tag(element),
                           quote(collapse(element.text())))}};
    default: return {};
  }
}

SchemaProblem verbatim(const Complaint& complaint, const Element& element) {
  return {Kind::other, &element, "", fmt::format("{}: {}", tag(element), printable(complaint.text, 300))};
}

}  // namespace

std::string tag(std::string_view name) {
  return fmt::format("<{}>", printable(name, 100));
}
std::string tag(const Element& element) {
  return tag(element.node.name());
}

std::string_view name_of(SchemaProblem::Kind kind) {
  constexpr std::array<std::string_view, 6> kNames = {"unknown", "misplaced", "repeated",
                                                      "missing", "value",     "other"};
  return kNames.at(static_cast<std::size_t>(kind));
}

Problems explain(const std::vector<Complaint>& complaints, const Tree& tree, const SchemaModel& model) {
  const std::vector<const ElementDecl*> declarations = model.declarations(tree);
  const auto element_of = [&](const Complaint& complaint) -> const Element& {
    return tree.elements()[std::min(complaint.element, tree.elements().size() - 1)];
  };
  Problems problems;
  std::set<std::pair<std::size_t, Complaint::About>> seen;
  for (const Complaint& complaint : complaints) {
    // An undeclared element, and all inside it, is a fault in its parent's content.
    const bool undeclared = complaint.about == Complaint::About::undeclared;
    const Element* element = undeclared ? element_of(complaint).parent : &element_of(complaint);
    const ElementDecl* declaration = element == nullptr ? nullptr : declarations[element->index];
    if (declaration == nullptr) continue;
    // Where an element has to be empty, its children are the fault, and not the white space between them.
    if (complaint.about == Complaint::About::text && declaration->type->slots.empty() &&
        element->first_child != nullptr)
      continue;
    const Complaint::About about = undeclared ? Complaint::About::content : complaint.about;
    if (!seen.emplace(element->index, about).second && about != Complaint::About::attribute_value) continue;
    const Problems found = problems_behind(complaint, *element, *declaration->type, model);
    problems.insert(problems.end(), found.begin(), found.end());
    if (found.empty()) problems.push_back(verbatim(complaint, *element));
  }
  // Xerces is the judge: what cannot be put in other words stands in its own.
  if (problems.empty() && !complaints.empty())
    problems.push_back(verbatim(complaints[0], element_of(complaints[0])));
  return problems;
}

}  // namespace cmscheck
