#include "tests/parsers/peers.hpp"

#include <expat.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <libxml/xmlschemas.h>

#include <map>
#include <memory>

#include "common/support/error.hpp"
#include "oracles/schema.hpp"

namespace cmscheck {
namespace {

template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

xmlParserInput* load_nothing(const char* /*url*/, const char* /*id*/, xmlParserCtxt* /*parser*/) {
  return nullptr;
}

xmlParserInput* load_embedded(const char* url, const char* /*id*/, xmlParserCtxt* parser) {
  const std::string text = embedded_schema_text(url + 1);
  xmlParserInputBuffer* buffer =
      xmlParserInputBufferCreateMem(text.data(), static_cast<int>(text.size()), XML_CHAR_ENCODING_NONE);
  xmlParserInput* input = xmlNewIOInputStream(parser, buffer, XML_CHAR_ENCODING_NONE);
  input->filename = reinterpret_cast<char*>(xmlCharStrdup(url));
  return input;
}

xmlSchema* compiled(const std::string& path) {
  static std::map<std::string, Owned<xmlSchema>> schemas;
  if (!schemas.contains(path)) {
    xmlSetExternalEntityLoader(load_embedded);
    const Owned<xmlSchemaParserCtxt> parser(xmlSchemaNewParserCtxt(('/' + path).c_str()),
                                            xmlSchemaFreeParserCtxt);
    schemas.emplace(path, Owned<xmlSchema>(xmlSchemaParse(parser.get()), xmlSchemaFree));
  }
  if (!schemas.at(path)) throw Error("libxml2 does not compile " + path);
  return schemas.at(path).get();
}

// The type of `error` gained a const in libxml2 2.12.
constexpr auto kRecord = [](void* context, auto* error) {
  Opinion& opinion = *static_cast<Opinion*>(context);
  const bool fatal =
      error->level == XML_ERR_FATAL || (error->domain == XML_FROM_NAMESPACE && error->level == XML_ERR_ERROR);
  std::string& text = error->domain == XML_FROM_SCHEMASV ? opinion.invalid
                      : fatal                            ? opinion.ill_formed
                                                         : opinion.warning;
  if (text.empty()) text = error->message == nullptr ? "an error without a message" : error->message;
};

}  // namespace

Opinion ask_libxml2(std::string_view bytes, const std::string& schema) {
  xmlSchema* grammar = schema.empty() ? nullptr : compiled(schema);
  Opinion opinion;
  xmlSetExternalEntityLoader(load_nothing);
  xmlSetStructuredErrorFunc(&opinion, kRecord);
  const Owned<xmlDoc> document(
      xmlReadMemory(bytes.data(), static_cast<int>(bytes.size()), nullptr, nullptr, XML_PARSE_NONET),
      xmlFreeDoc);
  if (!document && opinion.ill_formed.empty()) opinion.ill_formed = "no document";
  if (grammar != nullptr && opinion.ill_formed.empty()) {
    const Owned<xmlSchemaValidCtxt> validator(xmlSchemaNewValidCtxt(grammar), xmlSchemaFreeValidCtxt);
    if (xmlSchemaValidateDoc(validator.get(), document.get()) != 0 && opinion.invalid.empty())
      opinion.invalid = "not valid";
  }
  xmlSetStructuredErrorFunc(nullptr, nullptr);
  return opinion;
}

Opinion ask_expat(std::string_view bytes) {
  // Expat refuses a namespace name that holds the separator, and servers mostly choose a space.
  const Owned<XML_ParserStruct> parser(XML_ParserCreateNS(nullptr, ' '), XML_ParserFree);
  Opinion opinion;
  if (XML_Parse(parser.get(), bytes.data(), static_cast<int>(bytes.size()), XML_TRUE) != XML_STATUS_OK)
    opinion.ill_formed = XML_ErrorString(XML_GetErrorCode(parser.get()));
  return opinion;
}

}  // namespace cmscheck
