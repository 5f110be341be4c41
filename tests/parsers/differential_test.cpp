// The oracle beside libxml2 and Expat, on hand-made edge cases and on the mutator's inputs.
// CMSCHECK_PARSER_ROUNDS multiplies the number of mutated inputs and of sampled cases, and
// CMSCHECK_PARSER_SEED picks others.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <utility>

#include "common/support/files.hpp"
#include "fuzz/mutator/requests.hpp"
#include "fuzz/mutator/spelling.hpp"
#include "harness/tables/suite.hpp"
#include "oracles/names.hpp"
#include "oracles/schema_model.hpp"
#include "tests/parsers/comparison.hpp"
#include "tests/parsers/peers.hpp"

namespace cmscheck {
namespace {

using fuzz::Random;

std::size_t setting(const char* name) {
  const char* text = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): there is one thread
  return text == nullptr ? 1 : std::stoul(text);
}

// `\xNN` is a byte, and `{N*text}` is the text N times.
std::string expand(const std::string& line) {
  std::string out;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line.compare(at, 2, "\\x") == 0) {
      out += static_cast<char>(std::stoi(line.substr(at + 2, 2), nullptr, 16));
      at += 3;
    } else if (line[at] == '{' && is_digit(line[at + 1])) {
      const std::size_t star = line.find('*', at);
      const std::size_t end = line.find('}', star);
      out += join(Strings(std::stoul(line.substr(at + 1)), line.substr(star + 1, end - star - 1)), "");
      at = end;
    } else {
      out += line[at];
    }
  }
  return out;
}

// The lines under a heading of edges.txt.
const Strings& edges(const std::string& heading) {
  static const auto sections = [] {
    std::map<std::string, Strings> all;
    std::string current;
    for (const std::string& line : split(read_file(SOURCE_DIR "/tests/parsers/edges.txt"), '\n')) {
      if (line.starts_with("== ")) {
        current = line.substr(3);
      } else if (!line.empty()) {
        all[current].push_back(line);
      }
    }
    return all;
  }();
  return sections.at(heading);
}

// Small valid documents with a gap, written `$`, and the heading of what goes there.
struct Frame {
  std::string heading;
  std::string type;
  std::string text;
};

std::string service(const std::string& params) {
  return "<service-configuration-info xmlns='urn:3gpp:ns:mcvideoServiceConfig:1.0'>"
         "<service-configuration-params domain='example.org'>" +
         params + "</service-configuration-params></service-configuration-info>";
}

const Suite& base_suite() {
  static const Suite suite = load_suite(Deployment{}.with_every_type(), {.tables = false});
  return suite;
}

std::vector<Frame> frames() {
  const auto video = [](const char* heading, std::string text) {
    return Frame{heading, "mcvideo-service-config", std::move(text)};
  };
  const auto extension = [&](const char* heading, const std::string& xml) {
    return video(heading, service("<common><anyExt>" + xml + "</anyExt></common>"));
  };
  const auto start = [](const char* heading, const char* type, const std::string& from, const char* to) {
    std::string text = base_suite().starts.at(type).text;
    EXPECT_TRUE(contains(text, from)) << "the starting document of " << type << " has no " << from;
    return Frame{heading, type, text.replace(text.find(from), from.size(), to)};
  };
  const char* ue = "mcvideo-ue-config";
  const char* profile = "mcvideo-user-profile";
  const std::string plain = service("<common/>");
  return {
      video("prologs", '$' + plain),
      video("prologs", '$' + service("<common><anyExt><a b='&e;'>&e;</a></anyExt></common>")),
      video("prologs", '$' + service("<common><anyExt><a>\xC2\x80</a></anyExt></common>")),
      video("prologs", '$' + service("<common><anyExt><a\xC2\x85/></anyExt></common>")),
      video("content", plain + '$'),
      video("content", service("<common>$</common>")),
      video("content", service("<common><min-length-alias>4$</min-length-alias></common>")),
      start("content", profile, "<Common ", "<Pre-selected-indication>$</Pre-selected-indication><Common "),
      start("content", profile, "<cp:identity>", "<cp:sphere value='a'>$</cp:sphere><cp:identity>"),
      extension("content", "$"),
      extension("content", "<a>$</a>"),
      extension("content", "<a b='$'/>"),
      extension("attributes", "<a $/>"),
      video("attributes", service("<common $/>")),
      video("attributes", service("<common><min-length-alias $>4</min-length-alias></common>")),
      start("attributes", ue, " xml:lang=\"en\"", " $"),
      start("attributes", profile, "<Common ", "<Common $ "),
      start("attributes", profile, "<cp:one ", "<cp:one $ "),
      extension("names", "<$/>"),
      extension("names", "<a $=''/>"),
      extension("names", "<$:a xmlns:$='urn:a'/>"),
      extension("names", "<p:$ xmlns:p='urn:a'/>"),
      extension("names", "<?$ a?>"),
      start("names", profile, "<cp:rule ", "<cp:rule id='$'/><cp:rule "),
      extension("uris", "<a xmlns='$'/>"),
      extension("uris", "<a xmlns:p='$'/>"),
      start("uris", profile, "https://gms1.example.org/", "$"),
      start("uris", profile, "<cp:identity>", "<cp:identity><cp:one id='$'/>"),
      video("numbers", service("<common><min-length-alias>$</min-length-alias></common>")),
      start("numbers", ue, ">2<", ">$<"),
      start("numbers", ue, ">401722<", ">$<"),
      start("numbers", profile, "index=\"1\">", "index='$'>"),
      start("numbers", profile, ">48<", ">$<"),
      start("numbers", profile, ">4<", ">$<"),
      start("numbers", profile, "<Status>true", "<Status>$"),
      start("numbers", profile, "5F</User-Info-ID>", "$</User-Info-ID>"),
      start("durations", "mcptt-service-config", ">PT30S<", ">$<"),
      start("durations", "mcdata-user-profile", "<MaxTime1To1>PT600S<", "<MaxTime1To1>$<"),
      start("times", profile, "<cp:identity>",
            "<cp:validity><cp:from>$</cp:from><cp:until>$</cp:until></cp:validity><cp:identity>"),
      start("languages", ue, "xml:lang=\"en\"", "xml:lang='$'"),
      start("languages", ue, "<common ", "<common xml:lang='$' "),
      extension("languages", "<a xml:lang='$'/>"),
  };
}

