#include "oracles/schema.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <list>
#include <map>
#include <set>
#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/framework/XMLAttr.hpp>
#include <xercesc/framework/XMLGrammarPoolImpl.hpp>
#include <xercesc/framework/XMLValidityCodes.hpp>
#include <xercesc/sax/SAXParseException.hpp>
#include <xercesc/util/XMLEntityResolver.hpp>

#include "common/support/embedded.hpp"
#include "common/support/error.hpp"
#include "common/support/limits.hpp"
#include "oracles/xerces/model.hpp"
#include "oracles/xerces/reader.hpp"

namespace cmscheck {
namespace {

using namespace xercesc;  // NOLINT(google-build-using-namespace): nearly every name below is theirs

// Feeds Xerces the documents of one schema from a Source.
class SchemaLoader : public XMLEntityResolver, public DefaultHandler {
 public:
  explicit SchemaLoader(const Schema::Source& source) : source_(source) {}

  void load(const std::string& path, XMLGrammarPool& grammars) {
    SAX2XMLReaderImpl reader(XMLPlatformUtils::fgMemoryManager, &grammars);
    reader.setFeature(XMLUni::fgXercesDisableDefaultEntityResolution, true);
    reader.setXMLEntityResolver(this);
    reader.setErrorHandler(this);
    const bool loaded = reader.loadGrammar(*open(path), Grammar::SchemaGrammarType, true) != nullptr;
    if (!loaded || !errors_.empty()) throw Error(fmt::format("schema {} does not compile{}", path, errors_));
  }

 private:
  using DefaultHandler::resolveEntity;

  std::unique_ptr<InputSource> open(const std::string& path) {
    const std::string& text = texts_.emplace_back(source_(path));
    return std::make_unique<MemBufInputSource>(reinterpret_cast<const XMLByte*>(text.data()), text.size(),
                                               path.c_str());
  }

  InputSource* resolveEntity(XMLResourceIdentifier* resource) override {
    const std::filesystem::path base = narrow(resource->getBaseURI());
    return open((base.parent_path() / narrow(resource->getSystemId())).lexically_normal()).release();
  }

  void fatalError(const SAXParseException& exception) override { error(exception); }
  void error(const SAXParseException& exception) override {
    errors_ += fmt::format("\n{}:{}: {}", narrow(exception.getSystemId()), exception.getLineNumber(),
                           narrow(exception.getMessage()));
  }

  const Schema::Source& source_;
  std::list<std::string> texts_;
  std::string errors_;
};

Complaint::About classify(unsigned code, const XMLCh* domain) {
  using About = Complaint::About;
  if (XMLString::equals(domain, XMLUni::fgExceptDomain)) return About::value;
  if (!XMLString::equals(domain, XMLUni::fgValidityDomain)) return About::other;
  switch (code) {
    case XMLValid::ElementNotValidForContent:
    case XMLValid::NotEnoughElemsForCM:
    case XMLValid::EmptyNotValidForContent:
    case XMLValid::SimpleTypeHasChild: return About::content;
    case XMLValid::DatatypeError: return About::value;
    case XMLValid::AttNotDefinedForElement:
    case XMLValid::RequiredAttrNotProvided: return About::attribute_set;
    case XMLValid::NoCharDataInCM: return About::text;
    case XMLValid::ElementNotDefined:
    case XMLValid::ElementNotQualified:
    case XMLValid::GrammarNotFound: return About::undeclared;
    default: return About::other;
  }
}

// Notes which element each validity error is about.
class ValidatingReader : public OfflineReader {
 public:
  explicit ValidatingReader(XMLGrammarPool* grammars)
      : OfflineReader(grammars), validating_(grammars != nullptr) {}

  bool stopped_at_a_foreign_root() const { return foreign_root_; }

 private:
  static constexpr std::size_t kMostComplaints = 20'000;
  static constexpr std::size_t kAttributesThatXercesKeeps = 28;

  void startDocument() override {
    OfflineReader::startDocument();
    open_.clear();
    started_ = 0;
    placed_ = 0;
  }

  void invalid(unsigned code, const XMLCh* domain, const XMLCh* text) override {
    std::vector<Complaint>& complaints = result().complaints;
    if (complaints.size() < kMostComplaints) {
      complaints.push_back({classify(code, domain), open_.empty() ? 0 : open_.back(), narrow(text)});
    }
  }

  // Xerces loses the attribute at which its set of them grows, and then takes a second one of that name.
  void reject_repeated(const RefVectorOf<XMLAttr>& attributes, XMLSize_t count) {
    std::set<std::pair<unsigned, std::u16string_view>> seen;
    for (XMLSize_t at = 0; at < count; ++at) {
      const XMLAttr& attribute = *attributes.elementAt(at);
      if (!seen.emplace(attribute.getURIId(), attribute.getName()).second)
        reject(fmt::format("attribute '{}' is given twice", narrow(attribute.getQName())));
    }
  }

