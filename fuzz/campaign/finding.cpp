#include "fuzz/campaign/finding.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/json.hpp"
#include "common/support/limits.hpp"
#include "common/support/version.hpp"
#include "fuzz/campaign/reads.hpp"
#include "fuzz/campaign/seeds.hpp"
#include "fuzz/referee/referee.hpp"
#include "harness/results/reproducer.hpp"

namespace cmscheck::fuzz {
namespace {

namespace fs = std::filesystem;

constexpr int kFormat = 1;
constexpr const char* kRecord = "/finding.json";

std::string folder_of(const std::string& path) {
  std::string folder = fs::is_regular_file(path) ? fs::absolute(path).parent_path().string() : path;
  if (fs::exists(folder + kRecord)) return folder;
  throw Error(
      fmt::format("{} is no finding; give one of the folders under a campaign's findings/", printable(path)));
}

// Runs `read` on the record, and gives a JSON error the file's name.
template <typename Read>
auto reading(const std::string& folder, const Read& read) {
  try {
    return read(read_versioned_json(folder + kRecord, kFormat));
  } catch (const Json::exception& error) {
    throw Error(fmt::format("{}{} is damaged: {}", printable(folder), kRecord, printable(error.what())));
  }
}

Json target_json(const Plan& plan) {
  const Target& target = plan.target;
  return {{"kind", name_of(target.kind)},
          {"location", target.redact(target.location)},
          {"directory", fs::current_path()},
          {"fuzzer", contains(plan.fuzzer, "/") ? fs::absolute(plan.fuzzer).string() : plan.fuzzer},
          {"black_box", plan.black_box},
          {"launch", target.redact(plan.launch)},
          {"canary", plan.canary},
          {"config", target.config_path},
          {"edition", target.deployment.edition->name},
          {"with", target.deployment.with},
          {"without", target.without},
          {"read_only", target.deployment.read_only},
          {"timeout", target.timeout},
          {"rate", target.rate}};
}

}  // namespace

std::string Finding::id() const {
  return fmt::format("{}-{}", name_of(fault.kind), sha256(identity.signature).substr(0, 8));
}

Finding redacted(Finding finding, const Target& target) {
  Fault& fault = finding.fault;
  for (std::string* text :
       {&finding.identity.signature, &finding.identity.title, &finding.input, &finding.original,
        &fault.answer, &fault.expected, &fault.actual, &fault.detail}) {
    *text = target.redact(std::move(*text));
  }
  return finding;
}

std::vector<Step> steps_sent(const std::string& input, const Plan& plan) {
  const std::string name = own_target_of(plan.fuzzer);
  if (name == "uri" || name == "readers") return {};
  std::vector<Step> steps =
      within_access(parse_script(input, *plan.target.deployment.edition), plan.target.deployment).steps;
  const Store store = plan.is_guided() ? Store::disposable : Store::lasting;
  std::erase_if(steps, [&](const Step& step) { return !is_sent(step, plan.target.without, store); });
  return steps;
}

std::string as_sent(const std::string& input, const Fault& fault, const Plan& plan) {
  if (own_target_of(plan.fuzzer) != "requests") return input;
  const Edition& edition = *plan.target.deployment.edition;
  return format_script(with_read_backs({parse_script(input, edition).type, steps_sent(input, plan)}, fault),
                       edition);
}

std::string curl_for(const Finding& finding, const Plan& plan) {
  const Deployment deployment = as_read(plan.target.deployment);
  const DocumentType& type = *parse_script(finding.input, *deployment.edition).type;
  Strings commands;
  for (const Step& step : steps_sent(finding.input, plan))
    commands.push_back(curl_line(request_for(step, type, deployment), plan.target));
  return join(commands, "; ");
}

void save_finding(const Finding& finding, const Plan& plan) {
  const std::string folder = plan.out + '/' + finding.path();
  const Fault& fault = finding.fault;
  write_file(folder + "/input", finding.input);
  write_file(folder + "/original", finding.original);
  const Json record = {{"format", kFormat},
                       {"version", version()},
                       {"id", finding.id()},
                       {"kind", name_of(fault.kind)},
                       {"title", finding.identity.title},
                       {"signature", finding.identity.signature},
                       {"expected", fault.expected},
                       {"actual", fault.actual},
                       {"requirement", fault.requirement},
                       {"reproduced", finding.reproduced},
                       {"seconds", finding.seconds},
                       {"count", finding.count},
                       {"target", target_json(plan)},
                       {"detail", fault.detail},
                       {"curl", curl_for(finding, plan)}};
  write_file(folder + kRecord, dump(record, 2) + '\n');
}

Finding load_finding(const std::string& path) {
  const std::string folder = folder_of(path);
  return reading(folder, [&](const Json& record) {
    const auto kind = fault_kind_named(record.at("kind").get<std::string>());
    if (!kind)
      throw Error(fmt::format("{}{} is damaged: {} is no kind of finding", printable(folder), kRecord,
                              printable(dump(record.at("kind")), 40)));
    Finding finding{
        {record.at("signature"), record.at("title")},
        {.kind = *kind,
         .expected = record.at("expected"),
         .actual = record.at("actual"),
         .detail = record.at("detail"),
         .requirement = record.at("requirement")},
        read_file(folder + "/input", limits::kDocumentBytes),
        fs::exists(folder + "/original") ? read_file(folder + "/original", limits::kDocumentBytes) : "",
        record.at("seconds"),
        record.at("count"),
        record.at("reproduced"),
        true};
    check_script_format(finding.input, folder + "/input");
    return finding;
  });
}

Plan load_plan(const std::string& path, const std::string& config) {
  return reading(folder_of(path), [&](const Json& record) {
    const Json& saved = record.at("target");
    const std::string file = config.empty() ? saved.at("config").get<std::string>() : config;
    Target target = load_config(file);
    target.deployment.edition = &edition_named(saved.at("edition").get<std::string>());
    for (const std::string& type : saved.value("with", Strings{})) target.deployment.turn_on(type);
    target.without = saved.at("without").get<Strings>();
    target.deployment.read_only = saved.value("read_only", false);
    target.timeout = saved.at("timeout");
    target.rate = saved.at("rate");
    const bool moved = !config.empty() && target.kind == Target::Kind::http;
    for (const Target::Kind kind : {Target::Kind::http, Target::Kind::exec, Target::Kind::plugin}) {
      if (!moved && saved.at("kind") == name_of(kind)) target.locate(kind, saved.at("location"));
    }
    const auto in_its_folder = [&](const std::string& command) {
      return fmt::format("cd {} || exit\n{}", shell_quote(saved.at("directory").get<std::string>()), command);
    };
    if (target.kind == Target::Kind::exec) target.location = in_its_folder(target.location);
    const bool same_root = saved.at("location") == target.location;
    Plan plan{std::move(target), moved ? "" : saved.at("fuzzer").get<std::string>(), saved.at("black_box")};
    if (const std::string launch = saved.value("launch", ""); !launch.empty() && same_root)
      plan.launch = in_its_folder(launch);
    plan.canary = saved.value("canary", "");
    return plan;
  });
}

std::vector<Finding> findings_in(const std::string& out) {
  std::vector<Finding> findings;
  const std::string folder = out + "/findings/";
  for (const std::string& file : fs::exists(folder) ? files_under(folder) : Strings{}) {
    if (file.ends_with(kRecord)) findings.push_back(load_finding(folder + file));
  }
  return findings;
}

}  // namespace cmscheck::fuzz
