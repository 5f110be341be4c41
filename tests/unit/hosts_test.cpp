// The protocol cases on each document type, and the roles that take them there.
#include "tests/hosts.hpp"

#include <fmt/core.h>

#include "harness/reference/cms.hpp"
#include "harness/run/explain.hpp"
#include "harness/run/session.hpp"
#include "harness/tables/variables.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

Strings ids_of(const std::vector<const Case*>& cases) {
  Strings ids;
  for (const Case* item : cases) ids.push_back(item->id);
  return ids;
}

Strings all_ids(const Suite& suite) {
  Strings ids;
  for (const Case& item : suite.cases) ids.push_back(item.id);
  return ids;
}

// Of the cases, those that are written with `start: writable`: the others have their type in their ID.
std::size_t count_movable(const std::vector<const Case*>& cases) {
  return static_cast<std::size_t>(std::ranges::count_if(cases, [](const Case* item) {
    return !contains(item->id, '/' + item->start->type->name + '/') && !contains(item->id, "/auth");
  }));
}

class Hosts : public testing::TestWithParam<std::string> {
 protected:
  const Edition& edition = edition_named(GetParam());
};

TEST_P(Hosts, EachTypeAloneCarriesTheProtocolCases) {
  const Strings by_default = all_ids(load_suite({.edition = &edition}));
  const std::string manual = read_file(SOURCE_DIR "/docs/roles.md");
  for (const std::string& host : edition.document_names()) {
    const bool further = edition.find(host)->off_by_default;
    if (further && &edition != &editions().front()) continue;  // they are the same in every edition
    SCOPED_TRACE(host);
    const Strings usual = further ? all_ids(load_suite(deployment_with(edition, host))) : by_default;
    const Suite suite = suite_on(edition, host);
    const std::vector<const Case*> cases = protocol_cases(suite);
    EXPECT_TRUE(all_ids(suite) == usual);
    const std::string row = fmt::format("| `{}` | {} |", host, count_movable(cases));
    EXPECT_TRUE(contains(manual, row)) << "docs/roles.md needs the row " << row;

    ReferenceCms cms({.edition = &edition});
    Session session(suite, cms);
    for (const Case* item : cases) {
      EXPECT_EQ(item->start->type->name, host) << item->id;
      const CaseResult result = session.run(*item);
      EXPECT_TRUE(result.mark < Mark::warn) << item->id << '\n' << explain(result);
    }

    const Strings others = types_but(edition, host);
    const Suite lacking = load_suite(deployment_with(edition, host), {.without = others});
    EXPECT_TRUE(all_ids(lacking) == usual);
    EXPECT_EQ(ids_of(protocol_cases(lacking, {.without = others})), ids_of(cases));
  }
}

INSTANTIATE_TEST_SUITE_P(Editions, Hosts, every_edition(), edition_label);

TEST(Roles, ACaseGoesToTheFirstWritableTypeThatHasItsRoles) {
  const TemporaryFolder folder;
  folder.write("mine.yaml",
               "requirement: rfc4825/get\ngroup: mine\nexpect: accept\ncases:\n"
               "  tied: {set: name, value: Mine}\n"
               "  moved: {start: writable, set: $number, value: 31}\n"
               "  unfit: {start: writable, set: $free-text, value: Ours}\n");
  const Strings without = {"mcvideo-ue-config", "mcvideo-user-profile"};
  const Suite suite = load_suite({}, {.extra_folder = folder.path(), .without = without});
  EXPECT_EQ(suite.find("rfc4825/get/mine/tied")->start->name, "mcvideo-ue-config");
  EXPECT_EQ(suite.find("rfc4825/get/mine/moved")->start->name, "mcptt-service-config");
  EXPECT_NE(reason_to_skip(*suite.find("rfc4825/get/mine/unfit"), {.without = without}), "");
}

TEST(Roles, AnOutlineWithoutThemKeepsTheBuiltInOnes) {
  const TemporaryFolder folder;
  std::string outline = read_file(SOURCE_DIR "/cases/suite.yaml");
  outline = outline.substr(0, outline.find("\nwritable:")) + "\ndocuments:\n";
  for (const std::string& name : editions().front().document_names()) {
    const DocumentTraits& traits = start_of(name).traits;
    outline +=
        fmt::format("  {}: {{top: '{}', setting: [{}]}}\n", name, traits.top, join(traits.setting, ", "));
  }
  folder.write("suite.yaml", outline);
  const Suite suite =
      load_suite(suite_of().deployment,
                 {.extra_folder = folder.path(), .credentials = true, .identities = suite_of().identities});
  EXPECT_EQ(suite.hosts, suite_of().hosts);
  EXPECT_TRUE(all_ids(suite) == all_ids(suite_of()));
}

TEST(Roles, HaveFormsAndFallBacks) {
  const Variables roles = {{"top", "r/t"}, {"p", "a[1]/b[2]"}, {"at", "@k"}, {"gone", std::string(kNoRole)}};
  for (const auto& [text, value] : std::map<std::string, std::string>{{"${p:node}", "r/t/a[1]/b[2]"},
                                                                      {"${p:namesakes}", "r/t/a[1]/b"},
                                                                      {"${p:unnumbered}", "a[1]/b"},
                                                                      {"${p:way}", "t/a[1]/"},
                                                                      {"${p:parent}", "a[1]"},
                                                                      {"${p:name:other-case}", "B"},
                                                                      {"${p:position:+2}", "4"},
                                                                      {"${at:position:-1}", "0"},
                                                                      {"${at:name}", "k"},
                                                                      {"${at:parent:name}", "t"},
                                                                      {"${at:shortened}", "@"},
                                                                      {"${at:reference}", "@&#107;"},
                                                                      {"${at|x}", "@k"},
                                                                      {"${gone|a:b}", "a:b"}}) {
    EXPECT_EQ(substitute(text, roles), value) << text;
  }
  EXPECT_THAT(error_of([&] { substitute("${gome|x}", roles); }), HasSubstr("gone"));
  EXPECT_THROW(substitute("${gone:node}", roles), MissingRole);
  for (const char* text : {"${p:nod}", "${p:+1}", "${q:node}", "${p:}"})
    EXPECT_THAT(error_of([&] { substitute(text, roles); }), HasSubstr("variable")) << text;
}

}  // namespace
}  // namespace cmscheck
