// Options that several commands share, and the one way they print.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/command_line.hpp"
#include "harness/tables/selection.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

inline constexpr const char* kDefaultOut = "cmscheck-out";

struct TargetOptions {
  std::string url;
  std::string command;
  std::string plugin;
  std::string config;
  std::string edition;
  std::string label;
  Strings with;
  Strings without;
  bool read_only = false;
  std::optional<double> timeout;
  std::optional<double> rate;

  // --config and --edition
  void add_deployment_to(Command& to);
  // --with
  void add_types_to(Command& to);
  // Those, and how to reach a target.
  void add_to(Command& to);
  // The configuration, with what the flags say laid over it.
  Target resolve(Secrets secrets = Secrets::read) const;
};

struct SuiteOptions {
  std::string folder;
  Selection selection;

  // --cases, --clause and --filter
  void add_to(Command& to);
  Suite load(const Target& target) const;
};

// To standard output. A reader that has gone away is no error.
void print(std::string_view text);

// "v20 (provisional: ...)"
std::string describe_edition(const Edition& edition);

// A line on the document types that are left off, and one on those whose verdicts are provisional. Either may
// be absent.
std::string describe_types(const Target& target);

}  // namespace cmscheck
