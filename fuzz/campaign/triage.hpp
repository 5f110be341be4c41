// Turns the faults that a campaign sees, thousands of them, into findings: one for each cause, minimised,
// judged again and saved. Several threads may call it.
#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <string>
#include <vector>

#include "fuzz/campaign/finding.hpp"

namespace cmscheck::fuzz {

class Triage {
 public:
  // Takes over the findings that are in the plan's folder. `announce` hears of each new one.
  Triage(const Plan& plan, std::function<void(const Finding&)> announce);

  // Quick: it only counts, or queues.
  void submit(const std::string& input, Fault fault, double seconds);

  // Looks into one queued fault; false if there is none. If the trial throws, the finding is saved as far as
  // it has come and the Error is passed on. Without a trial it is saved as it was seen, unless its like has
  // been.
  bool work(const Trial& trial, bool hangs_too = true);
  // Both in one, for a job that has to run its own trials.
  void settle(const std::string& input, Fault fault, double seconds, const Trial& trial);

  // The worst kind first, and within a kind in the order in which they were first seen.
  std::vector<Finding> findings() const;
  std::size_t count() const;

 private:
  // Faults that look alike before any experiment.
  struct Group {
    std::size_t count = 0;
    std::string signature;  // of the finding that it was last traced to
    bool reproduced = false;
  };
  struct Sighting {
    std::string group;
    std::string likeness;  // a wider class, so that the unfamiliar is looked at first
    Finding finding;
  };

  // Nothing if it needs no more than counting.
  std::optional<Sighting> admit(const std::string& input, Fault fault, double seconds);
  void look_into(Sighting sighting, const Trial& trial);
  bool investigate(Finding& finding, const Trial& trial);
  // It keeps the finding at its best input.
  Shrinker shrinker_of(Finding& finding, const Trial& trial, double seconds) const;
  void minimise(Finding& finding, const Trial& trial) const;
  // Of the finding that it belongs to.
  std::string signature_for(const Identity& identity) const;
  bool is_known(const Identity& identity) const;
  void record(const std::string& group, Finding finding);

  const Plan& plan_;
  std::function<void(const Finding&)> announce_;
  mutable std::mutex mutex_;
  std::map<std::string, Finding> findings_;  // by signature
  std::map<std::string, Group> groups_;
  std::map<std::string, std::size_t> looks_;  // by likeness
  std::vector<Sighting> queue_;
};

}  // namespace cmscheck::fuzz
