#include "oracles/xerces/reader.hpp"

#include <new>
#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/util/OutOfMemoryException.hpp>
#include <xercesc/util/PlatformUtils.hpp>

#include "common/support/text.hpp"

namespace cmscheck {

using xercesc::XMLUni;

void start_xerces() {
  // Never terminated: threads keep their parsers until they end.
  [[maybe_unused]] static const bool started = (xercesc::XMLPlatformUtils::Initialize(), true);
}

std::string narrow(const XMLCh* text) {
  return narrow(text, xercesc::XMLString::stringLen(text));
}

std::string narrow(const XMLCh* text, XMLSize_t length) {
  std::string out(length, '\0');
  for (XMLSize_t at = 0; at < length; ++at) {
    if (text[at] >= 0x80) {
      // A message that Xerces cut short can end in half a character.
      if (text[length - 1] >= 0xD800 && text[length - 1] < 0xDC00) --length;
      const std::string_view units(reinterpret_cast<const char*>(text), length * sizeof(XMLCh));
      return transcode(units, "UTF-16", "UTF-8").value_or("?");
    }
    out[at] = static_cast<char>(text[at]);
  }
  return out;
}

OfflineReader::OfflineReader(xercesc::XMLGrammarPool* grammars)
    : SAX2XMLReaderImpl(xercesc::XMLPlatformUtils::fgMemoryManager, grammars) {
  SAX2XMLReaderImpl::setFeature(XMLUni::fgXercesDisableDefaultEntityResolution, true);
  SAX2XMLReaderImpl::setFeature(XMLUni::fgXercesLoadExternalDTD, false);
  SAX2XMLReaderImpl::setFeature(XMLUni::fgXercesLoadSchema, false);
  SAX2XMLReaderImpl::setFeature(XMLUni::fgXercesSchema, grammars != nullptr);
  SAX2XMLReaderImpl::setFeature(XMLUni::fgSAX2CoreValidation, grammars != nullptr);
  SAX2XMLReaderImpl::setFeature(XMLUni::fgXercesUseCachedGrammarInParse, grammars != nullptr);
  SAX2XMLReaderImpl::setFeature(XMLUni::fgXercesIdentityConstraintChecking, false);
  SAX2XMLReaderImpl::setContentHandler(&handler_);
  SAX2XMLReaderImpl::setErrorHandler(&handler_);
  SAX2XMLReaderImpl::setDTDHandler(&handler_);
}

bool OfflineReader::read(std::string_view bytes, Parse& result) {
  result_ = &result;
  xercesc::MemBufInputSource source(reinterpret_cast<const XMLByte*>(bytes.data()), bytes.size(),
                                    u"document");
  source.setCopyBufToStream(false);
  source.setEncoding(XMLUni::fgUTF8EncodingString);  // whatever it declares; the oracle judges that itself
  try {
    parse(source);
    // After the root element Xerces takes a zero byte for the end of the document.
    const std::size_t zero = bytes.find('\0');
    if (zero != std::string_view::npos && result.outcome == Parse::Outcome::well_formed) {
      result.outcome = Parse::Outcome::ill_formed;
      result.line = line_at(bytes, zero);
      result.error = "invalid character 0x0";
    }
    return result.outcome == Parse::Outcome::well_formed && !met_xml_1_1_;
  } catch (const Stop&) {
  } catch (const xercesc::OutOfMemoryException&) {
    throw std::bad_alloc();
  } catch (const xercesc::XMLException& exception) {
    result.outcome = Parse::Outcome::ill_formed;
    result.error = narrow(exception.getMessage());
  }
  return false;
}

void OfflineReader::XMLDecl(const XMLCh* version, const XMLCh* /*encoding*/, const XMLCh* /*standalone*/,
                            const XMLCh* /*detected*/) {
  const std::string text = narrow(version);
  met_xml_1_1_ = text == "1.1";
  // Xerces takes whatever starts with "1.".
  if (!text.starts_with("1.") || !made_of(std::string_view(text).substr(2), is_digit))
    reject(quote(text) + " is no version of XML");
}

void OfflineReader::reject(std::string why) {
  result_->outcome = Parse::Outcome::ill_formed;
  result_->line = static_cast<int>(line());
  result_->error = std::move(why);
  throw Stop{};
}

void OfflineReader::error(unsigned code, const XMLCh* domain, xercesc::XMLErrorReporter::ErrTypes type,
                          const XMLCh* text, const XMLCh* /*system_id*/, const XMLCh* /*public_id*/,
                          XMLFileLoc at_line, XMLFileLoc /*column*/) {
  if (type == ErrType_Error) invalid(code, domain, text);
  if (type != ErrType_Fatal || result_->outcome != Parse::Outcome::well_formed) return;
  result_->outcome = Parse::Outcome::ill_formed;
  result_->line = std::max(static_cast<int>(at_line), 1);
  result_->error = narrow(text);
}

}  // namespace cmscheck
