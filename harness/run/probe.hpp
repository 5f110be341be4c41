// A quick look at a target before a run: is it reachable and authorised, does it take each starting document,
// and which edition does it fit?
#pragma once

#include <string>
#include <vector>

#include "harness/guard/link.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

struct ProbeLine {
  enum class State { ok, note, failed };
  State state = State::ok;
  std::string subject;
  std::string text;
};

struct Probe {
  std::vector<ProbeLine> lines;
  bool usable = true;  // it answers, and lets us in
};

// It writes to the target; the link restores it afterwards.
Probe probe(Link& link, const Target& target);

}  // namespace cmscheck
