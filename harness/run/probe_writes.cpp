// The part of the probe that writes. Nothing replaces a document before the target has taken that document
// back, and nothing is created where the target would not delete it.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "harness/guard/sighting.hpp"
#include "harness/run/probe_edition.hpp"
#include "harness/run/probe_look.hpp"
#include "harness/run/round_trip.hpp"
#include "harness/run/session.hpp"

namespace cmscheck {
namespace {

using Kind = Sight::Kind;
using Use = TypeFinding::Use;

constexpr const char* kNoXml = "These bytes are no XML: cmscheck-made-up";

bool forbids_method(const Response& response) {
  return response.status == 403 || response.status == 405 || response.status == 501;
}

// The backup was made for another address than the one that has been found since.
struct StartAgain {};

// One type, while it is being tried.
struct Trial {
  TypeFinding* finding;
  Sight before{};
  bool restorable = false;
  bool returned = false;  // some starting document came back
  std::map<const Edition*, std::string> faults{};

  bool had_document() const { return before.kind == Kind::document; }
};

class Writer {
 public:
  Writer(Link& link, Probe& probe) : link_(link), probe_(probe), deployment_(probe.tried().deployment) {}

  void run() {
    for (TypeFinding& finding : probe_.types) {
      if (finding.use != Use::left_out && deployment_.is_writable(*finding.type))
        trials_.push_back({&finding});
    }
    for (Trial& trial : trials_) trial.restorable = prepare(trial) && takes_name(trial);
    for (const Trial& trial : trials_) move_to_served_name(trial);
    std::erase_if(trials_, [](const Trial& trial) { return !trial.restorable; });
    if (probe_.aim == Aim::complete) adapt();
    for (Trial& trial : trials_) try_checks(trial);
    if (!trials_.empty()) {
      for (const Edition& edition : editions()) try_edition(edition);
    }
    // Those that had no document go first: they show at no risk whether a deleted one can be made again.
    std::stable_partition(trials_.begin(), trials_.end(),
                          [](const Trial& trial) { return !trial.had_document(); });
    const Edition* edition = chosen_edition();
    for (Trial& trial : trials_) finish(trial, edition);
    try_any_auid();
  }

 private:
  std::string uri(const Trial& trial) const { return deployment_.uri(*trial.finding->type); }

  Response write(const Request& request) {
    Response response = ask(link_, request);
    // A check of the configuration ends here. In one that is completed, the type is read-only.
    if (response.status == 401 && probe_.aim == Aim::check)
      throw DeadEnd{"authorised", fmt::format("{}; {}", got(request.method, response), advice_on(401))};
    return response;
  }

  Response put(const Trial& trial, const std::string& body, Headers headers = {}) {
    headers.emplace_back("Content-Type", deployment_.address(*trial.finding->type).mime);
    return write({"PUT", uri(trial), std::move(headers), body});
  }

  Sight see(const Trial& trial) { return look(link_, *trial.finding->type, uri(trial)); }

  Start start_of(const Trial& trial, const Edition* edition) const {
    Deployment deployment = deployment_;
    deployment.edition = edition;
    return load_suite(deployment, {.tables = false}).starts.at(trial.finding->type->name);
  }

  static bool refuse(Trial& trial, std::string why) {
    TypeFinding& finding = *trial.finding;
    finding.use = finding.served ? Use::read_only : Use::left_out;
    finding.refused = true;
    finding.why = std::move(why);
    return false;
  }

  // Whether what is at the address can be put back.
  bool prepare(Trial& trial) {
    trial.before = see(trial);
    if (trial.had_document()) return write_back(trial);
    if (!trial.before.shows_absence()) return refuse(trial, got("GET", trial.before.response));
    const Response answer = write({"DELETE", uri(trial)});
    if (!forbids_method(answer) && answer.status != 401) return true;
    return refuse(trial,
                  fmt::format("no document is there, and {}, so a test document could not be removed again",
                              got("DELETE", answer)));
  }

  bool has_spare_name(const Trial& trial) const {
    const DocumentType& type = *trial.finding->type;
    return probe_.aim == Aim::complete && trial.finding->served &&
           deployment_.address(type).read_path != deployment_.address(type).path &&
           probe_.given.deployment.address(type).read_path != deployment_.address(type).read_path;
  }

  // In a configuration that is completed, an address that takes no PUT needs no further trial.
  bool takes_name(Trial& trial) {
    if (probe_.aim == Aim::check || trial.had_document()) return true;
    const Response answer = put(trial, start_of(trial, deployment_.edition).text);
    if (answer.status != 404 && !forbids_method(answer)) return true;
    return refuse(
        trial, fmt::format("{}{}", trial.finding->served ? "" : "none was found, and ", got("PUT", answer)));
  }

