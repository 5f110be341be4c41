#include "fuzz/referee/fault.hpp"

#include <algorithm>
#include <array>

#include "common/support/error.hpp"
#include "fuzz/mutator/random.hpp"
#include "oracles/edition.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::array<std::string_view, 8> kKindNames = {
    "external-fetch", "wrong-state",      "crash",        "hang", "leak",
    "server-error",   "invalid-accepted", "valid-refused"};

}  // namespace

std::string_view name_of(Fault::Kind kind) {
  return kKindNames.at(static_cast<std::size_t>(kind));
}

std::optional<Fault::Kind> fault_kind_named(std::string_view name) {
  const auto* found = std::ranges::find(kKindNames, name);
  if (found == kKindNames.end()) return std::nullopt;
  return static_cast<Fault::Kind>(found - kKindNames.begin());
}

Strings fault_kind_names() {
  return {kKindNames.begin(), kKindNames.end()};
}

Kinds::Kinds(const Strings& names) {
  for (const std::string& name : names) {
    const auto kind = fault_kind_named(name);
    if (!kind) throw Error(unknown_word("kind of finding", name, fault_kind_names()));
    chosen_.push_back(*kind);
  }
}

bool Kinds::has(Fault::Kind kind) const {
  return chosen_.empty() || std::ranges::count(chosen_, kind) > 0;
}

bool Kinds::need_oracle() const {
  return has(Fault::Kind::invalid_accepted) || has(Fault::Kind::valid_refused) ||
         has(Fault::Kind::wrong_state);
}

Strings Kinds::names() const {
  Strings names;
  for (const Fault::Kind kind : chosen_) add_once(names, name_of(kind));
  return names;
}

void Outcome::note(const Verdict& verdict) {
  constexpr std::size_t kMost = 8;
  const std::uint64_t type =
      hash_of(verdict.document == nullptr ? std::string_view() : verdict.document->name);
  for (const auto* list : {&verdict.violations, &verdict.doubts}) {
    for (std::size_t at = 0; at < std::min(list->size(), kMost); ++at) {
      const Violation& violation = (*list)[at];
      add_once(rules, violation.rule);
      // Alone in a document, a fault is worth more than in company.
      const bool alone = verdict.violations.size() + verdict.doubts.size() == 1;
      features.push_back(type ^ (hash_of(violation.rule) + 2 * static_cast<std::uint64_t>(violation.force) +
                                 (alone ? 1 : 0)));
    }
  }
}

}  // namespace cmscheck::fuzz
