// JUnit XML as Jenkins and GitLab read it: a <testsuite> for each clause, and the requirement as the class.
#include <fmt/core.h>
#include <algorithm>

#include "common/xcap/markup.hpp"
#include "harness/results/results.hpp"

namespace cmscheck {
namespace {

std::string attribute(std::string_view text) {
  return escape_attribute(printable(text));
}

struct Group {
  std::string cases;
  std::size_t tests = 0;
  std::size_t failures = 0;
  std::size_t errors = 0;
  std::size_t skipped = 0;
  double seconds = 0;

  // `element` is "failure", "error", "skipped", "system-out" or empty.
  void add(std::string_view classname, std::string_view name, double time, std::string_view element,
           std::string_view message, const std::string& detail) {
    ++tests;
    seconds += time;
    failures += element == "failure" ? 1 : 0;
    errors += element == "error" ? 1 : 0;
    skipped += element == "skipped" ? 1 : 0;
    cases += fmt::format(R"(    <testcase classname="{}" name="{}" time="{:.3f}">)", attribute(classname),
                         attribute(name), time);
    if (!element.empty()) {
      const std::string summary =
          element == "system-out" ? "" : fmt::format(" message=\"{}\"", attribute(message));
      cases += fmt::format("<{0}{1}>{2}</{0}>", element, summary, escape_text(detail));
    }
    cases += "</testcase>\n";
  }

  std::string counts() const {
    return fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}")", tests, failures,
                       errors, skipped, seconds);
  }
};

std::string_view element_for(const CaseResult& result) {
  if (!result.known_failure.empty() || result.mark == Mark::skip) return "skipped";
  if (result.mark == Mark::fail) return "failure";
  if (result.mark == Mark::error) return "error";
  return result.mark == Mark::pass ? "" : "system-out";
}

// What fails a run beside its cases has to show in CI too.
Group run_group(const Run& run) {
  Group group;
  if (!run.stopped.empty()) group.add("run", "finished", 0, "error", run.stopped, "");
  if (!run.unrestored.empty())
    group.add("run", "target-restored", 0, "error", join(run.unrestored, "; "), "");
  for (const StaleEntry& entry : run.stale) {
    group.add("known-failures", entry.pattern, 0, "failure",
              entry.passes ? "this known failure now passes" : "this entry matches no case", "");
  }
  return group;
}

}  // namespace

std::string junit_xml(const Record& record) {
  const Edition& edition = *record.suite.deployment.edition;
  const std::string properties = fmt::format(
      R"(    <properties><property name="target" value="{}"/><property name="edition" value="{}{}"/><property name="outcome" value="{}"/></properties>)",
      attribute(record.target.name()), edition.name, edition.provisional ? " (provisional)" : "",
      record.run.outcome(record.suite));
  Group total;
  std::string suites;
  const auto write = [&](const std::string& name, const Group& group) {
    if (group.tests == 0) return;
    suites +=
        fmt::format("  <testsuite name=\"{}\" {} timestamp=\"{}\">\n{}\n{}  </testsuite>\n", attribute(name),
                    group.counts(), record.run.started.substr(0, 19), properties, group.cases);
    total = {"",
             total.tests + group.tests,
             total.failures + group.failures,
             total.errors + group.errors,
             total.skipped + group.skipped,
             record.run.seconds};
  };
  for (const Clause& clause : record.suite.clauses) {
    Group group;
    for (const CaseResult& result : record.run.results) {
      const Requirement& requirement = *result.item->requirement;
      if (requirement.clause != clause.id) continue;
      // Jenkins splits a class name at its last dot, into package and class.
      const std::string classname = replace_all(replace_all(requirement.id, ".", "_"), "/", ".");
      const bool quiet = result.mark == Mark::pass || result.mark == Mark::skip;
      group.add(classname, result.item->id, result.seconds, element_for(result),
                result.known_failure.empty() ? result.message : "known failure: " + result.known_failure,
                quiet ? "" : fmt::format("{}\n{}", name_of(result.mark), explain(result)));
    }
    write(clause.id + ' ' + clause.title, group);
  }
  write("run", run_group(record.run));
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"cmscheck\" {}>\n{}</testsuites>\n",
      total.counts(), suites);
}

}  // namespace cmscheck
