#include "cli/options.hpp"

#include <fmt/core.h>

#include <cstdio>

#include "common/support/error.hpp"

namespace cmscheck {

void TargetOptions::add_deployment_to(Command& to) {
  to.option("--config FILE", config, "The target's configuration: domain, user, paths, credentials");
  to.option("--edition NAME", edition, "base (default), functional-alias or v20");
}

void TargetOptions::add_types_to(Command& to) {
  to.option("--with TYPE", with,
            "A document type that is off by default: " + join(Deployment{}.types_off(), ", "));
}

void TargetOptions::add_to(Command& to) {
  to.option("--target URL", url, "The XCAP root of a server");
  to.option("--exec COMMAND", command, "A program that speaks the child protocol");
  to.option("--plugin LIBRARY", plugin, "A shared library behind <cmscheck/plugin.h>");
  add_deployment_to(to);
  add_types_to(to);
  to.option("--without FEATURE", without,
            "Something that the target lacks: node-operations, deletion, etags, xcap-caps, credentials, a "
            "document type");
  to.flag("--read-only", read_only, "Send only GET and HEAD, which is safe on a live server");
  to.number("--timeout SECONDS", timeout, 0.001, 3600, "How long one request may take (default 10)");
  to.number("--rate N", rate, 0, 1e6, "At most this many requests a second");
}

Target TargetOptions::resolve(Secrets secrets) const {
  Target target = load_config(config, secrets);
  int given = 0;
  for (const auto& [kind, location] : {std::pair{Target::Kind::http, &url},
                                       {Target::Kind::exec, &command},
                                       {Target::Kind::plugin, &plugin}}) {
    if (location->empty()) continue;
    if (++given > 1) throw Error("give only one of --target, --exec and --plugin");
    target.locate(kind, *location);
  }
  if (!edition.empty()) target.deployment.edition = &edition_named(edition);
  for (const std::string& type : with) target.deployment.turn_on(type);
  target.deployment.read_only = read_only;
  if (!label.empty()) target.label = label;
  for (const std::string& feature : without) target.declare_lacking(feature);
  target.timeout = timeout.value_or(target.timeout);
  target.rate = rate.value_or(target.rate);
  return target;
}

void SuiteOptions::add_to(Command& to) {
  to.option("--clause CLAUSE", selection.clauses, "Only this clause, such as 9.4.2.6 or rfc4825");
  to.option("--filter GLOB", selection.filters, "Only the cases whose ID matches");
  to.option("--cases DIR", folder, "Add the case tables in this folder");
}

Suite SuiteOptions::load(const Target& target) const {
  try {
    return load_suite(target.deployment, load_options_for(target, folder));
  } catch (const Error& error) {
    // The built-in tables load with the defaults, so the fault is in what was laid over those.
    if (!folder.empty() || target.config_path.empty()) throw;
    throw Error(printable(target.config_path) +
                ": a value in this configuration does not fit a built-in case: " + error.what());
  }
}

void print(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stdout);
}

std::string describe_edition(const Edition& edition) {
  return edition.provisional ? edition.name + " (provisional: known only at second hand)" : edition.name;
}

std::string describe_types(const Target& target) {
  Strings off = target.deployment.types_off();
  std::erase_if(off, [&](const std::string& name) { return has(target.without, name); });
  Strings provisional;
  for (const DocumentType* type : target.deployment.types_on()) {
    if (type->provisional && !has(target.without, type->name)) provisional.push_back(type->name);
  }
  std::string text;
  if (!off.empty()) text += fmt::format("Left off until --with names them: {}.\n", join(off, ", "));
  if (!provisional.empty()) {
    text += fmt::format("Provisional, since their rules are known only at second hand and only warn: {}.\n",
                        join(provisional, ", "));
  }
  return text;
}

}  // namespace cmscheck
