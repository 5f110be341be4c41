// The general statements that may be true of a server, such as "No document is validated".
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "harness/results/evidence.hpp"

namespace cmscheck {

using TrialTest = std::function<bool(const Trial&)>;
using Trials = std::vector<const Trial*>;

struct Statement {
  std::string id;
  std::string title;
  TrialTest concerns;  // the trials that put it to the test
  TrialTest shows;     // what it predicts of those; any other answer refutes it for that document type
  // Whether the failures that show it are enough to say so much. `all` is the evidence on the same types.
  std::function<bool(const Trials& shown, const Trials& all)> is_founded;
  TrialTest follows{};  // other failures that it accounts for
  // The server turns these requests away whatever they hold, so they are no evidence on anything else.
  bool masks = false;
  // It is about code that all document types share, so what refutes it for one refutes it for all.
  bool indivisible = false;
};

// Every statement that one of the failures suggests. Of two that cover as much, the earlier is the better.
std::vector<Statement> candidate_statements(const std::vector<Trial>& trials);

}  // namespace cmscheck
