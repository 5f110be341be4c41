// What junit.xml holds of a run that has just ended.
#include "harness/results/junit.hpp"
#include "harness/results/results.hpp"

namespace cmscheck {
namespace {

JunitTest test_of(const CaseResult& result) {
  const Case& item = *result.item;
  JunitTest test{.name = item.id,
                 .owner = item.requirement->id,
                 .verdict = std::string(name_of(result.mark)),
                 .message = result.message,
                 .known_failure = result.known_failure,
                 .seconds = result.seconds,
                 .flaky = result.flaky};
  if (result.mark == Mark::pass || result.mark == Mark::skip) return test;
  test.details = {{"requirement", item.requirement->id + ": " + item.requirement->summary},
                  {"change", item.change()},
                  {"expected", result.expected},
                  {"actual", result.actual},
                  {"problem", result.message}};
  return test;
}

// What fails a run beside its cases has to show in CI too.
std::vector<JunitTest> faults_of(const Run& run) {
  std::vector<JunitTest> tests;
  if (!run.stopped.empty()) tests.push_back({"finished", "run", "error", run.stopped});
  if (!run.unrestored.empty())
    tests.push_back({"target-restored", "run", "error", join(run.unrestored, "; ")});
  for (const StaleEntry& entry : run.stale) {
    tests.push_back({entry.pattern, "known-failures", "fail",
                     entry.passes ? "this known failure now passes" : "this entry matches no case"});
  }
  return tests;
}

}  // namespace

std::string junit_xml(const Record& record) {
  const Edition& edition = *record.suite.deployment.edition;
  const NamedTexts properties = {{"target", record.target.name()},
                                 {"edition", edition.name + (edition.provisional ? " (provisional)" : "")},
                                 {"outcome", std::string(record.run.outcome(record.suite))}};
  std::vector<JunitSuite> suites;
  for (const Clause& clause : record.suite.clauses) {
    JunitSuite& suite =
        suites.emplace_back(JunitSuite{clause.id + ' ' + clause.title, record.run.started, properties});
    if (clause.provisional)
      suite.properties.emplace_back("provisional", "its rules are known only at second hand");
    for (const CaseResult& result : record.run.results) {
      if (result.item->requirement->clause == clause.id) suite.tests.push_back(test_of(result));
    }
  }
  suites.push_back({"run", record.run.started, properties, faults_of(record.run)});
  std::erase_if(suites, [](const JunitSuite& suite) { return suite.tests.empty(); });
  return junit_xml(suites);
}

}  // namespace cmscheck
