#include "harness/run/probe.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "common/support/interrupt.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/guard/backup.hpp"

namespace cmscheck {
namespace {

struct Arguments {
  TargetOptions target;
  std::string out = kDefaultOut;
};

int run_probe(const Arguments& arguments) {
  using State = ProbeLine::State;
  const Target target = arguments.target.resolve();
  if (target.kind == Target::Kind::reference)
    throw Error("give --target, --exec or --plugin, or a configuration with a `root`");
  std::optional<Backup> backup;
  if (needs_backup(target)) backup.emplace(arguments.out, target);
  Guard guard(target, backup ? &*backup : nullptr);
  Link link(connect(target), guard);
  defer_interrupts();
  const Probe found = probe(link, target);
  const Strings unrestored = link.restore();

  print(fmt::format("Probing {}, edition {}\n", printable(target.name()),
                    describe_edition(*target.deployment.edition)));
  for (const ProbeLine& line : found.lines) {
    const char* state = line.state == State::ok ? "ok" : line.state == State::note ? "note" : "FAIL";
    print(fmt::format("{:<5} {}{}{}\n", state, line.subject, line.text.empty() ? "" : ": ",
                      printable_lines(target.redact(line.text))));
  }
  if (!unrestored.empty()) {
    throw Error(fmt::format("the target is NOT as it was found; run `cmscheck restore {}`\n  {}",
                            shell_quote(arguments.out), unrestored[0]));
  }
  if (!found.usable || interrupted()) return 2;
  return std::ranges::count(found.lines, State::failed, &ProbeLine::state) == 0 ? 0 : 1;
}

}  // namespace

void add_probe_command(CommandLine& line) {
  const auto arguments = std::make_shared<Arguments>();
  Command command = line.add("probe", "Tell whether a target is ready for a run, and what to change if not",
                             [arguments] { return run_probe(*arguments); });
  arguments->target.add_to(command);
  command.option("--out DIR", arguments->out, "Where the backup goes (default cmscheck-out)");
}

}  // namespace cmscheck
