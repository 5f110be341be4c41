#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <future>

#include "cli/console.hpp"
#include "cli/console_causes.hpp"
#include "cli/embedded.hpp"
#include "cli/options.hpp"
#include "cli/reports.hpp"
#include "common/support/error.hpp"
#include "common/support/interrupt.hpp"
#include "common/support/paths.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/guard/backup.hpp"
#include "harness/guard/guard.hpp"
#include "harness/results/causes.hpp"
#include "harness/results/known_failures.hpp"

namespace cmscheck {
namespace {

struct Arguments {
  TargetOptions target;
  SuiteOptions suite;
  std::string out = kDefaultOut;
  std::string known_failures;
  std::string write_known_failures;
  std::string rerun;
  std::string shard;
  bool strict = false;
  bool verbose = false;
  bool no_html = false;
  int jobs = 1;
  int retries = 0;
};

RunOptions run_options(const Arguments& arguments, const Target& target) {
  RunOptions options{.selection = arguments.suite.selection,
                     .strict = arguments.strict,
                     .retries = arguments.retries,
                     .jobs = arguments.jobs};
  // A child has one pair of streams, and two children might share one store.
  if (target.kind == Target::Kind::exec || target.kind == Target::Kind::plugin) options.jobs = 1;
  options.selection.without = target.without;
  if (!arguments.shard.empty()) options.selection.shard = parse_shard(arguments.shard);
  if (!arguments.rerun.empty()) options.selection.rerun = failed_in(arguments.rerun, target);
  return options;
}

// A slip of the file name must not cost the user another file.
void require_replaceable(const std::string& list) {
  std::error_code unknown;
  if (!std::filesystem::exists(behind_links(list), unknown) || std::filesystem::is_other(list, unknown))
    return;
  try {
    read_known_failures(list);
  } catch (const Error& error) {
    throw Error(fmt::format("--write-known-failures replaces only such a list: {}", error.what()));
  }
}

Run run_with_progress(const Suite& suite, const Target& target, RunOptions options, const std::string& out) {
  const std::vector<const Case*> cases = select_cases(suite, options.selection).cases;
  const auto runs = [&](const Case* item) { return reason_to_skip(*item, options.selection).empty(); };
  const auto total = static_cast<std::size_t>(std::ranges::count_if(cases, runs));
  print(fmt::format("Testing {}: {}, edition {}\n", printable(target.name()), counted(total, "case"),
                    describe_edition(*target.deployment.edition)));
  if (target.kind == Target::Kind::reference) print("To test your own, give --target, --exec or --plugin.\n");
  print(describe_types(target));
  if (!suite.inapplicable.empty()) {
    print(fmt::format(
        "Left out, since what would be wrong elsewhere is right in this configuration: {}, such as {}.\n",
        counted(suite.inapplicable.size(), "case"), suite.inapplicable[0]));
  }
  for (const std::string& pattern : options.selection.skips) {
    if (!matches_a_case(pattern, suite)) print(fmt::format("--skip {} matches no case.\n", quote(pattern)));
  }
  print("\n");
  std::fflush(stdout);
  // If this run is killed, an earlier one's results must not pass for its own.
  for (const char* name : {"/results.json", "/junit.xml", "/report.html"}) {
    if (!std::filesystem::is_symlink(out + name)) std::filesystem::remove(out + name);
    if (std::filesystem::is_regular_file(behind_links(out + name))) write_file(out + name, "");
  }
  clear_example_bodies(out);
  Progress progress(total);
  options.on_result = [&](const CaseResult& result) { progress.advance(result); };
  return run_suite(
      suite, [&] { return connect(target, embedded_reference); }, options);
}

// Returns the names of the files that it wrote.
Strings write_results(const Record& record, const Arguments& arguments) {
  const std::string& out = arguments.out;
  auto junit = std::async([&] { write_file(out + "/junit.xml", junit_xml(record)); });
  write_file(out + "/results.json", results_json(record));
  junit.get();
  Strings written = {"results.json", "junit.xml"};
  if (arguments.no_html) return written;
  try {
    if (run_reports("report", {"--quiet", "--out=" + out + "/report.html", "--", out + "/results.json"}) != 0)
      throw Error("the report failed");
    written.emplace_back("report.html");
  } catch (const Error& error) {
    print(fmt::format("report.html was left out: {}\n", error.what()));
  }
  return written;
}

int run(const Arguments& arguments) {
  Target target = arguments.target.resolve();
  if (target.kind == Target::Kind::reference) target.deployment = target.deployment.with_every_type();
  const Suite suite = arguments.suite.load(target);
  RunOptions options = run_options(arguments, target);
  const auto known =
      arguments.known_failures.empty() ? KnownFailures{} : read_known_failures(arguments.known_failures);
  if (options.selection.rerun && options.selection.rerun->empty()) {
    throw Error(
        fmt::format("no case failed in {}, so there is nothing to run again", printable(arguments.rerun)));
  }
  if (!arguments.write_known_failures.empty()) {
    require_replaceable(arguments.write_known_failures);
    require_writable(arguments.write_known_failures);
  }
  make_folder(arguments.out);
  std::optional<Backup> backup;
  if (needs_backup(target)) backup.emplace(arguments.out, target);
  Guard guard(target, backup ? &*backup : nullptr);
  options.guard = &guard;

  defer_interrupts();
  Run run = run_with_progress(suite, target, options, arguments.out);
  redact(run, target);
  apply_known_failures(known.entries, suite, run);

  const Record record{suite, target, options, run, arguments.suite.folder, find_causes(suite, run.results)};
  print_run(record, arguments.verbose, arguments.out);
  if (!run.unrestored.empty()) {
    print(fmt::format("The target is NOT as it was found; run `cmscheck restore {}`.\n  {}\n",
                      printable(shell_quote(arguments.out)), printable(run.unrestored[0])));
  } else if (backup && std::ranges::any_of(run.results, &CaseResult::timed_out)) {
    print(fmt::format(
        "A request that timed out may yet take effect; `cmscheck restore --again {}` undoes that.\n",
        printable(shell_quote(arguments.out))));
  }
  print(fmt::format("Wrote {} in {}\n", join(write_results(record, arguments), ", "),
                    printable(arguments.out)));
  if (!arguments.write_known_failures.empty()) {
    if (!run.went_through())
      throw Error("the list of known failures was not written, because the run did not go through");
    write_known_failures(arguments.write_known_failures, known, suite, run);
    print(fmt::format("Wrote the known failures to {}\n", printable(arguments.write_known_failures)));
  }
  return backup && backup->holds_an_original() ? 2 : run.exit_status();
}

}  // namespace

void add_run_command(CommandLine& line) {
  const auto arguments = std::make_shared<Arguments>();
  Command command = line.add("run", "Run the conformance suite; with no target, on the embedded reference",
                             [arguments] { return run(*arguments); });
  arguments->target.add_to(command);
  arguments->suite.add_to(command);
  command.option("--skip GLOB", arguments->suite.selection.skips, "Skip the cases whose ID matches");
  command.option("--shard I/N", arguments->shard,
                 "Run the Ith of N parts; each part needs a target of its own");
  command.option("--rerun-failed RESULTS", arguments->rerun, "Run only what failed in these results");
  command.number("--retries N", arguments->retries, 0, 100,
                 "Try a failed case again, and mark it flaky if it then passes");
  command.option("--known-failures FILE", arguments->known_failures, "Failures that do not fail the run");
  command.option("--write-known-failures FILE", arguments->write_known_failures,
                 "Write that list from this run");
  command.flag("--strict", arguments->strict, "Count warnings as failures");
  command.number("--jobs N", arguments->jobs, 1, 1024, "Test this many documents at once (over HTTP)");
  command.option("--label NAME", arguments->target.label, "What reports call the target");
  command.option("--out DIR", arguments->out, "Where the results and the backup go (default cmscheck-out)");
  command.flag("--no-html", arguments->no_html, "Leave report.html out");
  command.flag("--verbose", arguments->verbose, "Print every failure and warning in full");
}

}  // namespace cmscheck
