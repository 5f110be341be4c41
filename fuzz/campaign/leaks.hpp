// Finds the inputs on which a launched server leaks. LeakSanitizer reports only when the server exits, so the
// server is stopped after each batch of inputs, and a batch that shows a new leak is halved until one is
// left.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/campaign/player.hpp"
#include "fuzz/campaign/triage.hpp"

namespace cmscheck::fuzz {

struct Leak {
  std::string key;  // its stack, the same in each run of the server
  std::size_t objects = 0;
  std::string text;
};

// In the order of the report, which has direct leaks first. A key is made of at most `depth` frames.
std::vector<Leak> leaks_in(std::string_view output, std::size_t depth);

class LeakHunt {
 public:
  LeakHunt(Server& server, Player& player) : server_(server), player_(player) {}

  // Whether the server exits under LeakSanitizer when it is asked to. The first call tries that.
  bool is_possible();
  // The input was sent, and the server lived. A novel one is sent again if a crash cuts its batch short.
  void note(const std::string& input, bool novel);
  bool is_due() const;
  // Ends the batch, and looks into its new leaks.
  void check(Triage& triage, double seconds);

  // In a server of its own. Throws Error if no leak could show.
  std::optional<Fault> trial(const std::string& input, Patience patience);

 private:
  using Unwinding = Server::Unwinding;

  // Beyond those of a server that was sent no input.
  std::vector<Leak> leaks_at_exit(Unwinding unwinding);
  void take_baseline(Unwinding unwinding);
  // In a new server. Returns the fault of the one that killed it, if one did.
  std::optional<Fault> send_all(const Strings& inputs, Unwinding unwinding);
  std::optional<std::string> culprit(Strings inputs, const std::string& key);
  void look_into(const Strings& inputs, const std::string& key, Triage& triage, double seconds);

  Server& server_;
  Player& player_;
  bool possible_ = false;
  std::map<Unwinding, std::map<std::string, std::size_t>> baselines_;  // objects by key
  std::size_t start_of_batch_ = 0;                                     // which of the server's starts
  Strings batch_;
  Strings novel_;
  std::size_t since_check_ = 0;
  std::size_t quiet_checks_ = 0;
  std::map<std::string, std::size_t> sightings_;  // by key
};

}  // namespace cmscheck::fuzz
