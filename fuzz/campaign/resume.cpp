#include "fuzz/campaign/resume.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "common/support/files.hpp"
#include "common/support/json.hpp"

namespace cmscheck::fuzz {
namespace {

std::string described(const std::string& name, const std::string& edition) {
  return fmt::format("{}, edition {}", printable(name), printable(edition));
}

// A folder without target.txt has the name in its summary, or the label if the target had one.
std::string other_target_in_summary(const Plan& plan) {
  const std::string path = plan.out + "/campaign.json";
  if (!std::filesystem::exists(path)) return "";
  try {
    const Json summary = Json::parse(read_file(path));
    const std::string name = summary.at("target").at("name");
    const std::string edition = summary.at("edition");
    const bool same = name == plan.target.label || name == plan.target.redact(plan.name());
    return same && edition == plan.target.deployment.edition->name ? "" : described(name, edition);
  } catch (const Json::exception&) {
    return "a target that its damaged campaign.json does not name";
  }
}

}  // namespace

std::string claim_folder(const Plan& plan) {
  const Target& target = plan.target;
  const std::string place = target.location.empty() ? plan.name() : target.location;
  const std::string now =
      described(target.redact(plan.is_launched() ? std::string(trim(plan.launch)) : place),
                target.deployment.edition->name);
  const std::string path = plan.out + "/target.txt";
  const std::string before =
      std::filesystem::exists(path) ? printable(trim(read_file(path))) : other_target_in_summary(plan);
  write_file(path, now + '\n');
  if (before.empty() || before == printable(now)) return "";
  return fmt::format(
      "{} held a campaign on another target ({}). Its corpus is taken over, and its findings count "
      "until their folders are deleted.",
      printable(plan.out), before);
}

}  // namespace cmscheck::fuzz
