#include "fuzz/referee/fault.hpp"

#include <algorithm>
#include <array>

#include "fuzz/mutator/random.hpp"
#include "oracles/edition.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::array<std::string_view, 5> kKindNames = {"crash", "hang", "server-error", "invalid-accepted",
                                                        "valid-refused"};

}  // namespace

std::string_view name_of(Fault::Kind kind) {
  return kKindNames.at(static_cast<std::size_t>(kind));
}

std::optional<Fault::Kind> fault_kind_named(std::string_view name) {
  const auto* found = std::ranges::find(kKindNames, name);
  if (found == kKindNames.end()) return std::nullopt;
  return static_cast<Fault::Kind>(found - kKindNames.begin());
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
