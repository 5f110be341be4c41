#include "harness/tables/suite.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <future>
#include <unordered_map>

#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "harness/tables/catalogue.hpp"
#include "harness/tables/tables.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {
namespace {

std::string fingerprint(const Case& item) {
  std::string all = fmt::format("{}\n{} {}\n", item.start->name, static_cast<int>(item.given), item.at_once);
  for (const Step& step : item.steps) {
    const Request request = step.request();
    all += fmt::format("{} {} {} {}\n", request.method, request.uri, static_cast<int>(request.credentials),
                       request.identity);
    // One answer is judged in several ways, each a case of its own.
    if (item.given == Case::Given::served)
      all += fmt::format("{} {}\n", static_cast<int>(step.pick), describe(step.expect));
    for (const auto& [name, value] : request.headers) all += fmt::format("{}: {}\n", name, value);
    all += fmt::format("{}\n{}", request.body.size(), request.body);
  }
  return sha256(all);
}

}  // namespace

Request Step::request() const {
  Request whole = head;
  whole.body = body.text();
  return whole;
}

bool Step::is_plain_put() const {
  return effect == Effect::stores && !on_node && !elsewhere && head.headers.size() == 1 &&
         head.credentials == Credentials::configured && head.identity.empty() && head.method == "PUT";
}

bool Case::is_control() const {
  const Step& step = steps[0];
  return given == Given::start && steps.size() == 1 && step.is_plain_put() &&
         step.body.size() == start->text.size() && step.head.uri == start->uri &&
         step.head.headers[0].second == start->mime && step.expect[0].kind == Outcome::Kind::accept &&
         step.body.text() == start->text;
}

std::string Case::change() const {
  Strings parts;
  for (const Step& step : steps) parts.push_back(step.change);
  return (given == Given::nothing  ? "with no document stored, "
          : given == Given::served ? "with the document that the server held, "
                                   : "") +
         join(parts, at_once ? "; and at once " : "; then ");
}

const Case* Suite::find(std::string_view id) const {
  const auto found = std::ranges::find(cases, id, &Case::id);
  return found == cases.end() ? nullptr : &*found;
}

void require_distinct(const std::vector<const Case*>& cases) {
  std::unordered_map<std::string, const Case*> seen;
  for (const Case* item : cases) {
    const auto [first, fresh] = seen.emplace(fingerprint(*item), item);
    if (fresh) continue;
    throw Error(fmt::format("{}: {} sends the same requests as {} ({})", item->place, item->id,
                            first->second->id, first->second->place));
  }
}

LoadOptions load_options_for(const Target& target, const std::string& extra_folder) {
  return {extra_folder, target.has_credentials(), true, target.identity_names(), target.without};
}

Suite load_suite(const Deployment& deployment, const LoadOptions& options) {
  const Sources sources = gather_sources(options.extra_folder);
  Suite suite;
  suite.deployment = deployment;
  suite.identities = options.identities;
  auto digest = std::async(digest_of, std::cref(sources));
  load_catalogue(sources, options.without, suite);
  suite.digest = digest.get();
  if (!options.tables) return suite;

  std::erase_if(suite.requirements, [&](const Requirement& item) { return is_off(item.clause, suite); });
  std::vector<Case> cases = load_tables(sources, suite);
  for (const Clause& clause : suite.clauses) {
    if (is_off(clause.id, suite)) suite.clauses_off.push_back(clause);
  }
  std::erase_if(suite.clauses, [&](const Clause& clause) {
    return std::ranges::count(suite.clauses_off, clause.id, &Clause::id) != 0;
  });
  std::unordered_map<const Requirement*, std::vector<Case*>> by_requirement;
  for (Case& item : cases) {
    if (item.steps.empty()) {
      suite.inapplicable.push_back(item.id);
    } else if (options.credentials || !has(item.features, "credentials")) {
      by_requirement[item.requirement].push_back(&item);
    }
  }
  suite.cases.reserve(cases.size());
  for (Requirement& requirement : suite.requirements) {
    requirement.cases = by_requirement[&requirement].size();
    for (Case* item : by_requirement[&requirement]) suite.cases.push_back(std::move(*item));
  }
  return suite;
}

}  // namespace cmscheck
