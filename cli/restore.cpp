#include <fmt/core.h>

#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/guard/backup.hpp"
#include "harness/guard/link.hpp"

namespace cmscheck {
namespace {

struct Arguments {
  std::string out;
  std::string url;
  bool again = false;
};

int restore(const Arguments& arguments) {
  Backup backup(arguments.out);
  if (arguments.again) backup.reopen();
  if (backup.outstanding() == 0) {
    print("Nothing to do: this backup has been restored. --again puts it back once more.\n");
    return 0;
  }
  Target target = backup.target();
  if (!arguments.url.empty()) target.locate(Target::Kind::http, arguments.url);
  Guard guard(target, &backup);
  const Strings failures = Link(connect(target), guard).restore();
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
  command.flag("--again", arguments->again, "Also if it has been restored before");
}

}  // namespace cmscheck
