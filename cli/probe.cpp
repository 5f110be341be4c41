#include "harness/run/probe.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "common/support/interrupt.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/guard/backup.hpp"
#include "harness/run/probe_config.hpp"

namespace cmscheck {
namespace {

using State = ProbeLine::State;

struct Arguments {
  TargetOptions target;
  std::string out = kDefaultOut;
  std::string write_config;
};

Probe read_from(Target target, const Arguments& arguments) {
  const Target given = target;
  target.deployment.read_only = true;
  Guard guard(target);
  Link link(connect(target), guard);
  return survey(link, given, arguments.write_config.empty() ? Aim::check : Aim::complete,
                arguments.target.edition.empty() ? Strings{} : Strings{"edition"});
}

// Returns what could not be put back.
Strings write_to(Probe& probe, const std::string& out) {
  Strings unrestored;
  for (bool done = false; !done && unrestored.empty();) {
    const Target target = probe.tried();
    Backup backup(out, target);
    Guard guard(target, &backup);
    Link link(connect(target), guard);
    defer_interrupts();
    try {
      done = try_writes(link, probe);
    } catch (const Error& error) {
      probe.give_up("probe", error.what());
      done = true;
    }
    try {
      unrestored = link.restore();
    } catch (const Error& error) {
      unrestored = {error.what()};
    }
  }
  return unrestored;
}

void print_lines(const Probe& probe) {
  const Target& target = probe.given;
  print(fmt::format(
      "Probing {}{}\n", printable(target.name()),
      probe.aim == Aim::check ? ", edition " + describe_edition(*target.deployment.edition) : ""));
  for (const ProbeLine& line : probe.lines) {
    const char* state = line.state == State::ok ? "ok" : line.state == State::note ? "note" : "FAIL";
    print(fmt::format("{:<5} {}{}{}\n", state, line.subject, line.text.empty() ? "" : ": ",
                      printable_lines(target.redact(line.text))));
  }
}

void save(const Probe& probe, const std::string& path) {
  const std::string copy = write_config(probe, path);
  if (!copy.empty()) print(fmt::format("The configuration that was there is now {}.\n", printable(copy)));
  // A configuration has no key for a program or a library.
  const Target& target = probe.given;
  const std::string flag = target.kind == Target::Kind::http
                               ? ""
                               : fmt::format(" --{} {}", name_of(target.kind), shell_quote(target.location));
  print(printable(fmt::format("Wrote {}. Next: cmscheck run --config {}{}{}", path, shell_quote(path), flag,
                              target.deployment.read_only ? " --read-only" : "")) +
        '\n');
}

int run_probe(const Arguments& arguments) {
  const Target target = arguments.target.resolve();
  if (target.kind == Target::Kind::reference)
    throw Error("give --target, --exec or --plugin, or a configuration with a `root`");
  if (!arguments.write_config.empty()) {
    require_replaceable(arguments.write_config);
    require_writable(arguments.write_config);
  }
  Probe probe = read_from(target, arguments);
  const Strings unrestored =
      probe.usable && needs_backup(target) ? write_to(probe, arguments.out) : Strings{};
  conclude(probe);

  print_lines(probe);
  if (probe.usable) print(describe_types(probe.tried()));
  if (!unrestored.empty()) {
    throw Error(fmt::format("the target is NOT as it was found; run `cmscheck restore {}`\n  {}",
                            shell_quote(arguments.out), unrestored[0]));
  }
  if (!probe.usable || interrupted()) return 2;
  if (probe.aim == Aim::check)
    return std::ranges::count(probe.lines, State::failed, &ProbeLine::state) == 0 ? 0 : 1;
  save(probe, arguments.write_config);
  return 0;
}

}  // namespace

void add_probe_command(CommandLine& line) {
  const auto arguments = std::make_shared<Arguments>();
  Command command = line.add("probe", "Find out how a target is deployed, and what a run needs to know of it",
                             [arguments] { return run_probe(*arguments); });
  arguments->target.add_to(command);
  command.option("--write-config FILE", arguments->write_config,
                 "Write the configuration, completed with what was found");
  command.option("--out DIR", arguments->out, "Where the backup goes (default cmscheck-out)");
}

}  // namespace cmscheck
