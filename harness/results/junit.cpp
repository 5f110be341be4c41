#include "harness/results/junit.hpp"

#include <fmt/core.h>

#include "common/support/error.hpp"
#include "common/support/json.hpp"
#include "common/support/text.hpp"
#include "common/xcap/markup.hpp"

namespace cmscheck {
namespace {

// XML 1.0 has no place for U+FFFE and U+FFFF, even as references.
std::string lawful(const std::string& text) {
  return replace_all(replace_all(text, "\xEF\xBF\xBE", "\\ufffe"), "\xEF\xBF\xBF", "\\uffff");
}

std::string attribute(std::string_view text) {
  return escape_attribute(lawful(printable(text)));
}

std::string_view element_for(const JunitTest& test) {
  if (!test.known_failure.empty() || test.verdict == "skip") return "skipped";
  if (test.verdict == "fail") return "failure";
  if (test.verdict == "error") return "error";
  return test.verdict == "pass" && !test.flaky ? "" : "system-out";
}

struct Counts {
  std::size_t tests = 0;
  std::size_t failures = 0;
  std::size_t errors = 0;
  std::size_t skipped = 0;
  double seconds = 0;

  void add(const JunitTest& test) {
    const std::string_view element = element_for(test);
    ++tests;
    seconds += test.seconds;
    failures += element == "failure" ? 1 : 0;
    errors += element == "error" ? 1 : 0;
    skipped += element == "skipped" ? 1 : 0;
  }

  std::string attributes() const {
    return fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}")", tests, failures,
                       errors, skipped, seconds);
  }
};

std::string details_of(const JunitTest& test) {
  if (test.details.empty() && !test.flaky) return "";
  std::string text = test.verdict + (test.flaky ? " (flaky)\n" : "\n");
  for (const auto& [label, value] : test.details) {
    if (!value.empty()) text += fmt::format("  {:<12} {}\n", label + ':', printable_lines(value));
  }
  return escape_text(lawful(text));
}

std::string test_xml(const JunitTest& test) {
  // Jenkins splits a class name at its last dot, into package and class.
  const std::string classname = replace_all(replace_all(test.owner, ".", "_"), "/", ".");
  std::string xml = fmt::format(R"(    <testcase classname="{}" name="{}" time="{:.3f}">)",
                                attribute(classname), attribute(test.name), test.seconds);
  if (const std::string_view element = element_for(test); !element.empty()) {
    const std::string message =
        test.known_failure.empty() ? test.message : "known failure: " + test.known_failure;
    std::string attributes =
        element == "system-out" ? "" : fmt::format(" message=\"{}\"", attribute(message));
    if (!test.type.empty()) attributes += fmt::format(" type=\"{}\"", attribute(test.type));
    xml += fmt::format("<{0}{1}>{2}</{0}>", element, attributes, details_of(test));
  }
  return xml + "</testcase>\n";
}

}  // namespace

std::string junit_xml(const std::vector<JunitSuite>& suites) {
  Counts total;
  std::string body;
  for (const JunitSuite& suite : suites) {
    Counts counts;
    for (const JunitTest& test : suite.tests) {
      counts.add(test);
      total.add(test);
    }
    const std::string timestamp =
        suite.started.empty() ? "" : fmt::format(" timestamp=\"{}\"", attribute(suite.started.substr(0, 19)));
    body += fmt::format("  <testsuite name=\"{}\" {}{}>\n    <properties>", attribute(suite.name),
                        counts.attributes(), timestamp);
    for (const auto& [name, value] : suite.properties)
      body += fmt::format(R"(<property name="{}" value="{}"/>)", attribute(name), attribute(value));
    body += "</properties>\n";
    for (const JunitTest& test : suite.tests) body += test_xml(test);
    body += "  </testsuite>\n";
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"cmscheck\" {}>\n{}</testsuites>\n",
      total.attributes(), body);
}

std::vector<JunitSuite> read_junit_suites(std::string_view json) {
  std::vector<JunitSuite> suites;
  try {
    for (const Json& given : Json::parse(json)) {
      JunitSuite& suite = suites.emplace_back(
          JunitSuite{given.at("name"), given.value("started", ""), given.value("properties", NamedTexts{})});
      for (const Json& test : given.at("tests")) {
        suite.tests.push_back({test.at("name"), test.at("owner"), test.at("verdict"),
                               test.value("message", ""), test.value("known_failure", ""),
                               test.value("details", NamedTexts{}), test.value("seconds", 0.0),
                               test.value("flaky", false), test.value("type", "")});
      }
    }
  } catch (const Json::exception& error) {
    throw Error("that is no list of JUnit suites: " + printable(error.what()));
  }
  return suites;
}

}  // namespace cmscheck
