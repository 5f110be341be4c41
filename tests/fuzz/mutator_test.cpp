#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>

#include "common/support/error.hpp"
#include "fuzz/mutator/requests.hpp"
#include "fuzz/mutator/spelling.hpp"
#include "fuzz/referee/fault.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck::fuzz {
namespace {

using testing::IsEmpty;

template <typename Visit>
void for_each_start(const Visit& visit) {
  for (const Edition& edition : editions()) {
    const Suite suite = load_suite({&edition}, {.tables = false});
    for (const DocumentType& type : edition.documents) {
      SCOPED_TRACE(edition.name + ' ' + type.name);
      visit(suite.deployment, type, suite.starts.at(type.name).text);
    }
  }
}

std::string meaning_of(const std::string& document) {
  Node root = read_node(document).value();
  const auto normalise = [](Node& node, const auto& again) -> void {
    node.name.prefix.clear();
    std::sort(node.attributes.begin(), node.attributes.end(),
              [](const Property& a, const Property& b) { return a.name.local < b.name.local; });
    for (Node& child : node.children) again(child, again);
  };
  normalise(root, normalise);
  return render_document(root).bytes;
}

TEST(Mutator, DependsOnInputAndSeedAlone) {
  const RequestMutator one({}, {});
  const RequestMutator other({}, {});
  std::set<std::string> distinct;
  std::string input;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random first(seed);
    Random second(seed);
    const std::string next = one.mutate(input, first);
    ASSERT_EQ(next, other.mutate(input, second));
    ASSERT_LE(next.size(), kLongestInput);
    distinct.insert(input = next);
  }
  EXPECT_GT(distinct.size(), 250U);
}

TEST(Mutator, BuildsValidDocumentsFromTheSchemaAlone) {
  for_each_start([](const Deployment& deployment, const DocumentType& type, const std::string& /*start*/) {
    const Builder builder(deployment, type);
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      Random random(seed);
      const std::string document = render_document(builder.make_document(random)).bytes;
      EXPECT_EQ(judge(document, *deployment.edition, deployment.context(type)).kind(), Verdict::Kind::accept)
          << document;
    }
  });
}

// With no corpus and no coverage to help it.
TEST(Mutator, StaysMostlyValidAndBreaksEveryRule) {
  for_each_start([](const Deployment& deployment, const DocumentType& type, const std::string& start) {
    const DocumentMutator mutator(deployment, type);
    std::set<std::string> left;
    for (const Rule* rule : document_rules(type)) left.insert(rule->id);
    Random random(1);
    std::string document;
    int inputs = 0;
    int valid = 0;
    int ill_formed = 0;
    for (; inputs < 500 || (!left.empty() && inputs < 30'000); ++inputs) {
      document = mutator.mutate(inputs % 5 == 0 ? start : document, random);
      const Verdict verdict = judge(document, *deployment.edition, deployment.context(type));
      valid += verdict.schema_valid ? 1 : 0;
      ill_formed += verdict.well_formed ? 0 : 1;
      Outcome outcome;
      outcome.note(verdict);
      for (const std::string& rule : outcome.rules) left.erase(rule);
    }
    EXPECT_THAT(left, IsEmpty());
    EXPECT_GE(valid * 100 / inputs, 40);
    EXPECT_GE(ill_formed * 100 / inputs, 5);
  });
}

TEST(Mutator, RespellingKeepsTheMeaning) {
  const Deployment deployment;
  const std::string start = load_suite(deployment, {.tables = false}).starts.at("mcvideo-ue-config").text;
  const std::string document = replace_all(start, "Helmet camera", "H\u00E9lm &amp; &lt;c&gt; \U0001F692");
  std::string all;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const std::string other = respell(respell(document, std::nullopt, random), std::nullopt, random);
    ASSERT_TRUE(judge(other, *deployment.edition).must_accept()) << other;
    ASSERT_EQ(meaning_of(other), meaning_of(document)) << other;
    all += other;
  }
  for (const char* form : {"<![CDATA[", "&#x", "<!--", "<?note", "xmlns:ns1", "='", "\xEF\xBB\xBF"})
    EXPECT_TRUE(contains(all, form)) << form;
}

TEST(Mutator, CrossoverTakesSubtreesFromTheDonor) {
  const Deployment deployment;
  const std::string start = load_suite(deployment, {.tables = false}).starts.at("mcvideo-ue-config").text;
  const DocumentMutator mutator(deployment, *deployment.edition->find("mcvideo-ue-config"));
  const std::string donor = replace_all(start, "sip:tunnel@", "sip:donated@");
  int grafts = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    grafts += contains(mutator.cross(start, donor, random), "sip:donated@") ? 1 : 0;
  }
  EXPECT_GT(grafts, 0);
}

TEST(Mutator, KeepsToWhatTheTargetHas) {
  const Deployment deployment;
  const RequestMutator mutator(deployment, {"node-operations", "mcptt-service-config"});
  Random random(1);
  std::string input;
  for (int round = 0; round < 500; ++round) {
    input = mutator.mutate(input, random);
    if (!input.empty()) {
      ASSERT_NE(parse_script(input, *deployment.edition).type->name, "mcptt-service-config");
    }
  }
  EXPECT_THROW(RequestMutator(deployment, deployment.edition->document_names()), Error);
}

TEST(Script, ReadsWhatItWrites) {
  const Edition& edition = editions().front();
  const std::string text =
      "%% requests 1 mcvideo-ue-config\n%% PUT\n\n<a>\n</a>\n%% DELETE /~~/a/b\nIf-Match: *\n%% GET";
  const Script script = parse_script(text, edition);
  ASSERT_EQ(script.steps.size(), 3U);
  EXPECT_EQ(script.steps[0].body, "<a>\n</a>");
  EXPECT_EQ(script.steps[1].headers, (Headers{{"If-Match", "*"}}));
  EXPECT_EQ(format_script(script, edition), text);
  EXPECT_THROW(check_script_format("%% requests 2 mcvideo-ue-config", "input"), Error);
}

TEST(Script, DropsWhatCouldLeaveTheRootOrSplitTheRequest) {
  const Script script = parse_script(
      "%% requests 1 mcvideo-ue-config\n%% DELETE /~~/../../x\n%% DELETE /~~/%2e%2E/x\n%% DELETE "
      "/~~/%252e./x\n%% POST\n"
      "%% GET /~~/a b\r#\nHost: elsewhere\nContent-Length: 1\nAccept: a\rb",
      editions().front());
  ASSERT_EQ(script.steps.size(), 1U);
  EXPECT_EQ(script.steps[0].target, "/~~/a%20b%0D%23");
  EXPECT_THAT(script.steps[0].headers, IsEmpty());
}

}  // namespace
}  // namespace cmscheck::fuzz
