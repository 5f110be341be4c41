#include "oracles/verdict.hpp"

#include <algorithm>

#include "oracles/edition.hpp"

namespace cmscheck {

Verdict::Kind Verdict::kind() const {
  if (!violations.empty()) return Kind::refuse;
  const bool open =
      std::ranges::any_of(doubts, [](const Violation& doubt) { return doubt.force == Force::open; });
  return open ? Kind::open : Kind::accept;
}

bool Verdict::must_refuse() const {
  return std::ranges::any_of(violations, [](const Violation& item) { return item.force == Force::binding; });
}

bool Verdict::must_accept() const {
  return violations.empty() && doubts.empty() && document != nullptr && document->all_rules_known;
}

void Verdict::add(Violation violation) {
  (refuses(violation.force) ? violations : doubts).push_back(std::move(violation));
}

std::string_view name_of(Verdict::Kind kind) {
  return kind == Verdict::Kind::accept ? "accept" : kind == Verdict::Kind::refuse ? "refuse" : "open";
}

}  // namespace cmscheck
