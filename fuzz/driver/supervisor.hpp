// Lets a libFuzzer process outlive the crashes that it finds.
//
// Starting again costs seconds, for the corpus has to be run anew, and a shallow bug crashes many times a
// second. So the worker keeps a forked copy of itself asleep, and renews it every few seconds. The first
// process only watches: when the worker dies it reports the input and wakes the copy, which carries on with
// its coverage intact.
#pragma once

#include <sys/types.h>

#include <functional>
#include <set>
#include <string>
#include <string_view>

#include "common/support/clock.hpp"
#include "common/support/files.hpp"
#include "fuzz/referee/wire.hpp"

namespace cmscheck::fuzz {

void send_event(const Event& event);

class Supervisor {
 public:
  Supervisor(std::function<Outcome(std::string_view)> run, const Settings& settings);

  // Returns in the worker only.
  void start_campaign();
  void run_in_campaign(std::string_view input);

  // Runs each line of standard input, `INPUT` or `INPUT hasty`, and answers with an event.
  [[noreturn]] void serve_trials();

 private:
  struct Shared;

  // A hasty run is given up long before the timeout, as soon as it looks like a hang.
  Outcome run_watched(std::string_view input, bool hasty);
  // The limits are those of RunWatch::check.
  void watched(double timeout, double patience, const std::function<void()>& work);
  void renew_standby();
  // Waits for the worker to end, and ends it if it hangs. Exits unless it died of an input.
  void watch_worker();

  std::function<Outcome(std::string_view)> run_;
  double timeout_;
  Kinds only_;
  Shared* shared_;
  Descriptor alarm_clock_;  // the standby sleeps on this pipe; trials have none
  pid_t standby_ = 0;
  Stopwatch standby_age_;
  Stopwatch since_progress_;
  std::size_t runs_since_standby_ = 0;
  std::size_t runs_ = 0;
  double seconds_in_runs_ = 0;
  std::set<std::string> rules_seen_;
};

}  // namespace cmscheck::fuzz
