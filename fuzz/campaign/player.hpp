// Sends inputs to a black box through the guard, and says what came of each.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "fuzz/campaign/server.hpp"
#include "fuzz/mutator/script.hpp"
#include "harness/guard/link.hpp"

namespace cmscheck::fuzz {

// For one thread.
class Player {
 public:
  // `server` is null unless the plan launches one.
  Player(const Plan& plan, Strings without, Guard& guard, Server* server);

  // As it may be sent.
  Script script_of(const std::string& input) const;
  const Strings& without() const { return without_; }

  Outcome play(const std::string& input, Patience patience);

  Link link;
  std::map<std::string, std::size_t> resends;  // by cause
  // Inputs that killed the server only later, when their document was deleted. Each has that DELETE added.
  std::vector<std::pair<std::string, Fault>> stragglers;

 private:
  Outcome play_once(const Script& script, Patience patience);

  const Plan& plan_;
  Deployment deployment_;
  Strings without_;
  Server* server_;
  std::map<const DocumentType*, Script> last_;
};

}  // namespace cmscheck::fuzz
