// The tables, the catalogue and the oracle are written apart from each other. These tests hold them together.
#include <algorithm>
#include <set>

#include "common/xcap/uri.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/reference/cms.hpp"
#include "harness/results/results.hpp"
#include "harness/target/target.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

class Agreement : public testing::TestWithParam<std::string> {
 protected:
  const Suite& suite = suite_of(GetParam());
  const Edition& edition = *suite.deployment.edition;

  Target with_everybody() const {
    Target target{.deployment = suite.deployment, .administrator = {.bearer = Secret{"token", ""}}};
    for (const std::string& name : suite.identities) {
      target.identities.push_back({.name = name, .bearer = Secret{"token-of-" + name, ""}});
    }
    return target;
  }
};

bool any_succeeds(const std::vector<Outcome>& outcomes) {
  return std::ranges::any_of(outcomes, &Outcome::is_success);
}

// What a step says of its document, in the oracle's terms.
std::string stance(const Step& step) {
  if (step.expect[0].kind == Outcome::Kind::open) return "open";
  if (any_succeeds(step.expect)) return "accept";
  return any_succeeds(step.warn) ? "should refuse" : "must refuse";
}

std::string stance(const Verdict& verdict) {
  if (verdict.kind() != Verdict::Kind::refuse) return std::string(name_of(verdict.kind()));
  return verdict.must_refuse() ? "must refuse" : "should refuse";
}

TEST_P(Agreement, TheOracleGivesEachDocumentTheVerdictOfItsTable) {
  std::size_t compared = 0;
  for (const Case& item : suite.cases) {
    const Step& step = item.steps[0];
    if (item.requirement->clause == "rfc4825" || step.effect != Step::Effect::stores || step.elsewhere)
      continue;
    Context context = suite.deployment.context(*item.start->type);
    // Ahead of a case's first step, the server holds no other document.
    context.neighbours = [](std::string_view, std::string_view) { return std::vector<Neighbour>(); };
    const Verdict verdict = judge(step.on_node ? step.document() : step.body.text(), edition, context);
    const std::vector<Violation>& points = verdict.violations.empty() ? verdict.doubts : verdict.violations;
    EXPECT_EQ(stance(verdict), stance(step)) << item.id << ": " << item.change() << '\n'
                                             << (points.empty() ? "" : points[0].message);
    // The fuzzer reports a refusal of whatever the oracle has no doubt about.
    if (stance(step) == "accept" && !step.warn.empty() && !step.on_node) {
      EXPECT_FALSE(verdict.must_accept()) << item.id << " allows a refusal: " << item.change();
    }
    ++compared;
  }
  EXPECT_GT(compared, 1500U);
}

TEST_P(Agreement, TheReferencePassesEveryCaseWithoutAWarning) {
  const Target target = with_everybody();
  const cmscheck::Run run =
      run_suite(suite, [&] { return connect(target, deploy_reference); }, {.strict = true});
  for (const CaseResult& result : run.results)
    EXPECT_TRUE(result.mark <= Mark::observed) << result.item->id << '\n' << explain(result);
  EXPECT_EQ(run.outcome(suite), "conformant");
}

TEST_P(Agreement, EachCasePassesAloneOnAFreshServer) {
  const Target target = with_everybody();
  for (const Case& item : suite.cases) {
    const std::unique_ptr<Adapter> fresh = connect(target, deploy_reference);
    EXPECT_TRUE(Session(suite, *fresh).run(item).mark <= Mark::observed) << item.id;
  }
}

TEST_P(Agreement, EveryObservableRequirementHasACaseAndNoOtherHas) {
  for (const Requirement& requirement : suite.requirements)
    EXPECT_EQ(requirement.cases > 0, requirement.unobservable.empty()) << requirement.id;
}

TEST_P(Agreement, EveryNamedRefusalHasAnAcceptedNeighbour) {
  for (const Requirement& requirement : suite.requirements) {
    const std::string name = requirement.id.substr(requirement.clause.size() + 1);
    // The neighbour of these is the starting document itself.
    if (requirement.phrase.empty() || has({"auid", "xui", "params-present", "duplicates"}, name)) continue;
    // And of these, the default profile that exists.
    if (has({"default-user-id", "default-profile-user"}, name)) continue;
    const std::string twin = replace_all(requirement.id, "duration-value", "duration-format");
    std::set<bool> sides;
    for (const Case& item : suite.cases) {
      // Steps on another document set the scene.
      const auto own = std::ranges::find(item.steps, false, &Step::elsewhere);
      const std::string side = stance(own == item.steps.end() ? item.steps[0] : *own);
      if (side != "open" && item.requirement->id == (side == "accept" ? twin : requirement.id))
        sides.insert(side == "accept");
    }
    EXPECT_EQ(sides.size(), 2U) << requirement.id;
  }
}

