#include "fuzz/campaign/job.hpp"

#include <algorithm>
#include <utility>

#include "fuzz/campaign/canary.hpp"
#include "fuzz/campaign/engine.hpp"
#include "fuzz/campaign/shape.hpp"
#include "fuzz/mutator/requests.hpp"
#include "fuzz/mutator/words.hpp"
#include "harness/guard/signs.hpp"

namespace cmscheck::fuzz {
namespace {

// Of the campaign's time. One server does both the search and the work on what it finds.
constexpr double kShareOfTriage = 0.3;
constexpr double kShareOfLeaks = 0.2;

Caution::Traits traits_of(const std::string& input, const Script& script) {
  Caution::Traits traits = Caution::traits_of(input);
  traits.push_back(static_cast<std::uint16_t>(hash_of(shape_of(script))));
  return traits;
}

}  // namespace

Job::Job(const Plan& plan, Strings without, Guard& guard, Server* server)
    : player(plan, std::move(without), guard, server),
      plan_(plan),
      server_(server),
      trial_(with_canary(plan, [this](const std::string& input, Patience patience) {
        return player.play(input, patience).fault;
      })) {
  if (server == nullptr) return;
  leaks.emplace(*server, player);
  caution_ = std::make_unique<Caution>();
}

bool Job::takes(const std::string& input) const {
  return !has(player.without(), parse_script(input, *plan_.target.deployment.edition).type->name);
}

bool Job::is_news(const Outcome& outcome, Tally& tally) {
  // A server that repeats parts of the request in its phrases would otherwise fill the corpus.
  constexpr std::size_t kMostFeatures = 5000;
  const std::size_t before = features_.size();
  if (before < kMostFeatures) features_.insert(outcome.features.begin(), outcome.features.end());
  if (server_ == nullptr || !server_->feedback().is_live()) {
    tally.coverage += features_.size() - before;
    return features_.size() > before;
  }
  const bool new_edges = server_->feedback().shows_news();
  tally.coverage = server_->feedback().edges_seen();
  return new_edges || features_.size() > before;
}

bool Job::explore(const std::string& input, Triage& triage, Tally& tally) {
  const Script script = player.script_of(input);
  const bool writable = plan_.target.deployment.is_writable(*script.type);
  if (!writable && script.steps.empty()) return false;
  // Each death costs a restart, so inputs like those that keep killing are sent less often.
  const Caution::Traits traits = caution_ ? traits_of(input, script) : Caution::Traits{};
  if (caution_ && caution_->advises_against(traits, hash_of(input))) return false;

  Outcome outcome;
  std::optional<Fault> fault = with_canary(plan_, [&](const std::string& same, Patience patience) {
    return (outcome = player.play(same, patience)).fault;
  })(input, Patience::short_of_a_hang);
  for (auto& [earlier, death] : std::exchange(player.stragglers, {}))
    triage.submit(earlier, std::move(death), tally.seconds());
  // A gateway's own rules, such as a filter for attacks, are not the CMS's verdict.
  if (fault && fault->kind == Fault::Kind::valid_refused && is_stock_page({fault->status, {}, fault->detail}))
    fault.reset();
  ++tally.inputs;
  tally.well_formed += outcome.well_formed ? 1 : 0;
  tally.schema_valid += outcome.schema_valid ? 1 : 0;
  for (const std::string& rule : outcome.rules) tally.saw_rule(rule);
  const bool silent = fault && fault->is_silence();
  if (caution_) caution_->note_run(traits);
  if (caution_ && silent) caution_->note_death(traits, hash_of(input));

  // Behind a wrong answer there may be a crash, and only coverage can tell which of them lead anywhere.
  const bool measured = server_ != nullptr && server_->feedback().is_live();
  const bool news = (!fault || (measured && !silent)) && is_news(outcome, tally);
  if (leaks && !silent) leaks->note(input, news);
  if (news) pool_.push_back(input);
  if (measured && (news || tally.inputs % 16 == 0)) follow_comparisons(input);
  if (!fault) return news;
  const std::string sent = writable ? input : format_script(script, *plan_.target.deployment.edition);
  if (server_ != nullptr) {
    triage.submit(sent, std::move(*fault), tally.seconds());
  } else {
    triage.settle(sent, std::move(*fault), tally.seconds(), trial_);
  }
  return news;
}

void Job::follow_comparisons(const std::string& input) {
  // Inputs are saved, so no part of a secret may get into one. A token may have been renewed meanwhile.
  const Strings secrets = plan_.secrets();
  const auto is_secret = [&](const std::string& operand) {
    return plan_.target.redact(operand) != operand ||
           std::ranges::any_of(secrets, [&](const std::string& secret) {
             return contains(secret, operand) || contains(operand, secret);
           });
  };
  for (const Comparison& comparison : server_->feedback().comparisons()) {
    if (!is_secret(comparison.one) && !is_secret(comparison.other)) hints_->note(input, comparison);
  }
}

void Job::do_chores(Triage& triage, const Tally& tally) {
  if (tally.over()) return;
  const double now = tally.seconds();
  if (leaks->is_due() && seconds_on_leaks_ <= kShareOfLeaks * now) {
    leaks->check(triage, now);
    seconds_on_leaks_ += tally.seconds() - now;
  } else if (seconds_in_triage_ <= kShareOfTriage * now) {
    // To be sure of a hang takes the whole timeout, twice. A short campaign does that when its time is up.
    triage.work(trial_, tally.seconds_left() > 10 * plan_.target.timeout);
    seconds_in_triage_ += tally.seconds() - now;
  }
}

void Job::try_input(const std::string& input, Triage& triage, Tally& tally) {
  if (tally.over() || !takes(input)) return;
  if (explore(input, triage, tally)) save_input(plan_.corpus(), input);
  if (server_ != nullptr) do_chores(triage, tally);
}

void Job::run(const Strings& first, Random random, Triage& triage, Tally& tally) {
  for (const std::string& input : first) try_input(input, triage, tally);
  const RequestMutator mutator(plan_.target.deployment, player.without(), {},
                               read_dictionaries(plan_.dictionaries));
  if (pool_.empty()) pool_.emplace_back();
  while (!tally.over()) {
    if (const auto hinted = hints_->next()) try_input(*hinted, triage, tally);
    std::string input = random.pick(pool_);
    // Few answers are new, so the pool alone would keep every input one step from a seed.
    for (std::size_t depth = random.between(1, 4); depth > 0 && !tally.over(); --depth) {
      const std::string donor = random.percent(15) ? random.pick(pool_) : "";
      input = donor.empty() ? mutator.mutate(input, random) : mutator.cross(input, donor, random);
      try_input(input, triage, tally);
    }
  }
  if (leaks && !tally.cut_short()) leaks->check(triage, tally.seconds());
}

}  // namespace cmscheck::fuzz
