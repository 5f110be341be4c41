#include <fmt/core.h>

#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/guard/link.hpp"
#include "harness/guard/recovery.hpp"

namespace cmscheck {
namespace {

struct Arguments {
  std::string out;
  std::string url;
  std::string config;
  bool again = false;
  bool give_up = false;
};

int restore(const Arguments& arguments) {
  if (arguments.again && arguments.give_up) throw Error("give only one of --again and --give-up");
  Ledger ledger(arguments.out);
  if (ledger.size() == 0 || (!arguments.again && ledger.outstanding() == 0)) {
    print(ledger.size() == 0
              ? "Nothing to do: that run wrote nothing.\n"
              : "Nothing to do: this backup has been restored. --again puts it back once more.\n");
    return 0;
  }
  if (arguments.give_up) {
    for (const std::string& path : give_up(ledger)) print(fmt::format("Kept {}\n", printable(path)));
    print("The target stays as it is now, and runs can start again.\n");
    return 0;
  }
  Target target = ledger.saved_target(arguments.config);
  if (!arguments.url.empty()) target.locate(Target::Kind::http, arguments.url);
  Guard guard(target);
  Link link(connect(target), guard);
  const Strings failures = recover(link.restoring_wire(), target, ledger, arguments.again);
  if (!failures.empty()) {
    throw Error(fmt::format("{} could not be put back; the backup is kept for another try\n  {}",
                            counted(failures.size(), "document"), join(failures, "\n  ")));
  }
  print("The target is as it was found.\n");
  return 0;
}

}  // namespace

void add_restore_command(CommandLine& line) {
  const auto arguments = std::make_shared<Arguments>();
  Command command = line.add("restore", "Put back what a killed run had saved",
                             [arguments] { return restore(*arguments); });
  command.option("DIR", arguments->out, "The run's --out folder", Need::required);
  command.option("--target URL", arguments->url, "The XCAP root, if the server has moved since");
  command.option("--config FILE", arguments->config,
                 "Credentials and certificates, in place of those that the run had");
  command.flag("--again", arguments->again,
               "Also what has been restored before, or changed by somebody since");
  command.flag("--give-up", arguments->give_up,
               "Leave the target as it is, keep the originals, and let runs start again");
}

}  // namespace cmscheck
