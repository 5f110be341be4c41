#include <fmt/core.h>

#include <csignal>

#include "cli/embedded.hpp"
#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "harness/adapters/child_protocol.hpp"
#include "harness/adapters/plugin.hpp"
#include "harness/reference/server.hpp"
#include "harness/target/tls_files.hpp"

namespace cmscheck {
namespace {

struct Arguments {
  TargetOptions target;
  int port = 8480;
  std::string certificate;
  std::string key;
  bool stdio = false;
  std::string plugin;
};

int serve_stdio(const Arguments& arguments, Target target) {
  serve_child_protocol([&](const Setup& setup) {
    if (!arguments.plugin.empty()) return make_plugin_adapter(load_plugin(arguments.plugin), setup);
    if (arguments.target.config.empty()) {
      target.deployment.domain = setup.domain;
      target.deployment.xui = setup.xui;
      if (arguments.target.edition.empty()) target.deployment.edition = &edition_named(setup.edition);
    }
    return embedded_reference(target.deployment, target.accounts());
  });
  return 0;
}

int serve(const Arguments& arguments) {
  const Target target = arguments.target.resolve();
  if (arguments.stdio) return serve_stdio(arguments, target);
  if (!arguments.plugin.empty()) throw Error("--plugin needs --stdio");
  if (arguments.certificate.empty() != arguments.key.empty())
    throw Error("give both --tls-certificate and --tls-key");
  ServerOptions options{arguments.port};
  if (!arguments.key.empty()) {
    check_certificate(arguments.certificate);
    check_key(arguments.key, arguments.certificate, std::nullopt);
    options = {arguments.port, read_file(arguments.certificate), read_file(arguments.key)};
  }

  // Blocked before the server starts its threads, which inherit the mask.
  sigset_t stops;
  sigemptyset(&stops);
  sigaddset(&stops, SIGINT);
  sigaddset(&stops, SIGTERM);
  pthread_sigmask(SIG_BLOCK, &stops, nullptr);

  const std::unique_ptr<Adapter> reference = embedded_reference(target.deployment, target.accounts());
  const Server server(*reference, std::move(options));
  print(fmt::format(
      "Serving the reference CMS at {}\nEdition {}. It is a test double and keeps nothing; Ctrl-C ends it.\n",
      server.root(), describe_edition(*target.deployment.edition)));
  std::fflush(stdout);
  int number = 0;
  sigwait(&stops, &number);
  return 0;
}

}  // namespace

void add_serve_command(CommandLine& line) {
  const auto arguments = std::make_shared<Arguments>();
  Command command =
      line.add("serve", "Serve the reference CMS on loopback", [arguments] { return serve(*arguments); });
  command.number("--port N", arguments->port, 0, 65535, "Default 8480; 0 takes any free one");
  arguments->target.add_deployment_to(command);
  command.option("--tls-certificate FILE", arguments->certificate, "Serve HTTPS with this PEM certificate");
  command.option("--tls-key FILE", arguments->key, "And this key");
  command.flag("--stdio", arguments->stdio, "Speak the child protocol on the standard streams instead");
  command.option("--plugin LIBRARY", arguments->plugin, "With --stdio: serve this plugin, not the reference");
}

}  // namespace cmscheck
