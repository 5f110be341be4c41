// The protocol cases are as fair and as sharp on each document type as on the one that they usually run on.
#include "tests/hosts.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "harness/results/results.hpp"
#include "tests/mutation/variant.hpp"

namespace cmscheck {
namespace {

// The first case whose verdict is from `least` to `most`, explained; empty if there is none.
std::string first_marked(const Suite& suite, const Variant& variant, Mark least, Mark most) {
  const std::unique_ptr<Adapter> cms = build(variant, *suite.deployment.edition);
  Session session(suite, *cms);
  std::vector<const Case*> cases = protocol_cases(suite);
  for (const Case& item : suite.cases) {
    if (item.id.starts_with("rfc4825/capabilities/")) cases.push_back(&item);
  }
  for (const Case* item : cases) {
    const CaseResult result = session.run(*item);
    if (result.mark >= least && result.mark <= most) return item->id + '\n' + explain(result);
  }
  return {};
}

class Host : public testing::TestWithParam<std::string> {
 protected:
  const Edition& edition = editions().front();
  const Suite suite = suite_on(edition, GetParam());
};

TEST_P(Host, PassesTheLawfulVariantsAndCatchesTheProtocolFaults) {
  for (const Variant& variant : lawful_variants(edition))
    EXPECT_EQ(first_marked(suite, variant, Mark::fail, Mark::error), "") << variant.name;

  const bool has_xui = contains(suite.starts.at(GetParam()).uri, "/users/");
  const bool unknown_rules = suite.starts.at(GetParam()).traits.roles.contains("unknown-rules");
  std::size_t tried = 0;
  for (const Variant& variant : faulty_variants(edition)) {
    if (variant.requirement != "rfc4825/" || (!variant.document.empty() && variant.document != GetParam()) ||
        (!has_xui && variant.name == "does not decode the XUI"))
      continue;
    ++tried;
    // The `error-body` reading: only a validation clause makes the report more than a SHOULD.
    const Mark needed = unknown_rules && contains(variant.name, "xcap-error+xml") ? Mark::warn : Mark::fail;
    EXPECT_NE(first_marked(suite, variant, needed, Mark::fail), "") << variant.name << " is not caught";
  }
  EXPECT_GT(tried, 20U);
}

INSTANTIATE_TEST_SUITE_P(Types, Host, testing::ValuesIn(editions().front().document_names()),
                         [](const auto& type) { return replace_all(type.param, "-", "_"); });

}  // namespace
}  // namespace cmscheck
