#include "harness/results/export.hpp"

#include <fmt/core.h>

#include <array>
#include <fstream>
#include <set>
#include <utility>

#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/version.hpp"
#include "harness/results/case_json.hpp"

namespace cmscheck {
namespace {

Json outcome_json(const Outcome& outcome) {
  constexpr std::array<const char*, 7> kKinds = {"accept",  "open",   "refuse", "error",
                                                 "refusal", "status", "denied"};
  Json object = {{"kind", kKinds.at(static_cast<std::size_t>(outcome.kind))}, {"text", describe({outcome})}};
  const ResponseChecks& checks = outcome.checks;
  for (const auto& [key, list] : {std::pair{"phrases", &outcome.phrases},
                                  {"naming", &outcome.naming},
                                  {"errors", &outcome.errors},
                                  {"contains", &checks.contains},
                                  {"lacks", &checks.lacks}}) {
    if (!list->empty()) object[key] = *list;
  }
  for (const auto& [key, text] : {std::pair{"type", &checks.type},
                                  {"etag", &checks.etag},
                                  {"xml", &checks.xml},
                                  {"valid", &checks.valid}}) {
    put_text(object, key, *text);
  }
  if (!outcome.statuses.empty()) object["statuses"] = outcome.statuses;
  if (!checks.headers.empty()) object["headers"] = headers_json(checks.headers);
  if (checks.body) object["body"] = *checks.body;
  if (checks.attribute) object["attribute"] = *checks.attribute;
  return object;
}

Json outcomes_json(const std::vector<Outcome>& outcomes) {
  Json list = Json::array();
  for (const Outcome& outcome : outcomes) list.push_back(outcome_json(outcome));
  return list;
}

class Exporter {
 public:
  explicit Exporter(std::string folder) : folder_(std::move(folder)) { make_folder(folder_ + "/bodies"); }

  Json one(const Case& item) {
    constexpr std::array<const char*, 3> kGiven = {"start", "nothing", "anything"};
    Json object = case_json(item);
    object["features"] = item.features;
    object["given"] = kGiven.at(static_cast<std::size_t>(item.given));
    object["document_uri"] = item.start->uri;
    object["set_up"] = Json::array();
    if (item.given == Case::Given::start) object["set_up"].push_back(request(item.start->put()));
    if (item.given == Case::Given::nothing) object["set_up"].push_back(request({"DELETE", item.start->uri}));
    for (const Step& step : item.steps) {
      Json entry = {{"request", request(step.request())},
                    {"pass", outcomes_json(step.expect)},
                    {"warn", outcomes_json(step.warn)}};
      if (step.effect == Step::Effect::stores && !step.elsewhere)
        entry["stored_file"] = file_for(step.document());
      object["steps"].push_back(std::move(entry));
    }
    return object;
  }

 private:
  Json request(Request given) {
    const std::string body = std::exchange(given.body, "");
    Json object = request_json(given);
    object.erase("body");
    if (!body.empty()) object["body_file"] = file_for(body);
    return object;
  }

  // Named by their content, so that cases share them. They need not be written atomically: cases.json comes
  // last.
  std::string file_for(const std::string& body) {
    std::string name = fmt::format("bodies/{}.xml", sha256(body).substr(0, 16));
    if (written_.insert(name).second &&
        !(std::ofstream(folder_ + '/' + name, std::ios::binary) << body << std::flush)) {
      throw Error(fmt::format("{}/{}: cannot write: {}", printable(folder_), name, system_error_text()));
    }
    return name;
  }

  std::string folder_;
  std::set<std::string> written_;
};

}  // namespace

void export_cases(const Suite& suite, const std::vector<const Case*>& cases, const std::string& folder) {
  const Edition& edition = *suite.deployment.edition;
  Exporter exporter(folder);
  Json all = {{"format", 1},
              {"kind", "export"},
              {"version", version()},
              {"digest", suite.digest},
              {"edition", edition.name},
              {"provisional", edition.provisional}};
  for (const DocumentType* type : suite.deployment.types_on()) {
    if (type->provisional) all["provisional_documents"].push_back(type->name);
  }
  for (const Case* item : cases) all["cases"].push_back(exporter.one(*item));
  write_file(folder + "/cases.json", dump(all, 1) + '\n');
}

}  // namespace cmscheck
