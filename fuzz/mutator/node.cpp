#include "fuzz/mutator/node.hpp"

#include <algorithm>
#include <utility>

#include "common/support/text.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"

namespace cmscheck::fuzz {
namespace {

Node copy_of(const Element& element) {
  Node node{
      {std::string(element.ns), std::string(element.name), std::string(prefix_of(element.node.name()))}};
  for (const Attribute& item : element.attributes()) {
    node.attributes.push_back(
        {{std::string(item.ns), std::string(item.name), std::string(prefix_of(item.spelling))},
         std::string(item.value)});
  }
  node.text = element.text();
  if (element.first_child != nullptr && trim(node.text).empty()) node.text.clear();
  std::size_t count = 0;
  for ([[maybe_unused]] const Element& child : element.children()) ++count;
  node.children.reserve(count);
  for (const Element& child : element.children()) node.children.push_back(copy_of(child));
  return node;
}

class Renderer {
 public:
  Renderer(std::string start, std::string_view default_ns)
      : out_{std::move(start)}, scope_{{"", default_ns}} {}

  Rendering finish(const Node& root) && {
    out_.bytes.reserve(4000);
    write(root);
    return std::move(out_);
  }

 private:
  void write(const Node& node) {
    if (node.touched) out_.touched = count_;
    ++count_;
    const std::size_t inherited = scope_.size();
    const std::string_view prefix = node.name.ns.empty() ? std::string_view() : node.name.prefix;
    std::string& text = out_.bytes;
    text += '<';
    write_name(prefix, node.name.local);
    bind(prefix, node.name.ns);
    for (const Property& attribute : node.attributes) write(attribute, node.name);
    if (node.text.empty() && node.children.empty()) {
      text += "/>";
    } else {
      text += '>';
      if (!node.text.empty()) text += escape_text(node.text);
      for (const Node& child : node.children) write(child);
      text += "</";
      write_name(prefix, node.name.local);
      text += '>';
    }
    scope_.resize(inherited);
  }

  void write(const Property& attribute, const Name& owner) {
    const Name& name = attribute.name;
    std::string_view prefix;
    if (name.ns == kXmlNamespace) {
      prefix = "xml";
    } else if (!name.ns.empty()) {
      const bool taken = name.prefix.empty() || (name.prefix == owner.prefix && name.ns != owner.ns);
      prefix = taken ? std::string_view("at") : name.prefix;
      bind(prefix, name.ns);
    }
    out_.bytes += ' ';
    write_name(prefix, name.local);
    out_.bytes.append("=\"").append(escape_attribute(attribute.value)).append("\"");
  }

  void write_name(std::string_view prefix, std::string_view local) {
    if (!prefix.empty()) out_.bytes.append(prefix).append(":");
    out_.bytes += local;
  }

  void bind(std::string_view prefix, std::string_view ns) {
    const auto bound =
        std::find_if(scope_.rbegin(), scope_.rend(), [&](const auto& item) { return item.first == prefix; });
    if (bound != scope_.rend() && bound->second == ns) return;
    scope_.emplace_back(prefix, ns);
    out_.bytes.append(prefix.empty() ? " xmlns" : " xmlns:").append(prefix);
    out_.bytes.append("=\"").append(escape_attribute(ns)).append("\"");
  }

  Rendering out_;
  std::vector<std::pair<std::string_view, std::string_view>> scope_;
  std::size_t count_ = 0;
};

}  // namespace

Node* Node::child(std::string_view local) {
  const auto found =
      std::ranges::find_if(children, [&](const Node& item) { return item.name.local == local; });
  return found == children.end() ? nullptr : &*found;
}

Property* Node::attribute(std::string_view local) {
  const auto found =
      std::ranges::find_if(attributes, [&](const Property& item) { return item.name.local == local; });
  return found == attributes.end() ? nullptr : &*found;
}

std::optional<Node> read_node(std::string_view bytes) {
  const Tree tree(bytes);
  if (tree.root() == nullptr) return std::nullopt;
  return copy_of(*tree.root());
}

Rendering render_element(const Node& node, std::string_view default_ns) {
  return Renderer("", default_ns).finish(node);
}

Rendering render_document(const Node& root) {
  return Renderer(R"(<?xml version="1.0" encoding="UTF-8"?>)", "").finish(root);
}

bool is_xml_text(std::string_view text) {
  bool ascii = true;
  for (const char c : text) {
    if (is_ascii(c) && c < ' ' && c != '\t' && c != '\n' && c != '\r') return false;
    ascii = ascii && is_ascii(c);
  }
  return ascii ||
         (!first_invalid_utf8(text) && !contains(text, "\xEF\xBF\xBE") && !contains(text, "\xEF\xBF\xBF"));
}

bool is_xml_name(std::string_view name) {
  return is_word(name, "-._") && (is_letter(name[0]) || name[0] == '_') && !name.starts_with("xml");
}

}  // namespace cmscheck::fuzz
