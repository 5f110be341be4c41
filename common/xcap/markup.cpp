#include "common/xcap/markup.hpp"

#include <cstring>

#include "common/support/text.hpp"

namespace cmscheck {
namespace {

constexpr unsigned kVerbatim = pugi::parse_pi | pugi::parse_comments | pugi::parse_cdata |
                               pugi::parse_ws_pcdata | pugi::parse_declaration | pugi::parse_doctype |
                               pugi::parse_fragment;

struct StringWriter : pugi::xml_writer {
  std::string text;
  void write(const void* data, std::size_t size) override {
    text.append(static_cast<const char*>(data), size);
  }
};

constexpr std::size_t kRoomForAnEdit = 128;

std::string write_out(pugi::xml_node node, std::size_t likely_size) {
  StringWriter writer;
  writer.text.reserve(likely_size);
  node.print(writer, "", pugi::format_raw | pugi::format_no_escapes, pugi::encoding_utf8);
  return std::move(writer.text);
}

struct ElementLister : pugi::xml_tree_walker {
  std::vector<pugi::xml_node> elements;
  bool for_each(pugi::xml_node& node) override {
    if (node.type() == pugi::node_element) elements.push_back(node);
    return true;
  }
};

}  // namespace

Markup::Markup(std::string_view bytes)
    // With a terminator, without which pugixml drops the last character of a fragment.
    : complete_(document_.load_string(std::string(bytes).c_str(), kVerbatim) && !root().empty()),
      size_(bytes.size()) {
  // Every attribute is written between double quotes, whichever kind it came in.
  if (!contains(bytes, "'")) return;
  for (const pugi::xml_node element : elements()) {
    for (pugi::xml_attribute attribute : element.attributes()) {
      if (std::strchr(attribute.value(), '"') == nullptr) continue;
      attribute.set_value(replace_all(attribute.value(), "\"", "&quot;").c_str());
    }
  }
}

std::vector<pugi::xml_node> Markup::elements() const {
  ElementLister lister;
  document().traverse(lister);
  return std::move(lister.elements);
}

std::string Markup::str() const {
  return write_out(document(), size_ + kRoomForAnEdit);
}

std::string markup_of(pugi::xml_node node) {
  return write_out(node, 0);
}

void insert_raw(pugi::xml_node parent, pugi::xml_node next, std::string_view markup) {
  pugi::xml_node node = next.empty() ? parent.append_child(pugi::node_pcdata)
                                     : parent.insert_child_before(pugi::node_pcdata, next);
  node.set_value(markup.data(), markup.size());
}

std::string escape_text(std::string_view text) {
  std::string out;
  for (const char c : text) {
    switch (c) {
      case '&': out += "&amp;"; break;
      case '<': out += "&lt;"; break;
      case '>': out += "&gt;"; break;
      case '\r': out += "&#13;"; break;
      default: out += c;
    }
  }
  return out;
}

std::string escape_attribute(std::string_view text) {
  return replace_all(replace_all(replace_all(escape_text(text), "\"", "&quot;"), "\n", "&#10;"), "\t",
                     "&#9;");
}

}  // namespace cmscheck
