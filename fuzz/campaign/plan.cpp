#include "fuzz/campaign/plan.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <filesystem>

#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "common/support/process.hpp"
#include "fuzz/campaign/canary.hpp"
#include "fuzz/campaign/seeds.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck::fuzz {

std::string Plan::name() const {
  return fuzzer.empty() || target.kind == Target::Kind::plugin ? target.name() : fuzzer;
}

Kinds Plan::kinds_in_trials() const {
  Strings names = only.names();
  if (!names.empty()) add_once(names, name_of(Fault::Kind::valid_refused));
  return Kinds(names);
}

Strings Plan::left_out() const {
  Strings names = target.without;
  for (const DocumentType& type : target.deployment.edition->documents) {
    if (!target.deployment.is_on(type) || (is_guided() && !target.deployment.is_writable(type)))
      add_once(names, type.name);
  }
  return names;
}

Strings Plan::secrets() const {
  Strings values;
  const Access access = target.access(Credentials::configured);
  for (const auto& [header, secret] : access.secret_headers) {
    values.push_back(secret.value);
    if (secret.value.starts_with("Bearer "))
      values.push_back(secret.value.substr(secret.value.find(' ') + 1));
  }
  if (access.password && access.password->basic)
    values.push_back(base64(access.password->user + ':' + access.password->secret.value));
  return values;
}

void check_plan(const Plan& plan) {
  const Target::Kind kind = plan.target.kind;
  if (!plan.fuzzer.empty() && (plan.black_box || kind == Target::Kind::http || kind == Target::Kind::exec)) {
    throw Error(
        "--fuzzer runs code in its own process, so it does not go with --black-box, --exec, --target or a "
        "configuration's `root`");
  }
  if (plan.is_guided() && plan.target.deployment.read_only) {
    throw Error(
        "--read-only does not go with coverage-guided fuzzing, which writes to an empty CMS in its own "
        "process; "
        "leave it out, or fuzz a plugin with --black-box");
  }
  if (plan.is_launched() && kind != Target::Kind::http)
    throw Error("--launch starts a server, so it needs that server's XCAP root as --target");
  if (kind != Target::Kind::http || plan.own_host) return;
  const std::string host = host_of(plan.target.location);
  if (is_loopback(host)) return;
  throw Error(
      fmt::format("{} is not this machine. Fuzzing overwrites documents and can bring a server down; if it "
                  "is yours to test, say so with {}",
                  printable(host), kOwnHostFlag));
}

Plan equipped(Plan plan) {
  const Target& target = plan.target;
  const Suite suite = load_suite(target.deployment, {.tables = false});
  for (const auto& [name, start] : suite.starts) {
    if (name == start.type->name) plan.aids.latitudes[name] = {start.traits.defaults, start.traits.omissible};
  }
  // On another host, a loopback address would name whatever listens there.
  const bool remote = target.kind == Target::Kind::http && !is_loopback(host_of(target.location));
  if (!plan.only.has(Fault::Kind::external_fetch) || (remote && plan.canary.empty())) return plan;
  plan.listener =
      std::make_shared<Canary>(plan.canary.empty() ? "127.0.0.1:0" : plan.canary, *target.deployment.edition);
  plan.aids.listener = plan.listener->url();
  return plan;
}

std::string how_to_restore(const Plan& plan) {
  return fmt::format("The target is NOT as it was found; {}run `cmscheck restore {}`.",
                     plan.is_launched() ? "start the server, and " : "", printable(shell_quote(plan.out)));
}

std::string fuzzer_binary(const Plan& plan) {
  if (contains(plan.fuzzer, "/")) {
    if (access(plan.fuzzer.c_str(), X_OK) != 0)
      throw Error(fmt::format("{}: cannot run the fuzzer: {}", printable(plan.fuzzer), system_error_text()));
    return std::filesystem::absolute(plan.fuzzer);
  }
  if (!plan.fuzzer.empty() && !has(own_target_names(), plan.fuzzer)) {
    throw Error(unknown_word("fuzzer", plan.fuzzer, own_target_names()) +
                " (a path needs a slash, as in ./my-fuzzer)");
  }
  const std::string file = "libexec/cmscheck/fuzz-" + (plan.fuzzer.empty() ? "plugin" : plan.fuzzer);
  if (const auto found = find_installed(file)) return *found;
  throw Error(fmt::format(
      "this cmscheck has no coverage-guided fuzzers ({} is missing). Install clang and its libFuzzer runtime "
      "(Debian: clang libclang-rt-dev llvm), configure with -DCMSCHECK_FUZZERS=ON and build the target "
      "`fuzzers`{}",
      file, plan.fuzzer.empty() ? "; or fuzz without coverage by --black-box" : ""));
}

}  // namespace cmscheck::fuzz