TEST(Parsers, AgreeOnEdgeCases) {
  Comparison comparison;
  const Edition& edition = editions().front();
  std::size_t number = 0;
  for (const Frame& frame : frames()) {
    const std::size_t before = comparison.to_accept + comparison.to_refuse;
    for (const std::string& edge : edges(frame.heading)) {
      comparison.document(replace_all(frame.text, "$", expand(edge)), edition, *edition.find(frame.type),
                          fmt::format("frame {}: {}", number, edge));
    }
    EXPECT_GT(comparison.to_accept + comparison.to_refuse, before) << "frame " << number;
    ++number;
  }
  const std::string& start = base_suite().starts.at("mcvideo-ue-config").text;
  for (const char* heading : {"content", "attributes", "names", "prologs"}) {
    for (const std::string& edge : edges(heading)) {
      for (const char* body : {"$", "$<a/>", "<a>$</a>", "<a $/>", "<$/>"})
        comparison.element_body(replace_all(body, "$", expand(edge)), start);
      for (const char* body : {"'$'", "\"$\"", "'a'$"})
        comparison.attribute_body(replace_all(body, "$", expand(edge)), start);
    }
  }
  comparison.report();
}

// No rule of TS 24.484 looks at an extension element outside its place, so there its type alone decides.
TEST(Parsers, AgreeOnValuesThatOnlyTheSchemaJudges) {
  Comparison comparison;
  const Edition& edition = editions().back();
  const Suite suite = load_suite(Deployment{&edition}.with_every_type(), {.tables = false});
  Strings tried;
  for (const DocumentType& type : edition.documents) {
    std::string frame = suite.starts.at(type.name).text;
    frame.insert(frame.rfind("</"), "<anyExt>$</anyExt>");
    for (const ElementDecl* element : schema_model(type.schema).globals) {
      const std::string builtin = element->type->value ? element->type->value->builtin : "";
      if (builtin.empty() || has(tried, builtin)) continue;
      tried.push_back(builtin);
      for (const std::string& edge : edges(builtin == "duration" ? "durations"
                                           : builtin == "anyURI" ? "uris"
                                                                 : "numbers")) {
        const std::string xml = fmt::format("<{0}>{1}</{0}>", element->name, expand(edge));
        comparison.document(replace_all(frame, "$", xml), edition, type,
                            fmt::format("{}: {}", builtin, edge));
      }
    }
  }
  comparison.report();
  EXPECT_TRUE(has(tried, "duration"));
  EXPECT_GT(comparison.to_accept, 20U);
}

TEST(Parsers, AgreeOnEveryCharacterOfAName) {
  for (char32_t c = 0x80; c < 0xFFFE; ++c) {
    const std::string_view unit(reinterpret_cast<const char*>(&c), sizeof c);
    const std::string character = transcode(unit, "WCHAR_T", "UTF-8").value_or("?");
    for (const std::string& name : {character, 'a' + character})
      ASSERT_EQ(is_name_in_every_edition(name), ask_expat('<' + name + "/>").ill_formed.empty()) << name;
  }
}

