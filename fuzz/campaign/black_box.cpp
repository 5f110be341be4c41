#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <utility>

#include "fuzz/campaign/engine.hpp"
#include "fuzz/campaign/reads.hpp"
#include "fuzz/mutator/requests.hpp"
#include "fuzz/referee/referee.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/guard/backup.hpp"
#include "harness/guard/link.hpp"
#include "harness/reference/cms.hpp"

namespace cmscheck::fuzz {
namespace {

// Jobs share the target's store, so each has document types of its own.
class Job {
 public:
  Job(const Plan& plan, Strings without, Guard& guard)
      : link(connect(plan.target, deploy_reference), guard),
        plan_(plan),
        deployment_(as_read(plan.target.deployment)),
        without_(std::move(without)) {}

  bool takes(const std::string& input) const {
    return !has(without_, parse_script(input, *plan_.target.deployment.edition).type->name);
  }

  Outcome send(const std::string& input) {
    const Script script = script_of(input);
    // Reads leave nothing behind, so nothing is deleted before them.
    const Store store = deployment_.is_writable(*script.type) ? Store::lasting : Store::disposable;
    Outcome outcome;
    // A write that was sent twice, or a gateway's passing page, can make a right server look wrong.
    for (int round = 1; round <= Trace::kMostRounds; ++round) {
      outcome = referee(link, script, deployment_, without_, store, plan_.only);
      const Trace trace = link.take_trace();
      for (const Resend& resend : trace.resends) ++resends[std::string(name_of(resend.cause))];
      if (!outcome.fault || !trace.casts_doubt(round)) break;
    }
    // Gives a server under a supervisor a moment to come back. If it does not, the next request says so.
    if (outcome.fault && outcome.fault->kind == Fault::Kind::crash) link.cause_of_death();
    return outcome;
  }

  // Returns whether the input showed something new.
  bool explore(const std::string& input, Triage& triage, Tally& tally) {
    // A server that repeats parts of the request in its phrases would otherwise fill the corpus.
    constexpr std::size_t kMostFeatures = 5000;
    const Script script = script_of(input);
    const bool writable = deployment_.is_writable(*script.type);
    if (!writable && script.steps.empty()) return false;
    Outcome outcome = send(input);
    ++tally.inputs;
    tally.well_formed += outcome.well_formed ? 1 : 0;
    tally.schema_valid += outcome.schema_valid ? 1 : 0;
    for (const std::string& rule : outcome.rules) tally.saw_rule(rule);
    if (outcome.fault) {
      triage.settle(writable ? input : format_script(script, *deployment_.edition), std::move(*outcome.fault),
                    tally.seconds(),
                    [this](const std::string& other, Patience /*patience*/) { return send(other).fault; });
      return false;
    }
    const std::size_t before = features_.size();
    if (before < kMostFeatures) features_.insert(outcome.features.begin(), outcome.features.end());
    tally.coverage += features_.size() - before;
    if (features_.size() == before) return false;
    pool_.push_back(input);
    return true;
  }

  void run(const Strings& first, Random random, Triage& triage, Tally& tally) {
    for (const std::string& input : first) {
      if (!tally.over() && takes(input) && explore(input, triage, tally)) save_input(plan_.corpus(), input);
    }
    const RequestMutator mutator(plan_.target.deployment, without_);
    if (pool_.empty()) pool_.emplace_back();
    while (!tally.over()) {
      std::string input = random.pick(pool_);
      // Few answers are new, so the pool alone would keep every input one step from a seed.
      for (std::size_t depth = random.between(1, 4); depth > 0 && !tally.over(); --depth) {
        const std::string donor = random.percent(15) ? random.pick(pool_) : "";
        input = donor.empty() ? mutator.mutate(input, random) : mutator.cross(input, donor, random);
        if (explore(input, triage, tally)) save_input(plan_.corpus(), input);
      }
    }
  }

  Link link;
  std::map<std::string, std::size_t> resends;  // by cause

 private:
  Script script_of(const std::string& input) const {
    return within_access(parse_script(input, *deployment_.edition), deployment_);
  }

  const Plan& plan_;
  Deployment deployment_;
  Strings without_;
  Strings pool_;
  std::set<std::uint64_t> features_;
};

class BlackBoxEngine : public Engine {
 public:
  explicit BlackBoxEngine(const Plan& plan) : plan_(plan) {
    const Target& target = plan.target;
    const std::vector<const DocumentType*> types = types_in_play(target.deployment, target.without);
    const auto writable = [&](const DocumentType* type) { return target.deployment.is_writable(*type); };
    if (needs_backup(target) && std::ranges::any_of(types, writable)) backup_.emplace(plan.out, target);
    guard_.emplace(target, backup_ ? &*backup_ : nullptr);
    // Two children might share one store and each keep its own idea of it.
    const bool child = target.kind == Target::Kind::exec || target.kind == Target::Kind::plugin;
    const std::size_t count = child ? 1 : std::min(static_cast<std::size_t>(plan.jobs), types.size());
    for (std::size_t job = 0; job < count; ++job) {
      Strings without = target.without;
      for (std::size_t at = 0; at < types.size(); ++at) {
        if (at % count != job) without.push_back(types[at]->name);
      }
      jobs_.emplace_back(plan, without, *guard_);
    }
    trial_ = [this](const std::string& input, Patience /*patience*/) {
      return job_for(input).send(input).fault;
    };
  }

  const Trial& trial() override { return trial_; }
  int jobs() const override { return static_cast<int>(jobs_.size()); }
  Strings restore() override { return jobs_.front().link.restore(); }

  std::map<std::string, std::size_t> resends() const override {
    std::map<std::string, std::size_t> all;
    for (const Job& job : jobs_) {
      for (const auto& [cause, count] : job.resends) all[cause] += count;
    }
    return all;
  }

  void prepare(const Strings& seeds, Triage& triage, Tally& tally) override {
    first_ = read_inputs(plan_.corpus());
    if (!plan_.merge.empty()) {
      // What a merge adds is judged against all that the corpus has, however long that takes.
      for (const std::string& input : std::exchange(first_, {})) {
        if (!tally.cut_short()) job_for(input).explore(input, triage, tally);
      }
    }
    for (const std::string& folder : plan_.merge) {
      for (const std::string& input : read_inputs(folder)) {
        if (!tally.cut_short() && job_for(input).explore(input, triage, tally))
          save_input(plan_.corpus(), input);
      }
    }
    for (const std::string& seed : seeds) add_once(first_, seed);
  }

  void run_job(int job, Triage& triage, Tally& tally) override {
    const std::uint64_t seed =
        static_cast<std::uint64_t>(plan_.seed) << 16U | static_cast<std::uint64_t>(job);
    jobs_[static_cast<std::size_t>(job)].run(first_, Random(seed), triage, tally);
  }

 private:
  Job& job_for(const std::string& input) {
    const auto found = std::ranges::find_if(jobs_, [&](const Job& job) { return job.takes(input); });
    return found == jobs_.end() ? jobs_.front() : *found;
  }

  const Plan& plan_;
  std::optional<Backup> backup_;
  std::optional<Guard> guard_;
  std::deque<Job> jobs_;
  Trial trial_;
  Strings first_;  // the corpus and the seeds
};

}  // namespace

std::unique_ptr<Engine> make_black_box_engine(const Plan& plan) {
  return std::make_unique<BlackBoxEngine>(plan);
}

}  // namespace cmscheck::fuzz
