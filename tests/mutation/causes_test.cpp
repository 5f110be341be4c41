// The causes that a run gives for a server whose faults are known.
#include "harness/results/causes.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <random>

#include "common/xcap/message.hpp"
#include "harness/results/evidence.hpp"
#include "oracles/values.hpp"
#include "tests/mutation/variant.hpp"

namespace cmscheck {
namespace {

using testing::ElementsAre;

struct Found {
  std::string id;
  std::string title;
  Harm harm;
  bool sweeping;
};

// Runs the cases of the variant's own document type, or all if it has none.
std::vector<Found> causes_of(const Variant& variant) {
  const Edition& edition = edition_named("base");
  const Suite& suite = suite_for(edition, variant.read_only);
  static std::map<const Suite*, Flaws> flaws;
  std::vector<const Case*> cases;
  for (const Case& item : suite.cases) {
    if (item.ban.empty() && (variant.document.empty() || item.start->type->name == variant.document))
      cases.push_back(&item);
  }
  std::stable_partition(cases.begin(), cases.end(), [](const Case* item) { return item->is_control(); });
  std::stable_partition(cases.begin(), cases.end(),
                        [](const Case* item) { return item->given == Case::Given::served; });
  const std::unique_ptr<Adapter> cms = build(variant, edition);
  Session session(suite, *cms);
  std::vector<CaseResult> results;
  results.reserve(cases.size());
  for (const Case* item : cases) results.push_back(session.run(*item));

  std::vector<Found> found;
  std::map<const CaseResult*, int> uses;
  for (const Cause& cause : find_causes(suite, results, flaws.try_emplace(&suite, suite).first->second)) {
    for (const CaseResult* result : cause.cases) ++uses[result];
    EXPECT_THAT(cause.cases, testing::Contains(cause.example)) << variant.name;
    found.push_back({cause.id, cause.title, cause.harm, cause.sweeping});
  }
  for (const CaseResult& result : results) {
    const int wanted = result.mark == Mark::fail || result.mark == Mark::error ? 1 : 0;
    if (uses[&result] != wanted)
      ADD_FAILURE() << variant.name << ": " << result.item->id << " is in " << uses[&result];
  }
  EXPECT_TRUE(std::ranges::is_sorted(found, {}, &Found::harm)) << variant.name;
  return found;
}

Strings titles(const std::vector<Found>& causes) {
  Strings all;
  for (const Found& cause : causes) all.push_back(cause.title);
  return all;
}

Variant overlooking(std::function<bool(const Violation&)> which) {
  return {.change_verdict = [test = std::move(which)](Verdict& verdict) {
    std::erase_if(verdict.violations, test);
  }};
}

bool is_of_a_rule(const Violation& violation) {
  return !violation.rule.starts_with("schema/") && !violation.rule.starts_with("rfc4825/");
}

// Overlooks violations only in the requests that pass the test.
Variant overlooking_when(const std::function<bool(const Request&)>& when, bool (*which)(const Violation&)) {
  const auto applies = std::make_shared<bool>();
  Variant variant = overlooking([=](const Violation& violation) { return *applies && which(violation); });
  variant.handle = [=](const Request& request, Inner& inner) {
    *applies = when(request);
    return inner.send(request);
  };
  return variant;
}

TEST(Causes, ALawfulServerHasNone) {
  EXPECT_THAT(causes_of({"unchanged"}), testing::IsEmpty());
}

TEST(Causes, NoValidation) {
  const Variant variant =
      overlooking([](const Violation& violation) { return !violation.rule.starts_with("rfc4825/"); });
  EXPECT_THAT(titles(causes_of(variant)), ElementsAre("No document is validated"));
}

TEST(Causes, AStatementNamesTheTypesThatItHoldsFor) {
  Variant variant{.change_verdict = [](Verdict& verdict) {
    if (verdict.well_formed && verdict.document != nullptr &&
        verdict.document->name == "mcdata-service-config")
      verdict.violations.clear();
  }};
  EXPECT_THAT(titles(causes_of(variant)),
              testing::Contains("No document is validated (in mcdata-service-config)"));
}

TEST(Causes, OnlyTheSchema) {
  const Variant variant{.change_rules = [](Edition& edition) {
    for (DocumentType& type : edition.documents) {
      std::erase_if(type.rules, [](const Rule& rule) { return rule.check != "auid" && rule.check != "xui"; });
    }
  }};
  EXPECT_THAT(titles(causes_of(variant)),
              ElementsAre("Only the schema is checked, none of the clause's rules"));
}

TEST(Causes, RulesSkippedUnderAPrefix) {
  const Variant variant =
      overlooking_when([](const Request& request) { return contains(request.body, "<mc:"); }, is_of_a_rule);
  EXPECT_THAT(titles(causes_of(variant)), ElementsAre("Rules are skipped when elements have a prefix"));
}

TEST(Causes, RefusalsWithAnotherStatus) {
  const Variant variant = changing_responses("", [](const Request&, Response& response, const Verdict&) {
    if (response.status == 409) response.status = 400;
  });
  EXPECT_THAT(titles(causes_of(variant)), ElementsAre("Refusals have status 400, not 409"));
}

TEST(Causes, PrioritiesInOneByte) {
  const Variant variant{.change_verdict = [](Verdict& verdict) {
    std::erase_if(verdict.violations, [&](const Violation& violation) {
      const auto number = parse_integer(violation.value);
      if (!number || !contains(violation.rule, "priority-range") || std::abs(*number) == Interval::kUnbounded)
        return false;
      const auto rule = std::ranges::find(verdict.document->rules, violation.rule, &Rule::id);
      return is_within(static_cast<std::uint8_t>(*number), *rule);
    });
  }};
  EXPECT_THAT(titles(causes_of(variant)), testing::Contains("Priorities wrap around at 256"));
}

TEST(Causes, AttributesWithoutQuotes) {
  const Variant variant{.handle = [](Request request, Inner& inner) {
    if (media_type(request.headers) == kAttributeType)
      request.body = '"' + replace_all(request.body, "\"", "&quot;") + '"';
    Response response = inner.send(request);
    if (media_type(response.headers) == kAttributeType)
      response.body = response.body.substr(1, response.body.size() - 2);
    return response;
  }};
  EXPECT_THAT(titles(causes_of(variant)), testing::Contains("Attribute values travel without quotes"));
}

// The general statements that are true of a variant, by the words of its name. Any other would be false.
bool may_be_said(const std::string& id, const std::string& variant) {
  const std::vector<std::pair<const char*, const char*>> truths = {
      {"unvalidated/node", "* node write is not validated"},
      {"unvalidated/whole", "* document write is not validated"},
      {"unvalidated/charset", "* skips validation with a charset"},
      {"unvalidated/if-match", "* skips validation with If-Match"},
      {"unvalidated/if-match-any", "* skips validation with If-Match"},
      {"unvalidated/if-none-match", "* skips validation with If-None-Match"},
      {"unvalidated/chunked", "* skips validation with Transfer-Encoding"},
      {"unvalidated/expect", "* skips validation with Expect"},
      {"unvalidated/large", "* skips validation when large"},
      {"ignored/if-match*", "ignores If-Match"},
      {"ignored/if-none-match*", "*ignores If-None-Match"},
      {"ignored/if-none-match/reads", "answers 200 for 304"},
      {"no-node-reads", "served * has no nodes"},
      {"unquoted-attributes", "* has attributes without quotes"},
      {"refused/bom", "takes-a-byte-order-mark-for-text"},
      {"refused/chunked", "loses a chunked body"},
  };
  if (id.starts_with("status/")) return variant == "answers " + replace_all(id.substr(7), "-", " ");
  return std::ranges::any_of(truths, [&](const auto& truth) {
    return glob_matches(truth.first, id) && glob_matches(truth.second, variant);
  });
}

TEST(Causes, OneFaultGetsOneCauseAndNoFalseStatement) {
  std::size_t failing = 0;
  std::size_t with_one = 0;
  std::string others;
  // Each variant takes a whole run, so a seeded quarter of them has to do unless all are asked for.
  const bool all = std::getenv("CMSCHECK_ALL_VARIANTS") != nullptr;  // NOLINT(concurrency-mt-unsafe)
  std::mt19937 random(24484);                                        // NOLINT(cert-msc32-c,cert-msc51-cpp)
  for (const Variant& variant : faulty_variants(edition_named("base"))) {
    if (variant.only_warns || (random() % 4 != 0 && !all)) continue;
    const std::vector<Found> causes = causes_of(variant);
    ++failing;
    if (causes.size() == 1) ++with_one;
    if (causes.size() != 1) others += fmt::format("{}: {}\n", variant.name, join(titles(causes), " | "));
    for (const Found& cause : causes)
      EXPECT_TRUE(!cause.sweeping || may_be_said(cause.id, variant.name)) << variant.name << ": " << cause.id;
  }
  EXPECT_GE(with_one * 10, failing * 9) << others;
  fmt::print("{}{} of {} variants get one cause\n", all ? others : "", with_one, failing);
}

// One fault in validation, one in the form of an answer, and one in who is let in or what is stored.
TEST(Causes, ThreeUnrelatedFaultsGetThree) {
  const std::vector<Variant> all = faulty_variants(edition_named("base"));
  const auto pool = [&](const Strings& patterns) {
    std::vector<const Variant*> chosen;
    for (const Variant& variant : all) {
      const auto fits = [&](const std::string& pattern) { return glob_matches(pattern, variant.name); };
      if (!variant.only_warns && !variant.read_only && std::ranges::any_of(patterns, fits))
        chosen.push_back(&variant);
    }
    return chosen;
  };
  const auto checks = pool({"*-range skips *", "*/domain-known removed", "*/schema takes any value for *"});
  const auto forms =
      pool({"answers 200 for 201", "answers 400 for 415", "sends no Allow", "labels application/xcap-ns*"});
  const auto doors =
      pool({"* is written without credentials", "* is deleted by any user", "ignores If-Match"});
  std::mt19937 random(24484);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same sample each time
  for (int round = 0; round < 12; ++round) {
    const Variant& check = *checks.at(random() % checks.size());
    const Variant& form = *forms.at(random() % forms.size());
    const Variant& door = *doors.at(random() % doors.size());
    Variant three{.name = fmt::format("{} + {} + {}", check.name, form.name, door.name)};
    three.change_verdict = [&](Verdict& verdict) {
      if (verdict.document != nullptr && verdict.document->name == check.document)
        check.change_verdict(verdict);
    };
    three.handle = [&](const Request& request, Inner& inner) {
      Inner behind{[&](const Request& passed) { return door.handle(passed, inner); }};
      return form.handle(request, behind);
    };
    const Strings found = titles(causes_of(three));
    EXPECT_EQ(found.size(), 3U) << three.name << ": " << join(found, " | ");
  }
}

}  // namespace
}  // namespace cmscheck
