#include "harness/tables/selection.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

const std::string kHead = "requirement: 9.4.2.6/alias-length-range\ngroup: mine\n";

Suite load_with(const std::string& table) {
  const TemporaryFolder folder;
  folder.write("mine.yaml", table);
  return load_suite({}, {folder.path()});
}

TEST(Tables, ExpandForEachIntoNamedCases) {
  const Suite suite = load_with(
      "requirement: 9.4.2.6/prose-priority-range\ngroup: mine\nreadings: [prose-range]\n"
      "for-each: [mcvideo-private-call-signalling, mcvideo-private-call-media]\n"
      "set: off-network/default-prose-per-packet-priority/$each\n"
      "cases:\n  text: {value: a<$$, expect: schema-error}\n  node: {value: 12, via: node, expect: {refuse: "
      "any}}\n");
  EXPECT_EQ(suite.cases.size(), load_suite({}).cases.size() + 4);
  const Case* text = suite.find("9.4.2.6/prose-priority-range/mine/mcvideo-private-call-media/text");
  ASSERT_NE(text, nullptr);
  EXPECT_THAT(text->steps[0].body.text(), HasSubstr("<mcvideo-private-call-media>a&lt;$</"));
  const Case* node = suite.find("9.4.2.6/prose-priority-range/mine/mcvideo-private-call-media/node");
  ASSERT_NE(node, nullptr);
  EXPECT_EQ(node->steps[0].body.text(), "<mcvideo-private-call-media>12</mcvideo-private-call-media>");
  EXPECT_THAT(node->features, testing::ElementsAre("mcvideo-service-config", "node-operations"));
}

TEST(Tables, ABadOneIsRefusedWithFileLineAndCause) {
  const std::string set = "set: common/min-length-alias, value: 11";
  const std::vector<std::pair<std::string, std::string>> tables = {
      {"requirment: x\n", ":1: unknown key \"requirment\"; did you mean \"requirement\"?"},
      {"requirement: 9.4.2.6/alias-lenght-range\ncases: {}\n",
       ":1: in the edition base, unknown requirement"},
      {"format: 2\n", ":1: format 2 needs a later cmscheck"},
      {"a: [\n", ":1: not YAML: the bracket"},
      {",\n", ":1: not YAML"},
      {"set: @domain\n", ":1: not YAML: unknown token (a value that starts with @ needs quotes)"},
      {kHead + "cases:\n  a: {unless-same: x, expect: accept}\n", ":4: `unless-same` takes [TEXT, TEXT]"},
      {"a: 1\na: 2\n", ":2: \"a\" is given twice"},
      {"- a\n", ":1: expected a map"},
      {kHead + "cases: {}\n", ":3: the table has no cases"},
      {kHead + "readings: [nonesuch]\ncases:\n  a: {" + set + ", expect: accept}\n",
       ":3: unknown reading \"nonesuch\""},
      {kHead + "cases:\n  a: {set: common/min-lenght-alias, value: 1, expect: accept}\n",
       ":4: \"common/min-lenght-alias\" matches nothing"},
      {kHead + "cases:\n  a: {rewrite: [nonesuch, x], expect: accept}\n", ":4: `rewrite` matches nothing"},
      {kHead + "cases:\n  a: {set: common/min-length-alias, expect: accept}\n",
       ":4: `set` needs a `value` or `xml`"},
      {kHead + "cases:\n  a: {value: 300, expect: accept}\n", ":4: `value` needs an edit"},
      {kHead + "cases:\n  a: {" + set + "}\n", ":4: `expect` is missing"},
      {kHead + "cases:\n  a: {" + set + ", expect: acept}\n",
       ":4: unknown outcome \"acept\"; did you mean \"accept\"?"},
      {kHead + "cases:\n  a: {" + set + "$domian, expect: accept}\n", ":4: unknown variable \"domian\""},
      {kHead + "cases:\n  a b: {" + set + ", expect: accept}\n", ":4: the ID"},
      {kHead + "cases:\n  a: {headers: {X: \"a\\r\\nY: b\"}, expect: accept}\n",
       ":4: the header \"X\" has a character"},
      {kHead + "cases:\n  a: {uri: ../admin, expect: accept}\n", ":4: `uri` is what follows the XCAP root"},
      {kHead + "cases:\n  a: {" + set + ", expect: accept}\n  b: {" + set + ", expect: open}\n",
       ":5: 9.4.2.6/alias-length-range/mine/b sends the same requests as"},
      {"requirement: 9.4.2.6/schema\ncases:\n  starting-document: {expect: accept}\n",
       ":3: the ID 9.4.2.6/schema/starting-document is taken"},
  };
  for (const auto& [table, message] : tables) {
    EXPECT_THAT(error_of([text = table] { load_with(text); }), HasSubstr("mine.yaml" + message)) << table;
  }
}

TEST(Tables, LoadTheSameAsEditorsSaveThem) {
  const std::string table =
      kHead +
      "cases:\n  a:\n    append: common\n    xml: |\n      <!-- \xC3\xA9\n      -->\n    expect: accept\n";
  const auto body = [](const std::string& bytes) {
    return load_with(bytes).find("9.4.2.6/alias-length-range/mine/a")->steps[0].body.text();
  };
  const std::string wanted = body(table);
  EXPECT_EQ(body("\xEF\xBB\xBF" + replace_all(table, "\n", "\r\n")), wanted);
  EXPECT_EQ(body(*transcode(table, "UTF-8", "UTF-16")), wanted);
  EXPECT_EQ(body(*transcode(table, "UTF-8", "UTF-16BE")), wanted);
  EXPECT_THAT(error_of([&] { body(*transcode(table, "UTF-8", "ISO-8859-1")); }),
              HasSubstr("mine.yaml:7: byte \\xe9 is not UTF-8"));
}

TEST(Selection, ShardsPartitionTheSuite) {
  std::map<const Case*, int> times;
  for (std::size_t index = 1; index <= 3; ++index) {
    for (const Case* item : select_cases(suite_of(), {.shard = Shard{index, 3}}).cases) ++times[item];
  }
  EXPECT_EQ(times.size(), suite_of().cases.size());
  EXPECT_THAT(times, testing::Each(testing::Pair(testing::_, 1)));
}

TEST(Selection, BothNumbersOfTheMcpttClauseSelectIt) {
  EXPECT_EQ(select_cases(suite_of(), {.clauses = {"8.4.2.6"}}).cases,
            select_cases(suite_of(), {.clauses = {"7.5.2.6"}}).cases);
}

TEST(Selection, APatternMatchesAnIdOrItsStartUpToASlash) {
  EXPECT_TRUE(id_matches("9.2.2.6/snr", "9.2.2.6/snr/short"));
  EXPECT_FALSE(id_matches("9.2.2.6/snr", "9.2.2.6/snr-range/short"));
  EXPECT_TRUE(id_matches("*/snr*/sh?rt", "9.2.2.6/snr-range/a/short"));
  EXPECT_FALSE(id_matches("snr", "9.2.2.6/snr/short"));
}

}  // namespace
}  // namespace cmscheck
