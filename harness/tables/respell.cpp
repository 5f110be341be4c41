#include "harness/tables/respell.hpp"

#include <fmt/core.h>

#include "common/support/error.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"

namespace cmscheck {
namespace {

std::string without_declaration(std::string_view document) {
  if (!document.starts_with("<?xml ") || !contains(document, "?>")) return std::string(document);
  document.remove_prefix(document.find("?>") + 2);
  return std::string(document.substr(std::min(document.find_first_not_of(kSpace), document.size())));
}

// A configured value may hold characters that Latin-1 lacks. They become character references.
std::string within_latin_1(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const std::size_t length = std::max<std::size_t>(utf8_length(text), 1);
    unsigned code = static_cast<unsigned char>(text[0]) & (0x7FU >> length);
    for (const char c : text.substr(1, length - 1))
      code = (code << 6U) | (static_cast<unsigned char>(c) & 0x3FU);
    out += code > 0xFF ? fmt::format("&#{};", code) : std::string(text.substr(0, length));
    text.remove_prefix(length);
  }
  return out;
}

std::string encoded(std::string_view document, const char* declared, const char* encoding,
                    std::string_view mark = "") {
  // A fragment has no declaration to say it in.
  const std::string text = declared == nullptr || !document.starts_with("<?xml ")
                               ? without_declaration(document)
                               : fmt::format("<?xml version=\"1.0\" encoding=\"{}\"?>\n{}", declared,
                                             without_declaration(document));
  const auto bytes =
      transcode(std::string_view(encoding) == "ISO-8859-1" ? within_latin_1(text) : text, "UTF-8", encoding);
  if (!bytes) throw Error(fmt::format("the document has characters that {} lacks", encoding));
  return std::string(mark) + *bytes;
}

void drop_indentation(pugi::xml_node element) {
  if (element.find_child([](pugi::xml_node child) { return child.type() == pugi::node_element; }).empty())
    return;
  for (pugi::xml_node child = element.first_child(); !child.empty();) {
    const pugi::xml_node next = child.next_sibling();
    if (child.type() == pugi::node_pcdata && trim(child.value()).empty()) element.remove_child(child);
    child = next;
  }
}

// Gives the root's default namespace a prefix, as far down as that namespace is the default.
void add_prefix(pugi::xml_node element, bool root) {
  if (!root && !element.attribute("xmlns").empty()) return;
  if (root) element.attribute("xmlns").set_name("xmlns:mc");
  if (prefix_of(element.name()).empty()) element.set_name(fmt::format("mc:{}", element.name()).c_str());
  for (const pugi::xml_node child : element.children()) {
    if (child.type() == pugi::node_element) add_prefix(child, false);
  }
}

std::string with_single_quotes(std::string text) {
  for (std::size_t open = 0; (open = text.find("=\"", open)) != std::string::npos;) {
    const std::size_t close = text.find('"', ++open + 1);
    if (close == std::string::npos) break;
    if (text.find('\'', open) > close) text[open] = text[close] = '\'';
    open = close;
  }
  return text;
}

}  // namespace

const Strings& spelling_names() {
  static const Strings names = {"bom",           "crlf",   "no-declaration", "compact", "prefixed",
                                "single-quotes", "utf-16", "utf-16be",       "latin-1", "latin-1-undeclared"};
  return names;
}

std::string respell(std::string_view document, std::string_view form) {
  if (form == "bom") return std::string(kUtf8Bom).append(document);
  if (form == "crlf") return replace_all(document, "\n", "\r\n");
  if (form == "no-declaration") return without_declaration(document);
  if (form == "single-quotes") return with_single_quotes(std::string(document));
  if (form == "utf-16") return encoded(document, "UTF-16", "UTF-16LE", "\xFF\xFE");
  if (form == "utf-16be") return encoded(document, "UTF-16", "UTF-16BE", "\xFE\xFF");
  if (form == "latin-1") return encoded(document, "ISO-8859-1", "ISO-8859-1");
  if (form == "latin-1-undeclared") return encoded(document, nullptr, "ISO-8859-1");
  const Markup markup(document);
  if (!markup.complete())
    throw Error(fmt::format("only a well-formed document can be respelled as {}", form));
  if (form == "prefixed") add_prefix(markup.root(), true);
  if (form == "compact") {
    for (const pugi::xml_node element : markup.elements()) drop_indentation(element);
  }
  return markup.str();
}

}  // namespace cmscheck
