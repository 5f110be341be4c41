#include "harness/guard/recovery.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cmscheck {
namespace {

struct Sweep {
  Strings failures;
  bool worth_another = false;  // something went back after a document that was refused with 409
};

Sweep sweep(Adapter& wire, const Target& target, Ledger& ledger, const Tenancy& tenancy,
            const std::function<History(std::size_t)>& history_of) {
  Strings failures;
  bool conflict = false;
  bool worth_another = false;
  bool answering = true;
  // Last first: where a server takes two URIs for one document, the copy from before any write goes back
  // last.
  for (std::size_t number = ledger.size(); number-- > 0;) {
    const Saved entry = ledger.at(number);
    if (entry.restored) continue;
    const PutBack result =
        answering ? put_back(wire, target, ledger, entry, history_of(number))
                  : PutBack{fmt::format("{}: not tried, since the target does not answer", entry.uri), false};
    answering = result.answering;
    worth_another = answering && (worth_another || (conflict && result.failure.empty()));
    conflict = conflict || result.conflict;
    if (!result.failure.empty()) failures.push_back(result.failure);
    if (result.failure.empty()) tenancy.erase(number);
    // For the same reason a second try has to go over everything from the first failure on.
    ledger.mark_restored(number, failures.empty());
  }
  ledger.flush();
  return {failures, worth_another};
}

}  // namespace

// A document may be refused until another is back: an initial configuration needs its default profile.
Strings put_all_back(Adapter& wire, const Target& target, Ledger& ledger, const Tenancy& tenancy,
                     const std::function<History(std::size_t)>& history_of) {
  const Sweep first = sweep(wire, target, ledger, tenancy, history_of);
  return first.worth_another ? sweep(wire, target, ledger, tenancy, history_of).failures : first.failures;
}

Strings recover(Adapter& wire, const Target& target, Ledger& ledger, bool again) {
  const Tenancy held(target.kind == Target::Kind::http ? target.location : "");
  // The trail lies under the root that the run used.
  const Tenancy former(held.holds(ledger.saved_root()) ? "" : ledger.saved_root());
  const Tenancy none("");
  const auto is_own = [&](const Tenancy& tenancy) {
    return !ledger.id().empty() && tenancy.former_id() == ledger.id();
  };
  const Tenancy& own = is_own(held) ? held : is_own(former) ? former : none;
  const std::vector<Footprint> trail = own.former_trail();
  for (std::size_t number = 0; again && number < ledger.size(); ++number) ledger.mark_restored(number, false);
  Strings failures = put_all_back(wire, target, ledger, own, [&](std::size_t number) {
    const auto found = std::ranges::find(trail, ledger.at(number).uri, &Footprint::uri);
    return History{.footprint = found == trail.end() ? nullptr : &*found, .spare_strangers = !again};
  });
  if (failures.empty()) own.clear();
  return failures;
}

Strings give_up(Ledger& ledger) {
  const Tenancy tenancy(ledger.saved_root());
  Strings kept;
  for (std::size_t number = 0; number < ledger.size(); ++number) {
    const Saved entry = ledger.at(number);
    if (!entry.restored && !entry.file.empty())
      kept.push_back(ledger.keep(entry.uri, "original", ledger.document(entry)));
    ledger.mark_restored(number);
  }
  ledger.flush();
  if (tenancy.former_id() == ledger.id()) tenancy.clear();
  return kept;
}

}  // namespace cmscheck
