#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "common/support/files.hpp"
#include "harness/results/results.hpp"
#include "tests/mutation/variant.hpp"

namespace cmscheck {
namespace {

// The worst verdict short of `error` that the suite gives, looking no further than the first that is
// `enough`.
Mark worst_mark(const Edition& edition, const Variant& variant, Mark enough) {
  const Suite& suite = suite_for(edition, variant.read_only);
  std::vector<const Case*> cases;
  for (const Case& item : suite.cases) {
    if (item.ban.empty() && (variant.document.empty() || item.start->type->name == variant.document))
      cases.push_back(&item);
  }
  std::stable_partition(cases.begin(), cases.end(), [&](const Case* item) {
    return item->is_control() || item->id.starts_with(variant.requirement);
  });
  std::stable_partition(cases.begin(), cases.end(),
                        [](const Case* item) { return item->given == Case::Given::served; });
  const std::unique_ptr<Adapter> cms = build(variant, edition);
  Session session(suite, *cms);
  Mark worst = Mark::pass;
  for (const Case* item : cases) {
    const Mark mark = session.run(*item).mark;
    if (mark <= Mark::fail) worst = std::max(worst, mark);
    if (worst >= enough) break;
  }
  return worst;
}

class Mutation : public testing::TestWithParam<std::string> {
 protected:
  const Edition& edition = edition_named(GetParam());
};

// Otherwise a variant could be caught for what the reference does.
TEST_P(Mutation, TheUnchangedReferenceDrawsNoWarning) {
  EXPECT_EQ(name_of(worst_mark(edition, {"unchanged"}, Mark::warn)), "observed");
  EXPECT_LE(worst_mark(edition, {.name = "unchanged", .read_only = true}, Mark::warn), Mark::observed);
}

TEST_P(Mutation, EveryFaultyVariantIsCaught) {
  for (const Variant& variant : faulty_variants(edition)) {
    const Mark needed = variant.only_warns ? Mark::warn : Mark::fail;
    const Mark worst = worst_mark(edition, variant, needed);
    EXPECT_TRUE(worst >= needed) << variant.name << " gets no worse than " << name_of(worst);
  }
}

TEST_P(Mutation, EveryLawfulVariantPasses) {
  for (Variant variant : lawful_variants(edition)) {
    for (const bool read_only : {false, true}) {
      variant.read_only = read_only;
      for (const CaseResult& result :
           run_suite(suite_for(edition, read_only), [&] { return build(variant, edition); }, {}).results) {
        EXPECT_TRUE(result.mark < Mark::fail || !result.item->ban.empty())
            << variant.name << " fails " << result.item->id << '\n'
            << explain(result);
      }
    }
  }
}

TEST_P(Mutation, TheDocsGiveTheCounts) {
  const std::vector<Variant> faulty = faulty_variants(edition);
  const auto strict = static_cast<std::size_t>(std::ranges::count(faulty, true, &Variant::only_warns));
  const std::string row = fmt::format("| {} | {} | {} | {} |", edition.name, faulty.size() - strict, strict,
                                      lawful_variants(edition).size());
  EXPECT_TRUE(contains(read_file(SOURCE_DIR "/docs/figures.md"), row))
      << "docs/figures.md needs the row " << row;
}

INSTANTIATE_TEST_SUITE_P(Editions, Mutation, testing::ValuesIn(edition_names()),
                         [](const auto& edition) { return replace_all(edition.param, "-", "_"); });

}  // namespace
}  // namespace cmscheck