// The tables are written without the oracle, so a case could demand what the oracle leaves open.
void expect_undisputed(const Case& item, const Step& step, const std::string& document) {
  const auto succeeds = [](const Outcome& outcome) {
    return outcome.is_success() || outcome.kind == Outcome::Kind::open;
  };
  const auto names = [&](const char* error) {
    return step.expect.size() == 1 && has(step.expect[0].errors, error) &&
           std::ranges::none_of(step.warn, succeeds);
  };
  const Opinion libxml2 = ask_libxml2(document, item.start->type->schema);
  const Opinion expat = ask_expat(document);
  if (step.warn.empty() && std::ranges::all_of(step.expect, &Outcome::is_success)) {
    EXPECT_EQ(libxml2.ill_formed + libxml2.warning + libxml2.invalid + expat.ill_formed, "") << item.id;
  } else if (names("not-well-formed")) {
    EXPECT_FALSE(libxml2.ill_formed.empty() || expat.ill_formed.empty()) << item.id;
  } else if (names("schema-validation-error")) {
    EXPECT_NE(libxml2.ill_formed + libxml2.invalid, "") << item.id;
  }
}

TEST(Parsers, AgreeWithTheCaseTables) {
  const std::size_t stride = std::max<std::size_t>(20 / setting("CMSCHECK_PARSER_ROUNDS"), 1);
  std::size_t seen = 0;
  std::size_t compared = 0;
  for (const Edition& edition : editions()) {
    const Suite suite = load_suite(Deployment{&edition}.with_every_type(), {});
    for (const Case& item : suite.cases) {
      const bool generic = &edition == &editions().front() && item.requirement->clause == "rfc4825";
      if (++seen % stride != 0 && !generic) continue;
      std::string document = item.start->text;
      for (const Step& step : item.steps) {
        if (step.effect != Step::Effect::stores || step.elsewhere) continue;
        const std::string before = std::exchange(document, step.on_node ? step.document() : step.body.text());
        // For a node that is refused, a table may give the body and not the document that would result.
        if (step.on_node && document == before) continue;
        expect_undisputed(item, step, document);
        ++compared;
      }
    }
  }
  fmt::print("{} documents\n", compared);
  EXPECT_GT(compared, 400U);
}

TEST(Parsers, AgreeOnMutatedDocuments) {
  Comparison comparison;
  Random random(setting("CMSCHECK_PARSER_SEED"));
  for (const Edition& edition : editions()) {
    const Suite suite = load_suite(Deployment{&edition}.with_every_type(), {.tables = false});
    for (const DocumentType& type : edition.documents) {
      const fuzz::DocumentMutator mutator(suite.deployment, type);
      std::string document;
      for (std::size_t round = 0; round < 100 * setting("CMSCHECK_PARSER_ROUNDS"); ++round) {
        document = mutator.mutate(round % 5 == 0 ? suite.starts.at(type.name).text : document, random);
        comparison.document(document, edition, type);
        comparison.document(mutator.damage(document, random), edition, type);
      }
    }
  }
  comparison.report();
  EXPECT_GT(comparison.to_accept, 200U);
  EXPECT_GT(comparison.to_refuse, 1000U);
}

// Most changes to a long document fall into its ordinary parts, so these are short.
TEST(Parsers, AgreeOnMutatedEdgeCases) {
  Comparison comparison;
  Random random(setting("CMSCHECK_PARSER_SEED"));
  const Edition& edition = editions().front();
  for (const Frame& frame : frames()) {
    const Strings& forms = edges(frame.heading);
    for (std::size_t round = 0; round < 120 * setting("CMSCHECK_PARSER_ROUNDS"); ++round) {
      const std::string form = expand(random.pick(forms));
      if (form.size() > 1000) continue;
      const std::string edge = fuzz::mutate_bytes(form, fuzz::xml_tokens(), random);
      comparison.document(replace_all(frame.text, "$", edge), edition, *edition.find(frame.type),
                          frame.heading + ": " + edge);
    }
  }
  comparison.report();
  EXPECT_GT(comparison.to_accept, 200U);
}

TEST(Parsers, AgreeOnMutatedNodeBodies) {
  Comparison comparison;
  Random random(setting("CMSCHECK_PARSER_SEED"));
  const fuzz::RequestMutator mutator({}, {});
  const std::string& start = base_suite().starts.at("mcvideo-ue-config").text;
  std::string input;
  for (std::size_t round = 0; round < 1500 * setting("CMSCHECK_PARSER_ROUNDS"); ++round) {
    const std::string before = input;
    input = mutator.mutate(input, random);
    for (const fuzz::Step& step : fuzz::parse_script(input, editions().front()).steps) {
      if (step.method != "PUT" || !step.on_node() || contains(before, step.body)) continue;
      comparison.element_body(step.body, start);
      comparison.attribute_body(step.body, start);
    }
  }
  comparison.report();
  EXPECT_GT(comparison.to_accept, 10U);
}

}  // namespace
}  // namespace cmscheck
