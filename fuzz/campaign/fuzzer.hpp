// A libFuzzer binary with cmscheck's driver in it, as a child process.
#pragma once

#include <optional>
#include <string>

#include "fuzz/campaign/pipe.hpp"
#include "fuzz/campaign/plan.hpp"
#include "fuzz/campaign/stack.hpp"
#include "fuzz/referee/wire.hpp"

namespace cmscheck::fuzz {

class Fuzzer {
 public:
  // Code that counts its lines writes the counts to `profile` at the end.
  Fuzzer(const Plan& plan, Settings::Mode mode, const Strings& arguments, Symbolizer& symbolizer,
         const std::string& profile = "/dev/null");

  // Nothing if none comes within that many seconds, or at the end. Throws Error if it reports one.
  std::optional<Event> next_event(double patience);
  // What a `fault`, `died` or `hung` event that has just come stands for; nothing for any other.
  std::optional<Fault> fault_of(const Event& event);

  bool ended() const { return pipe_.ended(); }
  // After the end. Throws Error, with its last output, unless it exited with status 0.
  void check_exit();
  // From libFuzzer's latest status line.
  std::size_t edges() const { return edges_; }
  void send(std::string_view line) { pipe_.send(line); }

 private:
  const Plan& plan_;
  Symbolizer& symbolizer_;
  Pipe pipe_;
  std::string said_;         // since the last event
  std::string said_before_;  // ahead of the last event
  std::size_t edges_ = 0;
};

// Where a campaign's fuzzers find the user's words.
std::string words_file(const Plan& plan);

// Trials in a fuzzer that is started at the first, and kept for the rest. `busy` hears for how many seconds
// each kept a core busy.
Trial trial_in_fuzzer(const Plan& plan, Symbolizer& symbolizer, std::function<void(double)> busy);

}  // namespace cmscheck::fuzz
