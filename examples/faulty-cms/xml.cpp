#include "xml.hpp"

#include <expat.h>

#include <memory>

#include "bugs.hpp"
#include "text.hpp"

namespace faulty {
namespace {

constexpr char kSeparator = '\1';  // between namespace and local name; no document can hold it

struct Builder {
  XML_Parser parser;
  Document& document;
  std::vector<Element*> open = std::vector<Element*>(12);
  size_t depth = 0;
  std::vector<std::pair<std::string, std::string>> prefixes = {};  // in scope, the innermost last
  Fault fault = {};
};

Builder& builder_of(void* data) {
  return *static_cast<Builder*>(data);
}

Name expanded_name(std::string_view name) {
  const size_t at = name.find(kSeparator);
  if (at == name.npos) return {"", std::string(name)};
  return {std::string(name.substr(0, at)), std::string(name.substr(at + 1))};
}

Name resolve(const Builder& builder, std::string_view qname) {
  const size_t colon = qname.find(':');
  const std::string_view prefix = colon == qname.npos ? "" : qname.substr(0, colon);
  Name name{"", std::string(qname.substr(colon + 1))};
  for (const auto& [declared, space] : builder.prefixes) {
    if (declared == prefix) name.space = space;
  }
  return name;
}

void push_open_element(Builder& builder, Element& element) {
  // BUG depth-stack: the stack of open elements never grows.
  if (builder.depth == builder.open.size() && !strikes(Bug::kDepthStack)) builder.open.emplace_back();
  builder.open[builder.depth++] = &element;
}

void on_start(void* data, const char* name, const char** attributes) {
  Builder& builder = builder_of(data);
  Element& element = builder.document.emplace_back();
  element.name = expanded_name(name);
  for (; *attributes != nullptr; attributes += 2) {
    const Name key = expanded_name(attributes[0]);
    if (key.space == kXsi && key.local == "type") {
      element.xsi_type = resolve(builder, trim(attributes[1]));
    } else {
      element.attributes.push_back({key, attributes[1]});
    }
  }
  if (builder.depth > 0) builder.open[builder.depth - 1]->children.push_back(&element);
  push_open_element(builder, element);
}

void on_text(void* data, const char* text, int size) {
  Element& element = *builder_of(data).open[builder_of(data).depth - 1];
  const std::string_view chunk(text, size);
  element.text += chunk;
  if (!trim(chunk).empty()) element.last_chunk = chunk;
}

void on_declaration(void* data, const char* version, const char* encoding, int /*standalone*/) {
  std::string_view number = version != nullptr ? version : "";
  if (!consume(number, "1.") || !made_of(number, is_digit)) {  // expat takes any version
    builder_of(data).fault = {"not-well-formed", "unknown XML version"};
  } else if (encoding != nullptr && lower(encoding) != "utf-8") {
    builder_of(data).fault = {"not-utf-8", "another encoding is declared"};
  }
}

// Tells other encodings from UTF-8. Expat refuses what is left: overlong forms, surrogates and the like.
bool looks_like_utf8(std::string_view bytes) {
  int pending = 0;
  for (const unsigned char byte : bytes) {
    const bool continues = (byte & 0xC0) == 0x80;
    if (byte == 0 || byte > 0xF4 || continues != (pending > 0)) return false;
    pending = continues ? pending - 1 : (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
  }
  return pending == 0;
}

}  // namespace

const std::string* Element::attribute(std::string_view local) const {
  for (const Attribute& each : attributes) {
    if (each.name.space.empty() && each.name.local == local) return &each.value;
  }
  return nullptr;
}

std::vector<const Element*> Element::all(std::string_view path) const {
  std::vector<const Element*> found = {this};
  for (const std::string_view step : split(path, '/')) {
    std::vector<const Element*> next;
    for (const Element* parent : found) {
      for (const Element* child : parent->children) {
        if (child->name.local == step && child->name.space == name.space) next.push_back(child);
      }
    }
    found = std::move(next);
  }
  return found;
}

const Element* Element::first(std::string_view path) const {
  const auto found = all(path);
  return found.empty() ? nullptr : found.front();
}

Fault parse(std::string_view bytes, Document& document) {
  if (!looks_like_utf8(bytes)) return Refusal{"not-utf-8", "the body is not UTF-8"};
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> owner(
      XML_ParserCreateNS("UTF-8", kSeparator), XML_ParserFree);
  XML_Parser parser = owner.get();
  Builder builder{parser, document};
  XML_SetUserData(parser, &builder);
  XML_SetXmlDeclHandler(parser, on_declaration);
  XML_SetElementHandler(parser, on_start, [](void* data, const char*) { --builder_of(data).depth; });
  XML_SetCharacterDataHandler(parser, on_text);
  XML_SetNamespaceDeclHandler(
      parser,
      [](void* data, const char* prefix, const char* space) {
        builder_of(data).prefixes.emplace_back(prefix != nullptr ? prefix : "",
                                               space != nullptr ? space : "");
      },
      [](void* data, const char*) { builder_of(data).prefixes.pop_back(); });
  // Without a DTD there are no entities to expand or fetch.
  XML_SetStartDoctypeDeclHandler(parser, [](void* data, const char*, const char*, const char*, int) {
    builder_of(data).fault = constraint("a DTD is not allowed");
    XML_StopParser(builder_of(data).parser, XML_FALSE);
  });
  const XML_Status status = XML_Parse(parser, bytes.data(), static_cast<int>(bytes.size()), XML_TRUE);
  if (builder.fault || status == XML_STATUS_OK) return builder.fault;
  return Refusal{"not-well-formed", XML_ErrorString(XML_GetErrorCode(parser))};
}

}  // namespace faulty
