// The commands and their options. It keeps CLI11, a heavy header, to one source file.
//
//   Command command = line.add("show", "Print one case", [options] { return show(*options); });
//   command.option("CASE", options->id, "Its ID", Need::required);
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "common/support/text.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming): the library's
class App;
}

namespace cmscheck {

enum class Need { optional, required };

// A name is "--flag VALUE", or one word in capitals for a positional argument.
class Command {
 public:
  explicit Command(CLI::App& app) : app_(app) {}

  void flag(const std::string& name, bool& value, const std::string& help);
  void option(const std::string& name, std::string& value, const std::string& help,
              Need need = Need::optional);
  // A flag of this kind may be repeated; a positional argument takes all that are left.
  void option(const std::string& name, Strings& values, const std::string& help, Need need = Need::optional);
  void number(const std::string& name, int& value, int least, int most, const std::string& help,
              Need need = Need::optional);
  void number(const std::string& name, std::optional<double>& value, double least, double most,
              const std::string& help);

 private:
  CLI::App& app_;
};

class CommandLine {
 public:
  // Returns the exit status. An Error that it throws is printed, and is status 2.
  using Action = std::function<int()>;

  CommandLine();
  ~CommandLine();

  Command add(const std::string& name, const std::string& help, Action action);
  // A command that takes its arguments as they are, --help too.
  void add_raw(const std::string& name, const std::string& help,
               std::function<int(const Strings& arguments)> action);

  int run(const Strings& arguments);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// Each in the source file of its name.
void add_run_command(CommandLine& line);
void add_probe_command(CommandLine& line);
void add_restore_command(CommandLine& line);
void add_login_command(CommandLine& line);
void add_validate_command(CommandLine& line);
void add_list_commands(CommandLine& line);
void add_serve_command(CommandLine& line);
void add_report_commands(CommandLine& line);
void add_fuzz_commands(CommandLine& line);

}  // namespace cmscheck