TEST_P(Agreement, NoTwoCasesSendTheSameRequests) {
  std::vector<const Case*> cases;
  for (const Case& item : suite.cases) cases.push_back(&item);
  EXPECT_EQ(error_of([&] { require_distinct(cases); }), "no error");
}

TEST_P(Agreement, EveryStartingDocumentHasItsControl) {
  std::set<std::string> used;
  std::set<std::string> controlled;
  for (const Case& item : suite.cases) (item.is_control() ? controlled : used).insert(item.start->name);
  EXPECT_EQ(used, controlled);
}

TEST_P(Agreement, RulesNameRequirementsPhrasesAndReadingsOfTheCatalogue) {
  for (const DocumentType& type : edition.documents) {
    for (const Rule& rule : type.rules) {
      const auto requirement = std::ranges::find(suite.requirements, rule.requirement, &Requirement::id);
      ASSERT_NE(requirement, suite.requirements.end()) << rule.id;
      EXPECT_TRUE(rule.phrase.empty() || rule.phrase == requirement->phrase) << rule.id;
      EXPECT_TRUE(rule.reading.empty() || std::ranges::count(suite.readings, rule.reading, &Reading::id) == 1)
          << rule.id;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Editions, Agreement, every_edition(), edition_label);

TEST(Catalogue, HasTheNamedRefusalsAndEnoughCasesOfEachClause) {
  for (const auto& [clause, refusals] :
       std::map<std::string, int>{{"7.5.2.6", 13}, {"9.2.2.6", 15}, {"9.4.2.6", 12}, {"10.4.2.6", 12}}) {
    int named = 0;
    std::size_t cases = 0;
    for (const Requirement& requirement : suite_of().requirements) {
      if (requirement.clause != clause) continue;
      named += requirement.phrase.empty() ? 0 : 1;
      cases += requirement.cases;
    }
    EXPECT_EQ(named, refusals) << clause;
    EXPECT_GE(cases, 150U) << clause;
  }
}

// Keeps whatever it is given, or refuses it.
class Indiscriminate : public Adapter {
 public:
  explicit Indiscriminate(bool accepting) : accepting_(accepting) {}
  Reply send(const Request& request) override {
    if (request.method == "GET")
      return stored_.contains(request.uri) ? Response{200, {}, stored_[request.uri]} : Response{404};
    if (!accepting_) return conflict_response({std::string(kConstraintFailure)});
    if (request.method == "DELETE") stored_.erase(request.uri);
    if (request.method == "PUT") stored_[request.uri] = request.body;
    return Response{200};
  }

 private:
  bool accepting_;
  std::map<std::string, std::string> stored_;
};

TEST(Suite, FailsEveryRefusalOnAServerThatAcceptsEverything) {
  const cmscheck::Run run = run_suite(suite_of(), [] { return std::make_unique<Indiscriminate>(true); }, {});
  for (const CaseResult& result : run.results) {
    const Step& step = result.item->steps[0];
    if (result.item->requirement->clause == "rfc4825" || !step.is_plain_put() ||
        result.item->steps.size() > 1)
      continue;
    EXPECT_EQ(result.mark == Mark::fail, stance(step) == "must refuse") << result.item->id;
  }
  EXPECT_EQ(run.exit_status(), 1);
}

TEST(Suite, PassesNothingOnAServerThatRefusesEverything) {
  const cmscheck::Run run = run_suite(suite_of(), [] { return std::make_unique<Indiscriminate>(false); }, {});
  for (const CaseResult& result : run.results) {
    if (result.item->given == Case::Given::anything || result.item->given == Case::Given::served) continue;
    EXPECT_EQ(name_of(result.mark), result.item->is_control() ? "fail" : "error") << result.item->id;
    EXPECT_THAT(result.message, testing::ContainsRegex("domain.*path.*edition.*credentials"));
  }
  EXPECT_EQ(run.exit_status(), 1);
}

}  // namespace
}  // namespace cmscheck
