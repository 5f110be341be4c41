#include "harness/run/probe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "common/support/interrupt.hpp"
#include "harness/run/session.hpp"

namespace cmscheck {
namespace {

using State = ProbeLine::State;

constexpr std::size_t kTellingCasesOfAStart = 2;

std::string reach_advice(const Target& target, const std::string& cause) {
  if (target.kind != Target::Kind::http) return cause;
  if (contains(cause, "certificate"))
    return cause + "; give your CA, or a client certificate, under `tls` in the configuration";
  return cause + "; check the scheme, host and port of the XCAP root";
}

void check_access(Link& link, const Target& target, const Suite& suite, Probe& probe) {
  const auto start = std::ranges::find_if(
      suite.starts, [&](const auto& entry) { return !has(target.without, entry.second.type->name); });
  const Reply reply =
      link.send({"GET", start == suite.starts.end() ? "xcap-caps/global/index" : start->second.uri});
  const auto* response = std::get_if<Response>(&reply);
  if (response == nullptr) {
    probe = {{{State::failed, "reachable", reach_advice(target, std::get<NoResponse>(reply).cause)}}, false};
    return;
  }
  if (response->status >= 500 || response->status / 100 == 3) {
    const std::string_view advice =
        response->status >= 500 ? "see the server's log" : advice_on(response->status);
    probe = {{{State::failed, "reachable", fmt::format("GET got {}; {}", describe(*response), advice)}},
             false};
    return;
  }
  probe.lines.push_back({State::ok, "reachable", ""});
  probe.usable = response->status != 401 && response->status != 403;
  if (probe.usable)
    return probe.lines.push_back(
        {State::ok, "authorised", target.has_credentials() ? "" : "no credentials are configured"});
  const auto challenge = find_header(response->headers, "WWW-Authenticate");
  probe.lines.push_back({State::failed, "authorised",
                         fmt::format("GET got {}{}; {} `credentials` in the configuration", response->status,
                                     challenge ? " asking for " + quote(*challenge) : "",
                                     target.has_credentials() ? "check the" : "add")});
}

// The cases that tell editions apart: each starting document, and a few plain breaches of the schema for
// each, since a server takes the extensions of a later edition unseen.
std::vector<const Case*> telling_cases(const Suite& suite, const Target& target) {
  std::vector<const Case*> cases;
  std::map<const Start*, std::size_t> breaches;
  for (const Case& item : suite.cases) {
    if (item.is_control() && !has(target.without, item.start->type->name)) cases.push_back(&item);
  }
  for (const Case& item : suite.cases) {
    const Step& step = item.steps[0];
    const bool extension = item.start->name != item.start->type->name && contains(step.change, "anyExt");
    const bool breach = step.is_plain_put() && step.warn.empty() &&
                        step.expect[0].errors == Strings{std::string(kSchemaError)};
    if (extension && breach && !has(target.without, item.start->type->name) &&
        breaches[item.start]++ < kTellingCasesOfAStart)
      cases.push_back(&item);
  }
  return cases;
}

// How a target fares with the telling cases of one edition.
struct Fit {
  const Edition* edition;
  std::size_t misses = 0;
};

Fit try_edition(Link& link, const Target& target, const Edition& edition, Probe& probe) {
  Deployment deployment = target.deployment;
  deployment.edition = &edition;
  const Suite suite = load_suite(deployment);
  Session session(suite, link);
  Fit fit{&edition};
  for (const Case* item : telling_cases(suite, target)) {
    if (!probe.usable || interrupted()) break;
    const CaseResult result = session.run(*item);
    const bool missed = result.mark >= Mark::fail;
    fit.misses += missed ? 1 : 0;
    if (&edition == target.deployment.edition && item->is_control()) {
      probe.lines.push_back({missed ? State::failed : State::ok, item->start->name,
                             missed ? result.message : "stored and returned"});
    }
    if (result.turned_away || (item->is_control() && result.actual.starts_with("401"))) {
      probe.lines.resize(1);
      probe.lines.push_back({State::failed, "authorised", result.message});
      probe.usable = false;
    }
    if (const auto cause = result.unanswered ? link.cause_of_death() : std::nullopt) {
      probe.lines.push_back({State::failed, "reachable", "it stopped answering: " + *cause});
      probe.usable = false;
    }
  }
  return fit;
}

ProbeLine suggest_edition(const std::vector<Fit>& fits, const Edition& configured) {
  // A server also fits the editions whose extensions it knows and does not contradict, so the latest one
  // counts.
  const auto best = std::find_if(fits.rbegin(), fits.rend(), [](const Fit& fit) { return fit.misses == 0; });
  if (best == fits.rend()) return {State::note, "edition", "none fits as things stand"};
  if (best->edition == &configured) return {State::ok, "edition", "it fits " + configured.name};
  return {
      State::note, "edition",
      fmt::format("it fits {0} better than {1}; give --edition {0}", best->edition->name, configured.name)};
}

}  // namespace

Probe probe(Link& link, const Target& target) {
  Probe result;
  check_access(link, target, load_suite(target.deployment, {.tables = false}), result);
  std::vector<Fit> fits;
  for (const Edition& edition : editions()) {
    if (result.usable) fits.push_back(try_edition(link, target, edition, result));
  }
  if (result.usable && !interrupted())
    result.lines.push_back(suggest_edition(fits, *target.deployment.edition));
  return result;
}

}  // namespace cmscheck
