// One thread of a black-box campaign: it mutates, sends, and keeps what shows something new.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>

#include "fuzz/campaign/leaks.hpp"
#include "fuzz/campaign/tally.hpp"
#include "fuzz/driver/caution.hpp"
#include "fuzz/mutator/random.hpp"

namespace cmscheck::fuzz {

// Jobs share the target's store, so each has document types of its own.
class Job {
 public:
  // `server` is null unless the plan launches one.
  Job(const Plan& plan, Strings without, Guard& guard, Server* server);
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  bool takes(const std::string& input) const;
  // Returns whether the input showed something new.
  bool explore(const std::string& input, Triage& triage, Tally& tally);
  void run(const Strings& first, Random random, Triage& triage, Tally& tally);

  Player player;
  std::optional<LeakHunt> leaks;  // with a launched server

 private:
  void try_input(const std::string& input, Triage& triage, Tally& tally);
  bool is_news(const Outcome& outcome, Tally& tally);
  // These are for a launched server.
  void follow_comparisons(const std::string& input);
  void do_chores(Triage& triage, const Tally& tally);

  const Plan& plan_;
  Server* server_;
  Trial trial_;
  Strings pool_;
  std::set<std::uint64_t> features_;
  std::unique_ptr<Caution> caution_;
  std::unique_ptr<Hints> hints_ = std::make_unique<Hints>();
  double seconds_in_triage_ = 0;
  double seconds_on_leaks_ = 0;
};

}  // namespace cmscheck::fuzz
