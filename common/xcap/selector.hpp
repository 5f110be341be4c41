// Node selectors (RFC 4825 sections 6.3 and 6.4).
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "common/xcap/tree.hpp"

namespace cmscheck {

struct ExpandedName {
  std::string ns;
  std::string name;
};

struct SelectorStep {
  std::optional<ExpandedName> element;  // nothing for `*`
  std::optional<std::size_t> position;
  std::optional<ExpandedName> attribute;
  std::string value;  // that the attribute must have

  bool names(const Element& candidate) const { return !element || candidate.is(element->ns, element->name); }
};

struct Selector {
  std::vector<SelectorStep> steps;
  std::optional<ExpandedName> attribute;  // it ends in `@name`
  bool namespaces = false;                // it ends in `namespace::*`
};

enum class SelectorFault {
  extension,       // outside the grammar, so an extension selector: 404
  unbound_prefix,  // 400
};

std::variant<Selector, SelectorFault> parse_selector(std::string_view node, std::string_view query,
                                                     std::string_view default_namespace);

// The children of `parent`, or the root if that is null, that pass one step.
std::vector<const Element*> candidates(const Tree& tree, const Element* parent, const SelectorStep& step);
// The element that the steps lead to; null if one of them matches none or several.
const Element* select(const Tree& tree, std::span<const SelectorStep> steps);

// The value that an XML AttValue, quotes included, stands for; nothing if it is not one.
std::optional<std::string> parse_attribute_value(std::string_view literal);

}  // namespace cmscheck
