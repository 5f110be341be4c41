#include "cli/command_line.hpp"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <filesystem>
#include <map>

#include "common/support/error.hpp"
#include "common/support/pasted.hpp"
#include "common/support/paths.hpp"
#include "common/support/version.hpp"

namespace cmscheck {
namespace {

template <typename Value>
CLI::Option* add_option(CLI::App& app, const std::string& name, Value& value, const std::string& help,
                        Need need) {
  const Strings words = split(name, ' ');
  const bool is_path = has({"FILE", "DIR", "RESULTS", "LIBRARY", "FINDING", "BINARY"}, words.back());
  const bool any_text = is_path || words[0] == "--label" || words[0] == "--exec";
  const auto given = [=](std::string& text) -> std::string {
    if (text.empty()) return "its value is empty";
    if (text.ends_with('\r'))
      return "its value ends in a carriage return; save the script with Unix line ends";
    if (const auto pasted = any_text ? pasted_at_start(text) : first_pasted(text);
        pasted && words[0] != "--label" && !(is_path && std::filesystem::exists(text)))
      return "its value holds " + pasted->advice;
    if (is_path) text = expand_home(text);
    return {};
  };
  return app.add_option(words[0], value, help)
      ->type_name(words.size() > 1 ? words[1] : "")
      ->required(need == Need::required)
      ->transform(CLI::Validator(given, ""));
}

// CLI11's own check prints its bounds with six decimals, and lets "nan" through.
CLI::Validator between(double least, double most) {
  const auto check = [=](const std::string& text) {
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);
    return *end == '\0' && value >= least && value <= most
               ? ""
               : fmt::format("expected a number from {} to {}, not {}", least, most, quote(text));
  };
  return {check, ""};
}

Strings flags_of(const CLI::App& command) {
  Strings flags;
  for (const CLI::Option* option : command.get_options()) {
    for (const std::string& name : option->get_lnames()) flags.push_back("--" + name);
  }
  return flags;
}

}  // namespace

void Command::flag(const std::string& name, bool& value, const std::string& help) {
  app_.add_flag(name, value, help);
}

void Command::option(const std::string& name, std::string& value, const std::string& help, Need need) {
  add_option(app_, name, value, help, need);
}

void Command::option(const std::string& name, Strings& values, const std::string& help, Need need) {
  add_option(app_, name, values, help, need)->allow_extra_args(!name.starts_with('-'));
}

void Command::number(const std::string& name, int& value, int least, int most, const std::string& help,
                     Need need) {
  add_option(app_, name, value, help, need)->check(between(least, most));
}

void Command::number(const std::string& name, std::optional<double>& value, double least, double most,
                     const std::string& help) {
  add_option(app_, name, value, help, Need::optional)->check(between(least, most));
}

struct CommandLine::State {
  CLI::App app{"Tests a Configuration Management Server against 3GPP TS 24.484.", "cmscheck"};
  Strings names;
  std::map<std::string, Action> actions;
  std::map<std::string, std::function<int(const Strings&)>> raw_actions;

  int dispatch(const Strings& arguments) {
    if (arguments.empty()) {
      fmt::print(stderr, "{}", app.help());
      return 2;
    }
    const std::string& name = arguments[0];
    if (!name.starts_with('-') && !has(names, name)) throw Error(unknown_word("command", name, names));
    if (raw_actions.contains(name)) return raw_actions.at(name)({arguments.begin() + 1, arguments.end()});
    try {
      app.parse(Strings(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::Success& success) {
      return app.exit(success);
    } catch (const CLI::ParseError& error) {
      throw Error(complaint(error, name));
    }
    return actions.at(app.get_subcommands().at(0)->get_name())();
  }

  std::string complaint(const CLI::ParseError& error, const std::string& name) {
    if (!has(names, name)) return "give a command first; see cmscheck --help";
    const CLI::App& command = *app.get_subcommand(name);
    for (const std::string& extra : command.remaining()) {
      if (const auto pasted = pasted_at_start(extra))
        return fmt::format("the argument {} starts with {}", quote(extra.substr(0, extra.find('='))),
                           pasted->advice);
      if (extra.starts_with("--"))
        return unknown_word("option", extra.substr(0, extra.find('=')), flags_of(command));
    }
    const bool stray = dynamic_cast<const CLI::ExtrasError*>(&error) != nullptr;
    return fmt::format(
        "{}{}{}; see cmscheck {} --help", printable(error.what()), stray ? pasted_hint(error.what()) : "",
        stray ? " (a value with a space or a * needs quotes, and each value its own flag)" : "", name);
  }
};

CommandLine::CommandLine() : state_(std::make_unique<State>()) {
  CLI::App& app = state_->app;
  app.set_version_flag("--version", fmt::format("cmscheck {}", version()));
  app.require_subcommand(1);
  app.footer(
      "Exit status: 0 nothing wrong was found; 1 a failure, refusal, finding or regression; 2 the job could "
      "not be done.");
}

CommandLine::~CommandLine() = default;

Command CommandLine::add(const std::string& name, const std::string& help, Action action) {
  state_->names.push_back(name);
  state_->actions[name] = std::move(action);
  return Command(*state_->app.add_subcommand(name, help)->footer(""));
}

void CommandLine::add_raw(const std::string& name, const std::string& help,
                          std::function<int(const Strings&)> action) {
  add(name, help, nullptr);
  state_->raw_actions[name] = std::move(action);
}

int CommandLine::run(const Strings& arguments) {
  try {
    const int status = state_->dispatch(arguments);
    if (std::fflush(stdout) != 0 && errno != EPIPE) throw Error("cannot write to standard output");
    return status;
  } catch (const std::bad_alloc&) {
    std::fputs("cmscheck: out of memory\n", stderr);
  } catch (const std::exception& error) {
    std::fflush(stdout);
    std::fputs(fmt::format("cmscheck: {}\n", with_pasted_hint(printable_lines(error.what()))).c_str(),
               stderr);
  }
  return 2;
}

}  // namespace cmscheck
