#include "harness/results/standing.hpp"

#include <algorithm>

namespace cmscheck {

Standing weigh(const Statement& statement, const Trials& evidence) {
  Standing standing;
  Trials shown;
  for (const Trial* trial : evidence) {
    if (trial->answer == Trial::Answer::unknown || !statement.concerns(*trial)) continue;
    if (!statement.shows(*trial)) {
      standing.refuted.insert(&trial->type());
    } else if (trial->failed() && trial->harm() != Harm::access) {
      shown.push_back(trial);
    }
  }
  if (statement.indivisible && !standing.refuted.empty()) return standing;
  std::erase_if(shown, [&](const Trial* trial) { return standing.refuted.contains(&trial->type()); });
  if (shown.empty()) return standing;
  for (const Trial* trial : shown) standing.holds.insert(&trial->type());
  Trials alike;
  std::ranges::copy_if(evidence, std::back_inserter(alike),
                       [&](const Trial* trial) { return standing.holds.contains(&trial->type()); });
  if (!statement.is_founded(shown, alike)) return standing;
  standing.shown = shown.size();
  const std::set<const Trial*> taken(shown.begin(), shown.end());
  standing.covered = std::move(shown);
  for (const Trial* trial : statement.follows ? evidence : Trials{}) {
    const bool worse = trial->harm() <= Harm::data_loss && trial->symptom != Symptom::lost &&
                       trial->symptom != Symptom::accepted;
    if (trial->failed() && !worse && !taken.contains(trial) && !standing.refuted.contains(&trial->type()) &&
        statement.follows(*trial))
      standing.covered.push_back(trial);
  }
  return standing;
}

}  // namespace cmscheck
