#include "oracles/doctype.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <xercesc/framework/XMLAttr.hpp>
#include <xercesc/validators/DTD/DTDEntityDecl.hpp>

#include "common/support/limits.hpp"
#include "common/support/text.hpp"
#include "common/xcap/markup.hpp"
#include "oracles/xerces/reader.hpp"

namespace cmscheck {
namespace {

using namespace xercesc;  // NOLINT(google-build-using-namespace): nearly every name below is theirs

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string_view::npos; at += part.size()) ++count;
  return count;
}

bool refers_to_an_entity(std::string_view text) {
  std::size_t harmless = 0;
  for (const char* start : {"&#", "&amp;", "&lt;", "&gt;", "&quot;", "&apos;"})
    harmless += occurrences(text, start);
  return occurrences(text, "&") > harmless;
}

// Xerces reads a content model by recursion, one level for each parenthesis and worse for each item.
bool has_long_declaration(std::string_view bytes) {
  for (std::size_t at = 0; (at = bytes.find("<!ELEMENT", at)) != std::string_view::npos;) {
    const std::size_t end = std::min(bytes.find('>', at), bytes.size());
    if (end - at > 4 * limits::kDeclarations) return true;
    at = end;
  }
  return false;
}

// One that stands between declarations, as `%name;`.
bool refers_to_a_parameter_entity(std::string_view prolog) {
  for (std::size_t at = 0; (at = prolog.find('%', at)) != std::string_view::npos; ++at) {
    const std::size_t before = prolog.substr(0, at).find_last_not_of(kSpace);
    if (before != std::string_view::npos && (prolog[before] == '[' || prolog[before] == '>')) return true;
  }
  return false;
}

class Expander : public OfflineReader {
 public:
  Expander(std::string_view bytes, Expansion& expansion) : bytes_(bytes), expansion_(expansion) {
    // Names pass through as spelled; the parse of the result judges their namespaces.
    SAX2XMLReaderImpl::setFeature(XMLUni::fgSAX2CoreNameSpaces, false);
    SAX2XMLReaderImpl::setFeature(XMLUni::fgXercesCalculateSrcOfs, true);
  }

 private:
  void exceed(std::string limit) {
    expansion_.excess = std::move(limit);
    throw Stop{};
  }

  void count_declaration() {
    if (++declarations_ <= limits::kDeclarations) return;
    exceed(fmt::format("the DTD has more than the limit of {} declarations", limits::kDeclarations));
  }

  void elementDecl(const DTDElementDecl& /*element*/, bool /*ignored*/) override { count_declaration(); }
  void attDef(const DTDElementDecl& /*element*/, const DTDAttDef& /*attribute*/, bool /*ignored*/) override {
    count_declaration();
  }

  // Bounds the expansion before any of it happens: in a DTD, Xerces' own limit does not apply.
  void entityDecl(const DTDEntityDecl& entity, bool parameter, bool /*ignored*/) override {
    count_declaration();
    expansion_.opaque = parameter || entity.isExternal();
    if (expansion_.opaque) throw Stop{};
    const std::string text = narrow(entity.getValue());
    if (refers_to_an_entity(text))
      exceed("an entity refers to another; the limit on entity expansion is one level");
    entity_bytes_ += text.size() * occurrences(bytes_, fmt::format("&{};", narrow(entity.getName())));
    if (entity_bytes_ > limits::kEntityBytes) {
      exceed(fmt::format("entity expansion passes the limit of {} bytes", limits::kEntityBytes));
    }
  }

  // XML 1.0 section 5.1: after a parameter entity that it has not read, a parser passes over declarations.
  void endIntSubset() override {
    expansion_.opaque = refers_to_a_parameter_entity(bytes_.substr(0, getSrcOffset()));
    if (expansion_.opaque) throw Stop{};
  }

  void write(const std::string& markup) {
    expansion_.document += markup;
    line_ += static_cast<XMLFileLoc>(std::ranges::count(markup, '\n'));
    if (expansion_.document.size() > limits::kDocumentBytes) {
      exceed(fmt::format("the DTD expands the document past the limit of {} bytes", limits::kDocumentBytes));
    }
  }

  void startElement(const XMLElementDecl& element, unsigned /*uri*/, const XMLCh* /*prefix*/,
                    const RefVectorOf<XMLAttr>& attributes, XMLSize_t count, bool empty, bool root) override {
    const std::string catch_up(line() > line_ ? line() - line_ : 0, '\n');
    write(fmt::format("{}<{}", root ? catch_up : "", narrow(element.getFullName())));
    for (XMLSize_t at = 0; at < count; ++at) {
      const XMLAttr& attribute = *attributes.elementAt(at);
      write(fmt::format(" {}=\"{}\"", narrow(attribute.getQName()),
                        escape_attribute(narrow(attribute.getValue()))));
    }
    write(fmt::format("{}{}>", root ? "" : catch_up, empty ? "/" : ""));
  }

  void endElement(const XMLElementDecl& element, unsigned /*uri*/, bool /*root*/,
                  const XMLCh* /*prefix*/) override {
    write(fmt::format("</{}>", narrow(element.getFullName())));
  }

  void docCharacters(const XMLCh* text, XMLSize_t length, bool /*cdata*/) override {
    write(escape_text(narrow(text, length)));
  }

  std::string_view bytes_;
  Expansion& expansion_;
  XMLFileLoc line_ = 1;
  std::size_t declarations_ = 0;
  std::size_t entity_bytes_ = 0;
};

}  // namespace

Expansion expand_doctype(std::string_view bytes) {
  start_xerces();
  Expansion expansion;
  if (has_long_declaration(bytes)) {
    expansion.excess =
        fmt::format("an element declaration passes the limit of {} bytes", 4 * limits::kDeclarations);
  } else {
    Expander(bytes, expansion).read(bytes, expansion.parse);
  }
  return expansion;
}

}  // namespace cmscheck
