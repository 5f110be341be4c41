#include <algorithm>
#include <deque>
#include <map>
#include <utility>

#include "fuzz/campaign/engine.hpp"
#include "fuzz/campaign/job.hpp"
#include "fuzz/mutator/requests.hpp"
#include "harness/guard/backup.hpp"

namespace cmscheck::fuzz {
namespace {

class BlackBoxEngine : public Engine {
 public:
  explicit BlackBoxEngine(const Plan& plan) : plan_(plan) {
    const Target& target = plan.target;
    const std::vector<const DocumentType*> types = types_in_play(target.deployment, target.without);
    const auto writable = [&](const DocumentType* type) { return target.deployment.is_writable(*type); };
    if (needs_backup(target) && std::ranges::any_of(types, writable)) backup_.emplace(plan.out, target);
    guard_.emplace(target, backup_ ? &*backup_ : nullptr);
    if (plan.is_launched()) server_.emplace(plan);
    // Two children might share one store and each keep its own idea of it. A launched server's death has to
    // be one input's doing.
    const bool alone = server_ || target.kind == Target::Kind::exec || target.kind == Target::Kind::plugin;
    const std::size_t count = alone ? 1 : std::min(static_cast<std::size_t>(plan.jobs), types.size());
    for (std::size_t job = 0; job < count; ++job) {
      Strings without = target.without;
      for (std::size_t at = 0; at < types.size(); ++at) {
        if (at % count != job) without.push_back(types[at]->name);
      }
      jobs_.emplace_back(plan, without, *guard_, server_ ? &*server_ : nullptr);
    }
    trial_ = [this](const std::string& input, Patience patience) {
      return job_for(input).player.play(input, patience).fault;
    };
  }

  const Trial& trial() override { return trial_; }
  Trial leak_trial() override {
    if (!server_)
      throw Error(
          "a leak shows only with --launch, or in a plugin or fuzzer that is built with the sanitizers");
    return [this](const std::string& input, Patience patience) {
      return jobs_.front().leaks->trial(input, patience);
    };
  }
  bool measures_edges() override { return server_ && server_->feedback().is_live(); }
  Strings notes() const override { return notes_; }
  int jobs() const override { return static_cast<int>(jobs_.size()); }
  Strings restore() override { return jobs_.front().player.link.restore(); }
  bool holds_an_original() const override { return backup_ && backup_->holds_an_original(); }

  std::map<std::string, std::size_t> resends() const override {
    std::map<std::string, std::size_t> all;
    for (const Job& job : jobs_) {
      for (const auto& [cause, count] : job.player.resends) all[cause] += count;
    }
    return all;
  }

  void prepare(const Strings& seeds, Triage& triage, Tally& tally) override {
    if (server_ && plan_.only.has(Fault::Kind::leak) && !jobs_.front().leaks->is_possible())
      notes_.emplace_back(
          "Leaks were not looked for. That takes a server that is built with -fsanitize=address and exits on "
          "SIGTERM.");
    if (!server_ && has(plan_.only.names(), name_of(Fault::Kind::leak)))
      notes_.emplace_back("Leaks were not looked for. In a black box that takes --launch.");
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
  std::optional<Server> server_;  // it is stopped before the backup gives up its lock
  std::deque<Job> jobs_;
  Strings notes_;
  Trial trial_;
  Strings first_;  // the corpus and the seeds
};

}  // namespace

std::unique_ptr<Engine> make_black_box_engine(const Plan& plan) {
  return std::make_unique<BlackBoxEngine>(plan);
}

}  // namespace cmscheck::fuzz