  // What Xerces finds in a start tag it reports before it reports the element.
  void startElement(const XMLElementDecl& declaration, unsigned /*uri*/, const XMLCh* prefix,
                    const RefVectorOf<XMLAttr>& attributes, XMLSize_t count, bool empty, bool root) override {
    // Under a root of no known namespace Xerces lets a table of its own fall behind the depth, and writes
    // past its end when a known namespace turns up 32 or more levels down.
    foreign_root_ = root && validating_ && declaration.getObjectType() != XMLElementDecl::Schema;
    if (foreign_root_) throw Stop{};
    // Xerces takes that prefix as bound, which Namespaces in XML says it never is.
    if (prefix != nullptr && *prefix == u'x' && std::u16string_view(prefix) == u"xmlns")
      reject("an element cannot have the prefix 'xmlns'");
    if (count > kAttributesThatXercesKeeps) reject_repeated(attributes, count);
    for (std::vector<Complaint>& complaints = result().complaints; placed_ < complaints.size(); ++placed_) {
      Complaint& complaint = complaints[placed_];
      if (complaint.about == Complaint::About::text) continue;
      complaint.element = started_;
      if (complaint.about == Complaint::About::value) complaint.about = Complaint::About::attribute_value;
    }
    if (!empty) open_.push_back(started_);
    ++started_;
  }

  void endElement(const XMLElementDecl& /*declaration*/, unsigned /*uri*/, bool /*root*/,
                  const XMLCh* /*prefix*/) override {
    placed_ = result().complaints.size();
    open_.pop_back();
  }

  void docCharacters(const XMLCh* /*text*/, XMLSize_t /*length*/, bool /*cdata*/) override {}
  void ignorableWhitespace(const XMLCh* /*text*/, XMLSize_t /*length*/, bool /*cdata*/) override {}

  void doctypeDecl(const DTDElementDecl& /*root*/, const XMLCh* /*public_id*/, const XMLCh* /*system_id*/,
                   bool /*internal*/, bool /*external*/) override {
    result().outcome = Parse::Outcome::has_doctype;
    throw Stop{};
  }

  std::vector<std::size_t> open_;
  bool validating_;
  bool foreign_root_ = false;
  std::size_t started_ = 0;
  std::size_t placed_ = 0;  // complaints before this one have their element
};

// A reader for one document after another, since making one costs as much as a parse.
class KeptReader {
 public:
  // Xerces keeps every name and namespace that it meets, so a long-lived process starts afresh now and then.
  bool is_worn() const { return bytes_read_ > limits::kDocumentBytes; }

  Parse read(std::string_view bytes, XMLGrammarPool* grammars) {
    bytes_read_ += bytes.size();
    std::unique_ptr<ValidatingReader> reader = std::move(reader_);
    if (!reader) reader = std::make_unique<ValidatingReader>(grammars);
    Parse result;
    if (reader->read(bytes, result)) {
      reader_ = std::move(reader);
    } else if (reader->stopped_at_a_foreign_root()) {
      Parse whole = parse_without_schema(bytes);
      whole.complaints = std::move(result.complaints);
      return whole;
    }
    return result;
  }

 private:
  std::unique_ptr<ValidatingReader> reader_;
  std::size_t bytes_read_ = 0;
};

}  // namespace

struct Schema::Compiled {
  XMLGrammarPoolImpl grammars;
  KeptReader reader;

  static std::unique_ptr<Compiled> from(const std::string& path, const Source& source) {
    start_xerces();
    auto compiled = std::make_unique<Compiled>();
    SchemaLoader(source).load(path, compiled->grammars);
    return compiled;
  }
};

Schema::Schema(std::string path, Source source)
    : path_(std::move(path)), source_(std::move(source)), compiled_(Compiled::from(path_, source_)) {}

Schema::~Schema() = default;

Parse Schema::parse(std::string_view bytes) {
  if (compiled_->reader.is_worn()) compiled_ = Compiled::from(path_, source_);
  return compiled_->reader.read(bytes, &compiled_->grammars);
}

void Schema::describe(SchemaModel& model) {
  bool changed = false;
  copy_model(*compiled_->grammars.getXSModel(changed), model);
}

std::string embedded_schema_text(const std::string& path) {
  return std::string(oracle_files().at("schemas/" + path));
}

Schema& embedded_schema(const std::string& path) {
  thread_local std::map<std::string, Schema> schemas;
  const auto found = schemas.find(path);
  return found != schemas.end() ? found->second
                                : schemas.try_emplace(path, path, embedded_schema_text).first->second;
}

Parse parse_without_schema(std::string_view bytes) {
  start_xerces();
  thread_local KeptReader kept;
  if (kept.is_worn()) kept = {};
  return kept.read(bytes, nullptr);
}

}  // namespace cmscheck
