#include "harness/guard/login.hpp"

#include <fmt/core.h>

#include <csignal>
#include <cstdio>

#include "cli/options.hpp"
#include "common/support/error.hpp"

namespace cmscheck {
namespace {

constexpr double kPatienceSeconds = 600;

struct Arguments {
  std::string config;
  std::string identity;
  std::optional<double> timeout;
};

int login(const Arguments& arguments) {
  // The other parties may not have their tokens yet.
  const Target target = load_config(arguments.config, Secrets::unread);
  const Party& party = target.party(arguments.identity);
  // In the background the terminal cannot be read, and the redirect can still arrive.
  std::signal(SIGTTIN, SIG_IGN);
  try {
    log_in(target, party, arguments.timeout.value_or(kPatienceSeconds), [](const std::string& text) {
      print(text);
      std::fflush(stdout);
    });
  } catch (const Error& error) {
    throw Error(target.redact(error.what()));
  }
  print(fmt::format("Logged in. The refresh token is in {}\n",
                    printable(party.oauth.value_or(OAuth{}).refresh_token_file)));
  return 0;
}

}  // namespace

void add_login_command(CommandLine& line) {
  const auto arguments = std::make_shared<Arguments>();
  Command command =
      line.add("login", "Log in at the OpenID provider, and store a refresh token for later runs",
               [arguments] { return login(*arguments); });
  command.option("--config FILE", arguments->config, "The target's configuration, with `oauth`",
                 Need::required);
  command.option("--identity NAME", arguments->identity,
                 "user, other-user or unscoped (default: the administrator)");
  command.number("--timeout SECONDS", arguments->timeout, 0.001, 86400,
                 "How long to wait for the login (default 600)");
}

}  // namespace cmscheck
