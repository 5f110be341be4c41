#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <limits>
#include <memory>
#include <random>

#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "common/support/interrupt.hpp"
#include "fuzz/campaign/campaign.hpp"
#include "fuzz/campaign/harm.hpp"
#include "fuzz/campaign/replay.hpp"
#include "fuzz/campaign/seeds.hpp"

namespace cmscheck {
namespace {

constexpr int kMostInt = std::numeric_limits<int>::max();

// Redrawn in place on a terminal; in a log, a line every ten seconds.
class StatusLine {
 public:
  explicit StatusLine(int budget) : budget_(budget) {}

  void show(const fuzz::Moment& now) {
    if (!terminal_ && now.seconds < next_) return;
    next_ = now.seconds + 10;
    fmt::print(stderr, "{}{:.0f}/{} s  {} ({:.0f}/s)  coverage {}  corpus {}  {}{}",
               terminal_ ? "\r\033[K" : "", now.seconds, budget_, counted(now.inputs, "input"),
               static_cast<double>(now.inputs) / std::max(now.seconds, 0.1), now.coverage, now.corpus,
               counted(now.findings, "finding"), terminal_ ? "" : "\n");
  }

  void clear() const {
    if (terminal_) std::fputs("\r\033[K", stderr);
  }

 private:
  bool terminal_ = isatty(STDERR_FILENO) != 0;
  int budget_;
  double next_ = 10;
};

void print_finding(const fuzz::Finding& finding) {
  print(fmt::format("{}: {}\n  expected: {}\n  actual:   {}\n", name_of(finding.fault.kind),
                    printable(finding.identity.title, 300), printable(finding.fault.expected, 300),
                    printable(finding.fault.actual, 300)));
}

void print_unrestored(const Strings& unrestored, const fuzz::Plan& plan) {
  if (!unrestored.empty()) print(fmt::format("{}\n  {}\n", how_to_restore(plan), printable(unrestored[0])));
}

void print_causes(const std::vector<fuzz::Finding>& findings) {
  constexpr std::size_t kMostCauses = 30;
  const std::vector<fuzz::FindingCause> causes = causes_of(findings);
  if (causes.size() < 2) return;
  print("What to fix, worst first:\n");
  for (std::size_t at = 0; at < std::min(causes.size(), kMostCauses); ++at) {
    const fuzz::FindingCause& cause = causes[at];
    const std::size_t more = cause.findings.size() - 1;
    print(fmt::format("{:>3}. {} ({}{})\n", at + 1, printable(cause.title, 300), cause.findings[0]->id(),
                      more == 0 ? "" : fmt::format(" and {} more", more)));
  }
  print(causes.size() > kMostCauses ? "     The rest is in campaign.json.\n\n" : "\n");
}

void print_summary(const fuzz::Summary& summary, const fuzz::Plan& plan) {
  const fuzz::Moment& end = summary.timeline.back();
  print_causes(summary.findings);
  print(
      fmt::format("{} in {:.0f} s; {} in the corpus", counted(end.inputs, "input"), end.seconds, end.corpus));
  const std::size_t rules = summary.rules_triggered.size() + summary.rules_missed.size();
  print(rules == 0 ? "\n"
                   : fmt::format("; {} of {} rules triggered\n", summary.rules_triggered.size(), rules));
  if (plan.is_guided() && end.coverage == 0 && end.inputs > 0) {
    print(
        "The target reported no coverage. Build it with cmscheck_instrument to have it steer the search.\n");
  }
  for (const std::string& note : summary.notes) print(note + '\n');
  if (!summary.stopped.empty())
    print(fmt::format("The campaign ended early: {}\n", printable_lines(summary.stopped)));
  print_unrestored(summary.unrestored, plan);
  const auto earlier = std::ranges::count(summary.findings, true, &fuzz::Finding::earlier);
  print(summary.findings.empty() ? "No findings." : counted(summary.findings.size(), "finding"));
  if (earlier > 0)
    print(fmt::format(", {} of them from before (delete a finding's folder once it is mended)", earlier));
  if (!summary.findings.empty()) {
    print(fmt::format(". To run one again: cmscheck replay {}",
                      printable(shell_quote(plan.out + '/' + summary.findings.front().path()))));
  }
  print(fmt::format("\nWrote campaign.json in {}\n", printable(plan.out)));
}

struct FuzzArguments {
  TargetOptions target;
  fuzz::Plan plan{.seed = 0};
  Strings only;
};

int run_fuzz(const FuzzArguments& arguments) {
  fuzz::Plan plan = arguments.plan;
  plan.target = arguments.target.resolve();
  plan.only = fuzz::Kinds(arguments.only);
  if (plan.target.kind == Target::Kind::reference &&
      (plan.fuzzer.empty() || fuzz::is_own_target(plan.fuzzer)))
    plan.target.deployment = plan.target.deployment.with_every_type();
  if (plan.seed == 0) plan.seed = static_cast<int>(std::random_device()() % 1'000'000) + 1;
  if (plan.seconds == 0 && plan.merge.empty()) throw Error("--seconds 0 only merges, and needs --merge");
  check_plan(plan);
  print(fmt::format("Fuzzing {} for {} s: {}, edition {}, seed {}\n",
                    printable(plan.target.redact(plan.name())), plan.seconds,
                    plan.is_guided()     ? "guided by coverage"
                    : plan.is_launched() ? "as a launched server"
                                         : "as a black box",
                    describe_edition(*plan.target.deployment.edition), plan.seed));
  if (plan.target.kind == Target::Kind::reference && plan.fuzzer.empty())
    print("To fuzz your own, give --target, --exec or --plugin.\n");
  print(describe_types(plan.target) + '\n');
  std::fflush(stdout);

  StatusLine status(plan.seconds);
  const auto announce = [&](const fuzz::Finding& finding) {
    status.clear();
    print_finding(finding);
    print(fmt::format("  saved in {}/{}{}\n\n", printable(plan.out), finding.path(),
                      finding.reproduced ? "" : " (it was not seen a second time)"));
    std::fflush(stdout);
  };
  defer_interrupts();
  const fuzz::Summary summary = run_campaign(
      plan, {[&](const fuzz::Moment& now) { status.show(now); }, announce,
             [](const std::string& warning) { fmt::print(stderr, "Warning: {}\n\n", warning); }});
  status.clear();
  print_summary(summary, plan);
  return summary.exit_status();
}

struct ReplayArguments {
  std::string finding;
  std::string cases;
  TargetOptions target;
  fuzz::Plan given{.out = kDefaultOut};
};

// The plan that found it, with what the flags say laid over it.
fuzz::Plan plan_for(const ReplayArguments& arguments) {
  const TargetOptions& flags = arguments.target;
  const fuzz::Plan& given = arguments.given;
  const Target said = flags.resolve();
  fuzz::Plan plan = fuzz::load_plan(arguments.finding, flags.config);
  if (!flags.url.empty() || !flags.command.empty() || !flags.plugin.empty() || !given.fuzzer.empty()) {
    plan.target.kind = said.kind;
    plan.target.location = said.location;
    plan.fuzzer = given.fuzzer;
    plan.black_box = false;
    plan.launch.clear();
  }
  if (given.is_launched()) plan.launch = given.launch;
  if (!given.canary.empty()) plan.canary = given.canary;
  if (!flags.edition.empty()) plan.target.deployment.edition = said.deployment.edition;
  for (const std::string& type : flags.with) plan.target.deployment.turn_on(type);
  for (const std::string& feature : said.without) add_once(plan.target.without, feature);
  plan.target.timeout = flags.timeout.value_or(plan.target.timeout);
  plan.target.rate = flags.rate.value_or(plan.target.rate);
  if (flags.read_only) plan.target.deployment.read_only = true;
  plan.black_box = plan.black_box || given.black_box;
  plan.own_host = given.own_host;
  plan.out = given.out;
  return plan;
}

int run_replay(const ReplayArguments& arguments) {
  const fuzz::Finding finding = fuzz::load_finding(arguments.finding);
  const fuzz::Plan plan = plan_for(arguments);
  if (!arguments.cases.empty()) {
    const std::string id = write_case(finding, plan, arguments.cases);
    print(fmt::format("Wrote the case {0}\nTo run it: cmscheck run --cases {1} --edition {2} --filter {0}\n",
                      printable(id), printable(shell_quote(arguments.cases)),
                      plan.target.deployment.edition->name));
    return 0;
  }
  fuzz::Plan found_by = fuzz::load_plan(arguments.finding, arguments.target.config);
  found_by.target.deployment.read_only = plan.target.deployment.read_only;  // replay() speaks of that
  if (steps_sent(finding.input, plan).size() < steps_sent(finding.input, found_by).size()) {
    throw Error(
        "some of this finding's requests cannot be sent here: they need a feature that the target is said to "
        "lack, or write outside the documents that are backed up");
  }
  print(fmt::format("Replaying {} on {}\n", finding.id(), printable(plan.target.redact(plan.name()))));
  std::fflush(stdout);
  defer_interrupts();
  const fuzz::Replay result = replay(finding, plan);
  if (result.now) {
    print_finding(*result.now);
    if (!result.now->fault.detail.empty())
      print(fmt::format("\n{}\n", printable_lines(result.now->fault.detail)));
  } else if (result.other) {
    print("That finding is mended. The input now shows a fault of another kind:\n");
    print_finding(*result.other);
  } else {
    print("The target now answers as it should.\n");
  }
  print_unrestored(result.unrestored, plan);
  if (result.now) return 1;
  return result.unrestored.empty() ? 0 : 2;
}

void add_engine_options(Command& command, fuzz::Plan& plan) {
  command.option("--fuzzer BINARY", plan.fuzzer,
                 "Your code linked by cmscheck_add_fuzzer, or one of cmscheck's own targets by name");
  command.option("--launch COMMAND", plan.launch,
                 "Start the server at --target, and again when it dies or hangs");
  command.option("--canary HOST:PORT", plan.canary,
                 "Where the target can reach cmscheck's listener (default: loopback)");
  command.flag("--black-box", plan.black_box, "Treat a plugin as a black box, without libFuzzer");
  command.flag(fuzz::kOwnHostFlag, plan.own_host, "Say that a --target other than loopback is yours to test");
}

}  // namespace

void add_fuzz_commands(CommandLine& line) {
  const auto fuzzing = std::make_shared<FuzzArguments>();
  Command command = line.add("fuzz", "Fuzz a CMS; with no target, the embedded reference",
                             [fuzzing] { return run_fuzz(*fuzzing); });
  fuzz::Plan& plan = fuzzing->plan;
  fuzzing->target.add_to(command);
  add_engine_options(command, plan);
  command.number("--seconds N", plan.seconds, 0, kMostInt / 2, "How long to fuzz", Need::required);
  command.option("--out DIR", plan.out,
                 "Where the corpus and the findings go; a campaign that is there is resumed", Need::required);
  command.number("--jobs N", plan.jobs, 1, 1024,
                 "Fuzz in this many processes, or over HTTP this many document types at once");
  command.number("--seed N", plan.seed, 1, kMostInt,
                 "For the mutator (default: a random one, which is printed)");
  command.option("--seeds DIR", plan.seeds, "Start from these inputs, not from the case tables");
  command.option("--merge DIR", plan.merge,
                 "First take into the corpus those inputs of this folder that add to it");
  command.option("--dict FILE", plan.dictionaries, "Words for the mutator to try, in libFuzzer's format");
  command.option("--only KIND", fuzzing->only,
                 "Look for this kind of finding alone: " + alternatives(fuzz::fault_kind_names()));
  command.option("--label NAME", fuzzing->target.label, "What reports call the target");

  const auto replaying = std::make_shared<ReplayArguments>();
  Command again = line.add("replay", "Run a finding again, or turn it into a case",
                           [replaying] { return run_replay(*replaying); });
  again.option("FINDING", replaying->finding, "Its folder, under a campaign's findings/", Need::required);
  replaying->target.add_to(again);
  add_engine_options(again, replaying->given);
  again.option("--out DIR", replaying->given.out, "Where the backup goes (default cmscheck-out)");
  again.option("--as-case DIR", replaying->cases,
               "Send nothing; write it into this folder as a table for --cases");

  const auto folder = std::make_shared<std::string>();
  line.add("seeds", "Write fuzzing seeds from the case tables and dictionaries from the schemas",
           [folder] {
             print(fmt::format("Wrote {} in {}\n", counted(fuzz::write_corpus(*folder), "seed"),
                               printable(*folder)));
             return 0;
           })
      .option("DIR", *folder, "Where seeds/ and dictionaries/ go", Need::required);
}

}  // namespace cmscheck
