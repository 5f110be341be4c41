// JUnit XML as Jenkins and GitLab read it: a <testsuite> for each clause, and the requirement as the class.
// This is the one writer. `cmscheck run` fills it from a run, and `cmscheck report` from result files.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace cmscheck {

using NamedTexts = std::vector<std::pair<std::string, std::string>>;

// A case, a finding, or something else that has to show in CI.
struct JunitTest {
  std::string name;
  std::string owner;    // its requirement, or the like
  std::string verdict;  // as in results.json
  std::string message{};
  std::string known_failure{};
  NamedTexts details{};
  double seconds = 0;
  bool flaky = false;
  std::string type{};  // the kind of a finding
};

struct JunitSuite {
  std::string name;
  std::string started{};
  NamedTexts properties{};
  std::vector<JunitTest> tests{};
};

std::string junit_xml(const std::vector<JunitSuite>& suites);

// From a JSON list of suites whose members have the names above. Throws Error if it is not one.
std::vector<JunitSuite> read_junit_suites(std::string_view json);

}  // namespace cmscheck
