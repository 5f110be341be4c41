// The test of a general statement against the evidence.
#pragma once

#include <set>

#include "harness/results/statements.hpp"

namespace cmscheck {

// How far a statement holds.
struct Standing {
  std::set<const DocumentType*> holds;    // where failures show it and nothing refutes it
  std::set<const DocumentType*> refuted;  // where an answer goes against it
  Trials covered;                         // empty if it is not founded; those that show it come first
  std::size_t shown = 0;
};

Standing weigh(const Statement& statement, const Trials& evidence);

}  // namespace cmscheck
