#include "common/xcap/tree.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <new>

#include "common/support/limits.hpp"

namespace cmscheck {

std::optional<std::string_view> declared_prefix(std::string_view attribute_name) {
  if (attribute_name == "xmlns") return std::string_view{};
  if (attribute_name.starts_with("xmlns:")) return attribute_name.substr(6);
  return std::nullopt;
}

std::string_view prefix_of(std::string_view qualified_name) {
  const std::size_t colon = qualified_name.find(':');
  return qualified_name.substr(0, colon == std::string_view::npos ? 0 : colon);
}

std::string_view local_part(std::string_view qualified_name) {
  return qualified_name.substr(qualified_name.find(':') + 1);
}

std::string Element::text() const {
  if (only_text != nullptr) return only_text;
  std::string all;
  for (pugi::xml_node child = node.first_child(); !child.empty(); child = child.next_sibling()) {
    if (child.type() != pugi::node_element) all += child.value();
  }
  return all;
}

std::vector<Attribute> Element::attributes() const {
  const auto namespace_of = [this](std::string_view prefix) -> std::string_view {
    if (prefix.empty()) return {};
    if (prefix == "xml") return kXmlNamespace;
    const std::string declaration = fmt::format("xmlns:{}", prefix);
    for (const Element* scope = this; scope != nullptr; scope = scope->parent) {
      if (const pugi::xml_attribute found = scope->node.attribute(declaration.c_str())) return found.value();
    }
    return {};
  };
  std::vector<Attribute> all;
  for (pugi::xml_attribute item = node.first_attribute(); !item.empty(); item = item.next_attribute()) {
    const std::string_view spelling = item.name();
    if (declared_prefix(spelling)) continue;
    all.push_back({namespace_of(prefix_of(spelling)), local_part(spelling), spelling, item.value()});
  }
  return all;
}

std::optional<Attribute> Element::attribute(std::string_view attribute_ns,
                                            std::string_view attribute_name) const {
  for (const Attribute& item : attributes()) {
    if (item.name == attribute_name && item.ns == attribute_ns) return item;
  }
  return std::nullopt;
}

Bindings Element::bindings() const {
  Bindings all;
  for (const Element* scope = this; scope != nullptr; scope = scope->parent) {
    for (const pugi::xml_attribute item : scope->node.attributes()) {
      if (const auto prefix = declared_prefix(item.name())) all.emplace(*prefix, item.value());
    }
  }
  return all;
}

std::string Element::path() const {
  return parent == nullptr ? std::string(name) : parent->path().append("/").append(name);
}

// The declarations in force, innermost last.
struct Tree::Scope : std::vector<std::pair<std::string_view, std::string_view>> {
  std::string_view find(std::string_view prefix) const {
    for (auto binding = rbegin(); binding != rend(); ++binding) {
      if (binding->first == prefix) return binding->second;
    }
    return prefix == "xml" ? kXmlNamespace : std::string_view{};
  }
};

Tree::Tree(std::string_view bytes) : bytes_(bytes) {
  // Counted first because pugixml would hold every node of a hostile document before the walk could stop.
  if (bytes.size() > limits::kElements) {
    const auto marks = std::count_if(bytes.begin(), bytes.end(), [](char c) { return c == '<' || c == '='; });
    if (static_cast<std::size_t>(marks) > 3 * limits::kElements) {
      excess_ = fmt::format("the document has more than the limit of {} tags and attributes",
                            3 * limits::kElements);
      return;
    }
  }
  const pugi::xml_parse_result result = document_.load_buffer(
      bytes.data(), bytes.size(), pugi::parse_default | pugi::parse_ws_pcdata | pugi::parse_declaration,
      pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  Scope scope;
  if (const pugi::xml_node root = document_.document_element()) add(root, nullptr, scope, 1);
  complete_ = result && excess_.empty();
}

Element* Tree::add(pugi::xml_node node, const Element* parent, Scope& scope, std::size_t depth) {
  const std::size_t inherited = scope.size();
  std::size_t attributes = 0;
  for (pugi::xml_attribute item = node.first_attribute(); !item.empty(); item = item.next_attribute()) {
    if (const auto prefix = declared_prefix(item.name())) scope.emplace_back(*prefix, item.value());
    instance_namespace_ = instance_namespace_ || item.value() == kInstanceNamespace;
    ++attributes;
  }
  const std::string_view spelling = node.name();
  const std::string_view name = local_part(spelling);
  const std::string_view ns = scope.find(name.size() == spelling.size() ? "" : prefix_of(spelling));
  Element& element = elements_.emplace_back(Element{node, ns, name, elements_.size(), parent});

  if (depth > limits::kNesting) {
    excess_ = fmt::format("elements are nested deeper than the limit of {}", limits::kNesting);
  } else if (attributes > limits::kAttributes) {
    excess_ = fmt::format("an element has more than the limit of {} attributes", limits::kAttributes);
  } else if (scope.size() > limits::kAttributes) {
    excess_ =
        fmt::format("more than the limit of {} namespace declarations are in scope", limits::kAttributes);
  } else if (element.index >= limits::kElements) {
    excess_ = fmt::format("the document has more than the limit of {} elements", limits::kElements);
  }

  const Element** link = &element.first_child;
  // Each call into pugixml counts here, and the type also tells an empty node.
  pugi::xml_node_type type{};
  bool at_first = true;
  for (pugi::xml_node child = node.first_child(); (type = child.type()) != pugi::node_null && excess_.empty();
       child = child.next_sibling(), at_first = false) {
    if (type != pugi::node_element) {
      element.only_text = at_first ? child.value() : nullptr;
      continue;
    }
    element.only_text = nullptr;
    Element* added = add(child, &element, scope, depth + 1);
    *link = added;
    link = &added->next;
  }
  scope.resize(inherited);
  return &element;
}

int Tree::line(const Element& element) const {
  if (line_starts_.empty()) {
    line_starts_.push_back(0);
    for (std::size_t at = 0; at < bytes_.size(); ++at) {
      const bool lone_return = bytes_[at] == '\r' && bytes_.substr(at + 1, 1) != "\n";
      if (bytes_[at] == '\n' || lone_return) line_starts_.push_back(at + 1);
    }
  }
  const auto offset = static_cast<std::size_t>(std::max<std::ptrdiff_t>(element.node.offset_debug(), 0));
  return static_cast<int>(std::upper_bound(line_starts_.begin(), line_starts_.end(), offset) -
                          line_starts_.begin());
}

std::string_view Tree::declared(const char* name) const {
  const pugi::xml_node first = document_.first_child();
  return first.type() == pugi::node_declaration ? first.attribute(name).value() : "";
}

}  // namespace cmscheck
