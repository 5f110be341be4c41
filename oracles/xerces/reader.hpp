// What the users of Xerces share. Its headers are heavy, so only this folder includes them.
#pragma once

#include <string>
#include <string_view>
#include <xercesc/parsers/SAX2XMLReaderImpl.hpp>
#include <xercesc/sax/Locator.hpp>
#include <xercesc/sax2/DefaultHandler.hpp>

#include "oracles/schema.hpp"

namespace cmscheck {

void start_xerces();
std::string narrow(const XMLCh* text);
std::string narrow(const XMLCh* text, XMLSize_t length);

// A parser that fetches nothing and records the first well-formedness error. Subclasses override the
// scanner's callbacks, which saves the cost of turning them into SAX events.
class OfflineReader : public xercesc::SAX2XMLReaderImpl {
 public:
  // Thrown from a callback to end the parse.
  struct Stop {};

  explicit OfflineReader(xercesc::XMLGrammarPool* grammars = nullptr);

  // False if the reader is not to be used again, as after it was ended early.
  bool read(std::string_view bytes, Parse& result);

 protected:
  Parse& result() { return *result_; }
  XMLFileLoc line() const { return handler_.locator == nullptr ? 1 : handler_.locator->getLineNumber(); }
  // Ends the parse at a fault that Xerces lets pass.
  [[noreturn]] void reject(std::string why);
  void error(unsigned code, const XMLCh* domain, xercesc::XMLErrorReporter::ErrTypes type, const XMLCh* text,
             const XMLCh* system_id, const XMLCh* public_id, XMLFileLoc at_line, XMLFileLoc column) final;
  virtual void invalid(unsigned /*code*/, const XMLCh* /*domain*/, const XMLCh* /*text*/) {}

 private:
  void XMLDecl(const XMLCh* version, const XMLCh* encoding, const XMLCh* standalone,
               const XMLCh* detected) final;

  // Xerces calls back only when it has some handler.
  struct Handler : xercesc::DefaultHandler {
    const xercesc::Locator* locator = nullptr;
    void setDocumentLocator(const xercesc::Locator* given) override { locator = given; }
  };

  Handler handler_;
  Parse* result_ = nullptr;
  bool met_xml_1_1_ = false;  // Xerces would read the next document without a declaration so too
};

}  // namespace cmscheck
