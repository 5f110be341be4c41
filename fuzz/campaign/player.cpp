#include "fuzz/campaign/player.hpp"

#include "fuzz/campaign/reads.hpp"
#include "fuzz/referee/referee.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/reference/cms.hpp"

namespace cmscheck::fuzz {

Player::Player(const Plan& plan, Strings without, Guard& guard, Server* server)
    : link(server != nullptr ? server->adapter() : connect(plan.target, deploy_reference), guard),
      plan_(plan),
      deployment_(as_read(plan.target.deployment)),
      without_(std::move(without)),
      server_(server) {}

Script Player::script_of(const std::string& input) const {
  return within_access(parse_script(input, *deployment_.edition), deployment_);
}

Outcome Player::play_once(const Script& script, Patience patience) {
  // Reads leave nothing behind, so nothing is deleted before them.
  const Store store = deployment_.is_writable(*script.type) ? Store::lasting : Store::disposable;
  const Kinds only = patience == Patience::full ? plan_.kinds_in_trials() : plan_.only;
  const auto send = [&] { return referee(link, script, deployment_, without_, store, only, plan_.aids); };
  if (server_ == nullptr) return send();
  server_->begin_input(patience);
  Outcome outcome;
  try {
    outcome = send();
  } catch (const Error&) {
    // The guard gives up where the server dies on one of the guard's own requests.
    outcome.fault = server_->end_input(std::nullopt);
    if (!outcome.fault) throw;
    return outcome;
  }
  outcome.fault = server_->end_input(std::move(outcome.fault));
  return outcome;
}

Outcome Player::play(const std::string& input, Patience patience) {
  Script script = script_of(input);
  Outcome outcome;
  for (int round = 1; round <= Trace::kMostRounds; ++round) {
    outcome = play_once(script, patience);
    const Trace trace = link.take_trace();
    for (const Resend& resend : trace.resends) ++resends[std::string(name_of(resend.cause))];
    if (!outcome.fault) break;
    if (auto earlier = last_.extract(script.type); earlier && outcome.in_clearing && server_ != nullptr) {
      earlier.mapped().steps.push_back({"DELETE"});
      stragglers.emplace_back(format_script(earlier.mapped(), *deployment_.edition), *outcome.fault);
      continue;
    }
    // A write that was sent twice, or a gateway's passing page, can make a right server look wrong.
    if (!trace.casts_doubt(round)) break;
  }
  if (server_ != nullptr) {
    last_[script.type] = std::move(script);
  } else if (outcome.fault && outcome.fault->kind == Fault::Kind::crash) {
    // Gives a server under a supervisor a moment to come back. If it does not, the next request says so.
    link.cause_of_death();
  }
  return outcome;
}

}  // namespace cmscheck::fuzz
