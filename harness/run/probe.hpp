// Finds out how a target is deployed: which documents it serves and where, which it lets us write, what it
// lacks, and which edition it fits. It reads first, so that the backup is made for the addresses that it
// found.
//
//   Probe probe = survey(reading_link, target, Aim::complete);
//   while (probe.usable && !try_writes(link_to(probe.tried()), probe)) {}
//   conclude(probe);
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/guard/link.hpp"

namespace cmscheck {

struct ProbeLine {
  enum class State { ok, note, failed };
  State state = State::ok;
  std::string subject;
  std::string text;
};

// To check a configuration, the probe writes only where that configuration says. To complete one, it goes by
// what it finds.
enum class Aim { check, complete };

// What is known of one document type.
struct TypeFinding {
  enum class Use { writable, read_only, left_out };

  const DocumentType* type = nullptr;
  Use use = Use::left_out;
  std::optional<Response> served{};  // the document that was there
  Address served_at{};
  bool any_name = false;         // a made-up name gives a document as well
  bool placeholder = false;      // a missing document gets 200
  bool unchecked = false;        // it stores XML that is no such document
  bool takes_any_bytes = false;  // even what is no XML
  bool refused = false;          // the configuration as it was given does not do for this type
  std::string why{};             // it is not writable
};

// How a target fares with what tells one edition from the others.
struct EditionFit {
  int refused_starts = 0;
  int missed_breaches = 0;
  int caught_breaches = 0;
};

struct Probe {
  Aim aim = Aim::check;
  Target given;
  Strings given_keys;  // those at the top of its configuration
  Target found;        // the same, completed
  std::vector<TypeFinding> types{};
  std::map<std::string, std::string> reasons{};  // for a value of `found`, by its key
  std::map<std::string, std::string> lacks{};    // how it shows, by feature
  Strings other_domains{};                       // to try, if the target refuses the one in `found`
  bool has_capabilities = false;
  bool takes_any_auid = false;
  std::optional<bool> node_operations{};
  std::optional<bool> deletion{};
  std::map<const Edition*, EditionFit> fits{};

  std::vector<ProbeLine> lines{};
  bool usable = true;  // it answers, and lets us in

  // The target that writes go to.
  const Target& tried() const { return aim == Aim::complete ? found : given; }
  // Leaves it unusable, with this as the last line.
  void give_up(const std::string& subject, const std::string& text);
};

// It sends only GET. `given_keys` are the keys of a configuration that flags stand for.
Probe survey(Link& link, const Target& target, Aim aim, Strings given_keys = {});

// The link is one to `probe.tried()`, and restores the target afterwards. False if that has turned out to be
// another target, so that it has to be called again with a new link and backup.
bool try_writes(Link& link, Probe& probe);

// Puts the findings into `lines` and `found`.
void conclude(Probe& probe);

}  // namespace cmscheck
