// The oracle's whole verdict beside bare Xerces validation, on the MCPTT starting document. bench/speed.py
// runs it.
#include <benchmark/benchmark.h>

#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/parsers/SAX2XMLReaderImpl.hpp>
#include <xercesc/sax2/DefaultHandler.hpp>
#include <xercesc/util/PlatformUtils.hpp>

#include "harness/tables/suite.hpp"

namespace {

const std::string& document() {
  static const std::string text =
      cmscheck::load_suite({}, {.tables = false}).starts.at("mcptt-service-config").text;
  return text;
}

// One reader, its grammar cached, and no handler but the one that counts errors.
void bare_xerces(benchmark::State& state) {
  using xercesc::XMLUni;
  xercesc::XMLPlatformUtils::Initialize();
  xercesc::SAX2XMLReaderImpl reader;
  xercesc::DefaultHandler handler;
  reader.setErrorHandler(&handler);
  reader.setFeature(XMLUni::fgSAX2CoreValidation, true);
  reader.setFeature(XMLUni::fgXercesUseCachedGrammarInParse, true);
  reader.setFeature(XMLUni::fgXercesLoadSchema, false);
  reader.loadGrammar(SCHEMA, xercesc::Grammar::SchemaGrammarType, true);
  for ([[maybe_unused]] const auto round : state) {
    xercesc::MemBufInputSource source(reinterpret_cast<const XMLByte*>(document().data()), document().size(),
                                      "document");
    source.setCopyBufToStream(false);
    reader.parse(source);
    if (reader.getErrorCount() != 0) return state.SkipWithError("the document is not valid");
  }
}

void oracle(benchmark::State& state) {
  const cmscheck::Context context{.domains = {"example.org"}};
  for ([[maybe_unused]] const auto round : state) {
    if (!cmscheck::judge(document(), cmscheck::editions().front(), context).must_accept())
      return state.SkipWithError("the document is not accepted");
  }
}

BENCHMARK(bare_xerces);
BENCHMARK(oracle);

}  // namespace

BENCHMARK_MAIN();
