#include "harness/tables/conditions.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/xcap/uri.hpp"

namespace cmscheck {
namespace {

// Each takes a thread and a connection.
constexpr std::size_t kMostAtOnce = 8;

}  // namespace

Case::Given given_of(const Fields& fields, const Start& start, const Deployment& deployment) {
  const Yaml* given = fields.find("given");
  const std::string state =
      given == nullptr ? "start"
                       : given->one_of("state", {"start", "nothing", "anything", "served", "readable"});
  if (state == "nothing") return Case::Given::nothing;
  if (state == "anything") return Case::Given::anything;
  const bool served = state == "served" || (state == "readable" && !deployment.is_writable(*start.type));
  return served ? Case::Given::served : Case::Given::start;
}

std::optional<std::string> asker_of(const Fields& fields, const Case& item, const Suite& suite) {
  if (const Yaml* tree = fields.find("tree")) {
    const std::string& wanted = tree->one_of("tree", {"global", "users", "own"});
    const auto owner = parse_uri(item.uri()).value().xui();
    const bool fits = wanted == "global" ? !owner
                      : wanted == "own"  ? owner == suite.deployment.xui
                                         : owner && owner != suite.deployment.other_xui;
    if (!fits) return std::nullopt;
  }
  const Yaml* askers = fields.find("as");
  if (askers == nullptr) return "";
  for (const Yaml& asker : askers->items()) {
    if (has(suite.identities, asker.one_of("identity", {"user", "other-user", "unscoped"})))
      return asker.text();
  }
  return std::nullopt;
}

void check_served(const Case& item, const Fields& fields) {
  for (const Step& step : item.steps) {
    const bool reads_it =
        step.pick != Step::Pick::none || step.expect[0].kind == Outcome::Kind::valid_document;
    if (item.given != Case::Given::served && reads_it)
      fields.layers.back()->fail("`pick` and `valid-document` need `given: served`");
    if (item.given == Case::Given::served && step.head.method != "GET" && step.head.method != "HEAD")
      fields.layers.back()->fail("a case on a served document may only send GET and HEAD");
  }
}

bool is_at_once(const Case& item, const Fields& fields) {
  const Yaml* key = fields.find("at-once");
  if (key == nullptr || !key->flag()) return false;
  const auto stores = [](const Step& step) { return step.effect == Step::Effect::stores && !step.elsewhere; };
  const auto succeeds = [](const Step& step) { return step.expect[0].is_success(); };
  const std::vector<Step>& steps = item.steps;
  if (steps.size() < 2 || steps.size() > kMostAtOnce || !std::ranges::all_of(steps, stores))
    key->fail(fmt::format("`at-once` takes 2 to {} steps that change the case's document", kMostAtOnce));
  if (!succeeds(steps[0]) ||
      !(std::ranges::all_of(steps, succeeds) || std::ranges::count_if(steps, succeeds) == 1))
    key->fail("with `at-once`, either the first step or every step expects success");
  // An entity tag that is made of the content would stay as it was, and let a second write win.
  if (std::ranges::count(steps, item.start->text, &Step::document) != 0)
    key->fail("with `at-once`, no step may store the starting document as it is");
  return true;
}

std::string ban_on(const Case& item, const Deployment& deployment) {
  for (const std::string& feature : item.features) {
    const DocumentType* type = deployment.edition->find(feature);
    if (type != nullptr && !deployment.is_on(*type))
      return fmt::format("it needs {0} too, which is off; give --with {0}", feature);
  }
  std::string ban = item.given == Case::Given::start || item.given == Case::Given::nothing
                        ? deployment.write_ban(item.start->uri)
                        : "";
  for (const Step& step : item.steps) {
    if (ban.empty() && step.head.method != "GET" && step.head.method != "HEAD")
      ban = deployment.write_ban(step.head.uri);
  }
  return ban;
}

void add_features(Case& item, const Fields& fields) {
  if (item.given != Case::Given::anything) item.features.push_back(item.start->type->name);
  if (const Yaml* needs = fields.find("needs")) {
    Strings features = {"xcap-caps", "credentials", "node-operations"};
    for (const std::string& type : editions().front().document_names()) features.push_back(type);
    for (const Yaml& need : needs->items()) add_once(item.features, need.one_of("feature", features));
  }
  if (item.given == Case::Given::nothing) add_once(item.features, "deletion");
  for (const Step& step : item.steps) {
    if (step.effect == Step::Effect::deletes && step.head.credentials == Credentials::configured &&
        step.head.identity.empty())
      add_once(item.features, "deletion");
    for (const auto& [name, value] : step.head.headers) {
      if (contains(value, kLatestEtag) || contains(value, kFirstEtag)) add_once(item.features, "etags");
    }
    if (step.on_node) add_once(item.features, "node-operations");
    if (step.head.credentials != Credentials::configured) add_once(item.features, "credentials");
  }
}

}  // namespace cmscheck
