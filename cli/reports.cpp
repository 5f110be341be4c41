#include "cli/reports.hpp"

#include <sys/wait.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <sstream>

#include "cli/command_line.hpp"
#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "common/support/process.hpp"
#include "harness/results/junit.hpp"

namespace cmscheck {
namespace {

constexpr int kUnfit = 99;

// Arguments: the package's folder, a module that it needs, then the package's own. One start of Python both
// tests whether it will do and runs the package.
constexpr const char* kLauncher = R"(
import importlib.util, runpy, sys
if sys.version_info < (3, 11) or not importlib.util.find_spec(sys.argv[2]):
    sys.exit(99)
sys.path.insert(0, sys.argv[1])
del sys.argv[1:3]
runpy.run_module("cmscheck_reports", run_name="__main__", alter_sys=True)
)";

// Only the pages and Markdown are made with Jinja2. Should this guess be wrong, the package says what it
// lacks.
bool needs_jinja(const std::string& command, const Strings& arguments) {
  const auto means_junit = [](const std::string& word) {
    return word == "junit" || word.ends_with("=junit") || lower(word).ends_with(".xml");
  };
  return command != "diff" && std::ranges::none_of(arguments, means_junit);
}

// The package hands the suites that it has chosen back to this binary's writer.
int write_junit() {
  std::ostringstream input;
  input << std::cin.rdbuf();
  print(junit_xml(read_junit_suites(input.str())));
  return 0;
}

}  // namespace

int run_reports(const std::string& command, const Strings& arguments) {
  const auto package = find_installed("share/cmscheck/python");
  if (!package) throw Error("the report package (share/cmscheck/python) is not installed with this binary");
  const char* chosen = std::getenv("CMSCHECK_PYTHON");  // NOLINT(concurrency-mt-unsafe): no thread runs
  // The distribution's Jinja2 belongs to its own Python, which need not be the first on PATH.
  for (const std::string& python :
       chosen != nullptr ? Strings{chosen} : Strings{"/usr/bin/python3", "python3"}) {
    // -P keeps modules in the current folder from being imported. -B, since bytecode that root wrote
    // beside the installed package would outlive it.
    Strings words = {
        python, "-P", "-B", "-c", kLauncher, *package, needs_jinja(command, arguments) ? "jinja2" : "json",
        command};
    words.insert(words.end(), arguments.begin(), arguments.end());
    std::fflush(stdout);
    try {
      const int status = Process(words, Process::Streams::inherited, {"CMSCHECK=" + own_executable()}).wait();
      if (!WIFEXITED(status)) return 2;
      if (WEXITSTATUS(status) != kUnfit) return WEXITSTATUS(status);
    } catch (const Error&) {  // it is not there; try the next
    }
  }
  throw Error(
      "reports need Python 3.11 with Jinja2 (on Debian: python3-jinja2); CMSCHECK_PYTHON can name an "
      "interpreter");
}

void add_report_commands(CommandLine& line) {
  line.add_raw("report", "Make a page or summary from results or a campaign", [](const Strings& arguments) {
    return arguments == Strings{"--write-junit"} ? write_junit() : run_reports("report", arguments);
  });
  line.add_raw("diff", "Compare two results; exits 1 on a regression",
               [](const Strings& arguments) { return run_reports("diff", arguments); });
}

}  // namespace cmscheck
