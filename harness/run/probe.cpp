// Turns what the probe has seen into lines for people, and into a target that a run can go by.
#include "harness/run/probe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "harness/run/probe_edition.hpp"

namespace cmscheck {
namespace {

using State = ProbeLine::State;
using Use = TypeFinding::Use;

constexpr const char* kOrComplete = "or let --write-config do it";

std::string where_served(const Probe& probe, const TypeFinding& finding) {
  if (!finding.served)
    return finding.placeholder ? "none is served, only a placeholder with 200" : "none is served";
  if (finding.any_name) return "one is served under any name";
  const std::string index = std::to_string(probe.found.deployment.profile_index);
  return "one is served at " + replace_all(finding.served_at.read_path, "<index>", index);
}

// The keys that the configuration lacks for reading the served document.
std::string missing_keys(const Probe& probe, const TypeFinding& finding) {
  const Deployment& given = probe.given.deployment;
  const Deployment& found = probe.found.deployment;
  const Address was = given.address(*finding.type);
  const Address is = found.address(*finding.type);
  Strings keys;
  if (was.auid != is.auid) keys.push_back("`auid`");
  if (was.mime != is.mime) keys.push_back("`mime`");
  if (was.read_path != is.read_path) keys.push_back(was.path != is.path ? "`path`" : "`read-path`");
  if (finding.served && !finding.any_name) {
    if (contains(is.read_path, "<xui>") && given.xui != found.xui) keys.push_back("`xui`");
    if (contains(is.read_path, "<domain>") && given.domain != found.domain) keys.push_back("`domain`");
    if (contains(is.read_path, "<index>") && given.profile_index != found.profile_index)
      keys.push_back("`profile-index`");
  }
  return join(keys, " and ");
}

ProbeLine line_on(const Probe& probe, const TypeFinding& finding) {
  ProbeLine line{State::ok, finding.type->name, where_served(probe, finding)};
  if (finding.use == Use::writable) {
    const std::string stored = finding.takes_any_bytes ? "it stores any bytes, even those that are no XML"
                               : finding.unchecked     ? "it stores any XML, valid or not"
                                                       : "stored and returned";
    line.text = finding.served || finding.placeholder ? fmt::format("{}; {}", stored, line.text) : stored;
    if (finding.unchecked) line.state = State::note;
  } else if (!finding.refused) {
    line.text += probe.given.deployment.read_only ? "" : "; it is declared read-only";
    if (!finding.served) line.state = State::note;
  } else {
    line.state = probe.aim == Aim::check ? State::failed : State::note;
    line.text = finding.served
                    ? fmt::format("read-only; {}; {}", line.text, finding.why)
                    : fmt::format("{}{}", probe.aim == Aim::check ? "" : "left out; ", finding.why);
  }
  if (probe.aim == Aim::complete) return line;
  if (const std::string keys = missing_keys(probe, finding); !keys.empty()) {
    line.text += fmt::format("; set {}, {}", keys, kOrComplete);
    line.state = std::max(line.state, State::note);
  } else if (finding.refused && finding.served) {
    line.text += fmt::format("; if that is meant, declare `access: read-only`, {}", kOrComplete);
  }
  return line;
}

void report_values(Probe& probe) {
  const Deployment& given = probe.given.deployment;
  const Deployment& found = probe.found.deployment;
  for (const auto& [key, was, is] :
       {std::tuple{"domain", given.domain, found.domain}, {"xui", given.xui, found.xui}}) {
    if (was == is) continue;
    probe.lines.push_back(
        probe.aim == Aim::complete
            ? ProbeLine{State::ok, key, is}
            : ProbeLine{State::note, key,
                        fmt::format("it seems to be {}; set `{}`, {}", is, key, kOrComplete)});
  }
}

void report_store(Probe& probe) {
  if (!probe.takes_any_auid) return;
  probe.lines.push_back(
      {State::note, "store",
       "it takes any bytes under any AUID. That is a file store, not a CMS that validates, and "
       "a run will fail it on every document that it should refuse"});
}

void report_features(Probe& probe) {
  Strings present;
  if (probe.has_capabilities) present.push_back("xcap-caps");
  if (probe.node_operations.has_value() && !probe.lacks.contains("etags")) present.push_back("etags");
  if (probe.node_operations.value_or(false)) present.push_back("node-operations");
  if (probe.deletion.value_or(false)) present.push_back("deletion");
  if (!present.empty()) probe.lines.push_back({State::ok, "features", join(present, ", ")});
  for (const auto& [feature, sign] : probe.lacks) {
    if (has(probe.given.without, feature)) continue;
    probe.lines.push_back(
        {State::note, feature,
         fmt::format("lacking; {}{}", sign, probe.aim == Aim::check ? "; give --without " + feature : "")});
    probe.found.declare_lacking(feature);
  }
  if (!probe.has_capabilities && !has(probe.found.without, "xcap-caps"))
    probe.lines.push_back({State::note, "xcap-caps", "lacking; RFC 4825 demands it, so a run reports that"});
}

void report_edition(Probe& probe) {
  const Edition* given = probe.given.deployment.edition;
  const std::vector<const Edition*> best = fitting_editions(probe);
  const Edition* fitting = std::ranges::count(best, given) != 0 ? given : best.front();
  const bool adopted = probe.aim == Aim::complete && !has(probe.given_keys, "edition");
  if (adopted) probe.found.deployment.edition = fitting;
  const auto tells = [](const TypeFinding& finding) {
    return finding.served || (finding.use == Use::writable && !finding.unchecked);
  };
  ProbeLine line{State::ok, "edition", "it fits " + fitting->name};
  probe.reasons["edition"] = "This edition fits best what the server serves and takes.";
  if (best.size() == editions().size()) {
    const bool refusing = probe.aim == Aim::check &&
                          std::ranges::any_of(probe.types, &TypeFinding::refused) &&
                          std::ranges::none_of(probe.types, tells);
    line = {State::note, "edition",
            refusing ? "none fits as things stand"
                     : "nothing tells the editions apart, so it stays " + given->name};
    probe.reasons["edition"] = "Nothing that the server serves or takes tells the editions apart.";
  } else if (fitting != given && !adopted) {
    line = {State::note, "edition",
            fmt::format("it fits {0} better than {1}; give --edition {0}", fitting->name, given->name)};
  }
  probe.lines.push_back(line);
}

void declare_use(Probe& probe, const TypeFinding& finding) {
  const std::string& name = finding.type->name;
  if (finding.use == Use::read_only) probe.found.deployment.addresses[name].read_only = true;
  if (finding.use != Use::left_out) return;
  // One that the probe turned on goes off again, which leaves the result whole.
  if (probe.given.deployment.is_on(*finding.type)) return probe.found.declare_lacking(name);
  std::erase(probe.found.deployment.with, name);
}

}  // namespace

void Probe::give_up(const std::string& subject, const std::string& text) {
  lines.clear();
  if (subject == "authorised") lines.push_back({State::ok, "reachable", ""});
  lines.push_back({State::failed, subject, text});
  usable = false;
}

void conclude(Probe& probe) {
  if (!probe.usable) return;
  probe.lines = {
      {State::ok, "reachable", ""},
      {State::ok, "authorised", probe.given.has_credentials() ? "" : "no credentials are configured"}};
  report_values(probe);
  for (const TypeFinding& finding : probe.types) {
    probe.lines.push_back(line_on(probe, finding));
    declare_use(probe, finding);
  }
  const auto can_be_judged = [](const TypeFinding& finding) {
    return finding.served || finding.use == Use::writable;
  };
  // A server that has only its capabilities to show is still the right one, unless it refused our documents.
  if (std::ranges::none_of(probe.types, can_be_judged) &&
      (!probe.has_capabilities || std::ranges::any_of(probe.types, &TypeFinding::refused))) {
    probe.lines.push_back(
        {State::failed, "documents",
         "none was found or stored; check the XCAP root, and give `domain`, `xui` or a `path` "
         "under `documents`"});
    probe.usable = probe.aim == Aim::check;
    return;
  }
  report_store(probe);
  report_features(probe);
  report_edition(probe);
}

}  // namespace cmscheck
