#include <csignal>

#include "cli/command_line.hpp"

int main(int argc, char** argv) {
  using namespace cmscheck;  // NOLINT(google-build-using-namespace)
  // A child that has died, or a reader of our output that has left, must not end a run before it has
  // restored.
  std::signal(SIGPIPE, SIG_IGN);
  CommandLine line;
  add_run_command(line);
  add_probe_command(line);
  add_restore_command(line);
  add_login_command(line);
  add_validate_command(line);
  add_list_commands(line);
  add_serve_command(line);
  add_report_commands(line);
  add_fuzz_commands(line);
  return line.run({argv + 1, argv + argc});
}