  // A server that takes no scratch document may still take the one that it serves.
  void move_to_served_name(const Trial& trial) {
    if (trial.restorable || trial.had_document() || !has_spare_name(trial)) return;
    Address& address = probe_.found.deployment.addresses[trial.finding->type->name];
    address.path = std::exchange(address.read_path, "");
    trial.finding->refused = false;
    throw StartAgain{};
  }

  bool write_back(Trial& trial) {
    const Response& served = trial.before.response;
    const std::string etag = etag_in(served.headers);
    const bool strong = is_entity_tag(etag) && !etag.starts_with("W/");
    Response answer = put(trial, served.body, strong ? Headers{{"If-Match", etag}} : Headers{});
    // The backup's own PUT may have changed the tag. A server that refuses a current one has a fault, which a
    // run reports.
    if (answer.status == 412 && content_digest(see(trial).response.body) == content_digest(served.body))
      answer = put(trial, served.body);
    std::string& mime = probe_.found.deployment.addresses[trial.finding->type->name].mime;
    const std::string served_as = media_type(served.headers);
    if (answer.status == 415 && probe_.aim == Aim::complete && mime.empty() && is_word(served_as, "/.+-_") &&
        is_success(write({"PUT", uri(trial), {{"Content-Type", served_as}}, served.body}).status)) {
      mime = served_as;
      throw StartAgain{};
    }
    if (!is_success(answer.status)) {
      const std::string_view advice = answer.status == 415 ? "set `mime`" : advice_on(answer.status);
      return refuse(trial, fmt::format("{}{}{}", got("a PUT of the served document", answer),
                                       advice.empty() ? "" : "; ", advice));
    }
    if (is_unchanged(trial, see(trial))) return true;
    return refuse(trial,
                  "the document that it serves comes back changed from a PUT, so it could not be restored");
  }

  bool is_unchanged(const Trial& trial, const Sight& now) const {
    if (!trial.had_document()) return now.shows_absence();
    const std::string& before = trial.before.response.body;
    if (now.kind != Kind::document || now.response.body == before) return now.kind == Kind::document;
    const Start start = start_of(trial, deployment_.edition);
    return difference(before, now.response.body, start).empty();
  }

  bool user_has_documents() const {
    return std::ranges::any_of(probe_.types, [](const TypeFinding& finding) {
      return finding.served && contains(finding.served_at.read_path, "<xui>");
    });
  }

  // Where no served document tells the MIME type, the user or the domain, a refusal may.
  void adapt() {
    Deployment& found = probe_.found.deployment;
    for (const Trial& trial : trials_) {
      const auto offer = [&] { return put(trial, start_of(trial, deployment_.edition).text); };
      // Keeps the first of the values with which the answer is no longer this status.
      const auto vary = [&](std::string& setting, const Strings& values, int status) {
        const std::string original = setting;
        for (const std::string& value : values) {
          setting = value;
          if (offer().status != status) return true;
        }
        setting = original;
        return false;
      };
      const std::string& name = trial.finding->type->name;
      std::string& mime = deployment_.addresses[name].mime;
      if (mime.empty() && offer().status == 415 &&
          vary(mime,
               {fmt::format("application/{}+xml", deployment_.address(*trial.finding->type).auid),
                fmt::format("application/vnd.3gpp.{}+xml", replace_all(name, "-service", ".service")),
                "application/xml", "text/xml"},
               415))
        found.addresses[name].mime = mime;
      const Response answer = offer();
      if (answer.status != 409) continue;
      if (!user_has_documents() && contains(lower(answer.body), "xui") && probe_.reasons.erase("xui") != 0) {
        found.xui = probe_.given.deployment.xui;
        throw StartAgain{};
      }
      if (!vary(deployment_.domain, probe_.other_domains, 409)) continue;
      found.domain = deployment_.domain;
      probe_.reasons["domain"] = "The server takes documents for this domain.";
      probe_.other_domains.clear();
    }
  }

  void try_checks(Trial& trial) {
    const auto stores = [&](const std::string& body) {
      return is_success(put(trial, body).status) && contains(see(trial).response.body, kMadeUpName);
    };
    trial.finding->takes_any_bytes = stores(kNoXml);
    trial.finding->unchecked = trial.finding->takes_any_bytes || stores(fmt::format("<{}/>", kMadeUpName));
    // At once, so that a live server does not go on serving that.
    if (trial.finding->unchecked) put(trial, start_of(trial, deployment_.edition).text);
  }

  void try_edition(const Edition& edition) {
    Deployment deployment = deployment_;
    deployment.edition = &edition;
    const Suite suite = load_suite(deployment);
    Session session(suite, link_);
    EditionFit& fit = probe_.fits[&edition];
    for (Trial& trial : trials_) {
      for (const Case* item : telling_cases(suite, trial.finding->type->name)) {
        // A store that checks nothing tells nothing of the edition.
        if (!item->is_control() && (trial.finding->unchecked || trial.faults.contains(&edition))) continue;
        const CaseResult result = session.run(*item);
        if (result.unanswered || result.turned_away)
          see(trial);  // ends the probe if that is no passing trouble
        const bool missed = result.mark >= Mark::fail;
        if (!item->is_control()) {
          ++(missed ? fit.missed_breaches : fit.caught_breaches);
        } else if (missed) {
          trial.faults.emplace(&edition, why_not_stored(trial, result));
        } else {
          trial.returned = true;
        }
      }
    }
    if (&edition == &editions().back()) count_refusals();
  }

  std::string why_not_stored(const Trial& trial, const CaseResult& result) {
    if (result.actual.starts_with("401") && probe_.aim == Aim::check)
      throw DeadEnd{"authorised", result.message};
    if (!result.at_check || !is_unchanged(trial, see(trial))) return result.message;
    return trial.had_document() ? "it accepts a PUT and goes on serving the document that it generates"
                                : "it accepts a PUT and stores nothing";
  }

  // A type that takes no edition's documents speaks against none.
  void count_refusals() {
    for (const Trial& trial : trials_) {
      for (const auto& [edition, fault] : trial.faults)
        probe_.fits[edition].refused_starts += trial.returned ? 1 : 0;
    }
  }

  const Edition* chosen_edition() const {
    const std::vector<const Edition*> best = fitting_editions(probe_);
    const bool stays = probe_.aim == Aim::check || has(probe_.given_keys, "edition") ||
                       std::ranges::count(best, deployment_.edition) != 0;
    return stays ? deployment_.edition : best.front();
  }

  void finish(Trial& trial, const Edition* edition) {
    TypeFinding& finding = *trial.finding;
    if (trial.faults.contains(edition)) {
      refuse(trial, trial.faults.at(edition));
      // A server that ignores a PUT may still keep it out of sight, and then it should keep no test document.
      if (trial.had_document()) put(trial, trial.before.response.body);
      // The link would put a placeholder back as though it were a document.
      if (trial.before.kind == Kind::placeholder) write({"DELETE", uri(trial)});
      return;
    }
    finding.use = Use::writable;
    finding.refused = false;
    const std::string text = start_of(trial, edition).text;
    put(trial, text);
    if (const Sight stored = see(trial); stored.kind == Kind::document)
      examine(link_, probe_, uri(trial), stored.response);
    const std::string obstacle =
        trial.had_document() ? obstacle_to_deleting(trial, text) : delete_ours(trial);
    probe_.deletion = obstacle.empty() && probe_.deletion.value_or(true);
    if (!obstacle.empty()) probe_.lacks.emplace("deletion", obstacle);
  }

  std::string delete_ours(const Trial& trial) {
    const Response answer = write({"DELETE", uri(trial)});
    if (!is_success(answer.status)) return got("DELETE", answer);
    const Response after = ask(link_, {"GET", uri(trial)});
    return after.status == 404 ? "" : got("after a DELETE, GET", after);
  }

  // The operator's document is not deleted to find out, since a server may be unable to create it again.
  std::string obstacle_to_deleting(const Trial& trial, const std::string& text) {
    const std::string sibling = made_up_sibling(uri(trial));
    if (look(link_, *trial.finding->type, sibling).shows_absence()) {
      const Response answer = write({"DELETE", sibling});
      if (answer.status == 405 || answer.status == 501) return got("DELETE", answer);
    }
    const Headers never{{"If-Match", fmt::format("\"{}\"", kMadeUpName)}};
    if (put(trial, text, never).status == 412) {
      const Response answer = write({"DELETE", uri(trial), never});
      if (is_success(answer.status)) put(trial, text);
      return answer.status == 412 || is_success(answer.status) ? "" : got("DELETE", answer);
    }
    if (trial.finding->unchecked || probe_.deletion.value_or(false)) return {};
    return "it ignores If-Match, so DELETE could not be tried without risking a document";
  }

  void try_any_auid() {
    const auto store =
        std::ranges::find_if(trials_, [](const Trial& trial) { return trial.finding->takes_any_bytes; });
    if (store == trials_.end() || (store->had_document() && !probe_.deletion.value_or(false))) return;
    const std::string place = fmt::format("org.example.{0}/global/{0}", kMadeUpName);
    if (!is_success(ask(link_, {"PUT", place, {{"Content-Type", "text/plain"}}, kNoXml}).status)) return;
    probe_.takes_any_auid = ask(link_, {"GET", place}).body == kNoXml;
    ask(link_, {"DELETE", place});
  }

  Link& link_;
  Probe& probe_;
  Deployment deployment_;
  std::vector<Trial> trials_;
};

}  // namespace

bool try_writes(Link& link, Probe& probe) {
  try {
    Writer(link, probe).run();
  } catch (const DeadEnd& end) {
    probe.give_up(end.subject, end.text);
  } catch (const StartAgain&) {
    return false;
  }
  return true;
}

}  // namespace cmscheck
