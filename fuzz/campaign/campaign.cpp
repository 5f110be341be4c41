#include "fuzz/campaign/campaign.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <thread>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "fuzz/campaign/canary.hpp"
#include "fuzz/campaign/engine.hpp"
#include "fuzz/campaign/resume.hpp"
#include "fuzz/campaign/seeds.hpp"
#include "fuzz/mutator/references.hpp"
#include "fuzz/mutator/requests.hpp"
#include "fuzz/mutator/words.hpp"
#include "fuzz/referee/wire.hpp"
#include "harness/guard/guard.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr auto kTick = std::chrono::milliseconds(20);
// How long faults that are still queued at the end may take.
constexpr double kOvertimeSeconds = 60;

Descriptor lock_folder(const std::string& out) {
  Descriptor lock(open(out.c_str(), O_RDONLY | O_CLOEXEC));
  if (flock(lock.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw Error(
        fmt::format("another campaign is using {}; wait for it, or give another --out", printable(out)));
  }
  return lock;
}

// Without this, a wrong path or media type would come out as a campaign in which the target refuses
// everything, and a careless secret as one in which it is sent nothing.
void check_starts(const Plan& plan, const Trial& trial, Triage& triage) {
  const Deployment& deployment = plan.target.deployment;
  const Suite suite = load_suite(deployment, {.tables = false});
  std::vector<std::pair<const Start*, Fault>> refusals;
  for (const auto& [name, start] : suite.starts) {
    if (name != start.type->name || !deployment.is_on(*start.type) || has(plan.target.without, name) ||
        !deployment.is_writable(*start.type))
      continue;
    if (plan.is_guided() && holds_secret(start.text, plan.secrets())) {
      throw Error(
          fmt::format("a secret of the configuration, or its start, occurs in a valid {}, and the fuzzer "
                      "runs no input that holds one. Use a secret that is no ordinary text",
                      start.type->title));
    }
    const std::optional<Fault> fault = trial(start.text, Patience::full);
    // A server that has just died would get no further, and the finding would be lost.
    if (fault && fault->kind == Fault::Kind::crash) triage.settle(start.text, *fault, 0, trial);
    if (!fault || fault->kind != Fault::Kind::valid_refused) continue;
    if (fault->status != 409) blame_set_up(start, *fault);
    refusals.emplace_back(&start, *fault);
  }
  // A 409 may be a bug, but not where it is the answer to every document on which the oracle is sure.
  const auto is_sure = [&](const DocumentType* type) {
    return type->all_rules_known && deployment.is_writable(*type);
  };
  const auto sure = std::ranges::count_if(types_in_play(deployment, plan.target.without), is_sure);
  if (sure > 0 && std::ssize(refusals) == sure) blame_set_up(*refusals[0].first, refusals[0].second);
}

// Mutation would seldom arrive at these, so each campaign starts with them.
void try_references(const Plan& plan, const Trial& trial, Triage& triage) {
  if (!plan.listener || plan.seconds == 0 || own_target_of(plan.fuzzer) != "requests") return;
  const Deployment& deployment = plan.target.deployment;
  const Suite suite = load_suite(deployment, {.tables = false});
  for (const DocumentType* type : types_in_play(deployment, plan.target.without)) {
    if (!deployment.is_writable(*type)) continue;
    for (const std::string& input :
         reference_probes(*type, suite.starts.at(type->name).text, *deployment.edition)) {
      std::optional<Fault> fault = interrupted() ? std::nullopt : trial(input, Patience::short_of_a_hang);
      if (!fault || fault->is_verdict()) continue;
      if (plan.is_guided() || plan.is_launched()) {
        triage.submit(input, std::move(*fault), 0);
      } else {
        triage.settle(input, std::move(*fault), 0, trial);
      }
    }
  }
}

class Campaign {
 public:
  Campaign(const Plan& plan, const Audience& audience)
      : plan_(plan),
        audience_(audience),
        tally_(plan.seconds),
        triage_(plan, [this](const Finding& finding) { announce(finding); }),
        engine_(make_engine(plan)),
        trial_(with_canary(plan, engine_->trial())) {}

  Summary run(const Strings& seeds) {
    summary_.started = utc_timestamp();
    summary_.jobs = engine_->jobs();
    try {
      check_starts(plan_, trial_, triage_);
      engine_->prepare(seeds, triage_, tally_);
    } catch (const Error& error) {
      if (triage_.count() == 0) abandon(*engine_, plan_, error);
      stop(error);
    }
    if (!tally_.cut_short()) stop_on_error([&] { try_references(plan_, trial_, triage_); });
    tally_.start_clock();
    fuzz();
    empty_queue();
    summary_.unrestored = engine_->restore();
    summary_.original_missing = engine_->holds_an_original();
    summary_.resends = engine_->resends();
    summary_.lines = engine_->line_coverage();
    conclude();
    return summary_;
  }

 private:
  // An exception may not leave a thread, and the target has to be restored whatever it is.
  template <typename Work>
  void stop_on_error(const Work& work) {
    try {
      work();
    } catch (const std::exception& error) {
      stop(error);
    }
  }

  void stop(const std::exception& error) {
    if (dynamic_cast<const NoVerdict*>(&error) != nullptr) no_verdict_ = true;
    tally_.stop(error.what());
  }

  bool look_into_fault() {
    bool some = false;
    stop_on_error([&] { some = triage_.work(trial_); });
    return some;
  }

  void fuzz() {
    std::vector<std::jthread> threads;
    for (int job = 0; job < engine_->jobs(); ++job) {
      threads.emplace_back([this, job] { stop_on_error([&] { engine_->run_job(job, triage_, tally_); }); });
    }
    // Taken apart from this thread, which may be deep in a fault when the time is up.
    double ended = 0;
    threads.emplace_back([&] {
      stop_on_error([&] { keep_time(); });
      ended = tally_.seconds();
    });
    while (!tally_.over()) {
      // The trials of a black box are for its jobs alone, as long as those run.
      if (!plan_.is_guided() || !look_into_fault()) std::this_thread::sleep_for(kTick);
    }
    threads.clear();
    summary_.timeline.emplace_back(now()).seconds = ended;
  }

  void collect_late_fetches() {
    if (!plan_.listener) return;
    for (auto& [input, fault] : plan_.listener->late_visits())
      triage_.submit(input, std::move(fault), tally_.seconds());
  }

  void empty_queue() {
    collect_late_fetches();
    const Stopwatch overtime;
    while (overtime.seconds() < kOvertimeSeconds && !tally_.cut_short()) {
      if (!look_into_fault()) return;
    }
    // With no more time for trials, the rest is saved as it was seen.
    while (triage_.work({})) {
    }
  }

  void keep_time() {
    constexpr double kMostMoments = 300;
    double next_status = 0;
    double next_moment = 0;
    for (; !tally_.over(); std::this_thread::sleep_for(kTick)) {
      if (tally_.seconds() < next_status) continue;
      collect_late_fetches();
      const Moment moment = now();
      next_status = moment.seconds + 0.5;
      if (moment.seconds >= next_moment) {
        summary_.timeline.push_back(moment);
        next_moment = moment.seconds + plan_.seconds / kMostMoments;
      }
      const std::lock_guard lock(audience_mutex_);
      audience_.status(moment);
    }
  }

  Moment now() const {
    std::error_code ignored;  // a missing folder may not keep the target from being restored
    const auto files = std::distance(std::filesystem::directory_iterator(plan_.corpus(), ignored), {});
    return {tally_.seconds(), tally_.inputs, tally_.coverage, static_cast<std::size_t>(files),
            triage_.count()};
  }

  void announce(const Finding& finding) {
    const std::lock_guard lock(audience_mutex_);
    audience_.finding(finding);
  }

  void conclude() {
    summary_.findings = triage_.findings();
    for (const Finding& finding : summary_.findings) {
      if (!finding.earlier) save_finding(finding, plan_);
    }
    summary_.timeline.back().findings = summary_.findings.size();
    summary_.no_verdict = no_verdict_;
    summary_.edges = engine_->measures_edges();
    summary_.notes = engine_->notes();
    if (!plan_.listener && plan_.only.has(Fault::Kind::external_fetch))
      summary_.notes.emplace_back(
          "External fetches were not looked for. On another host that takes --canary.");
    summary_.well_formed = tally_.well_formed;
    summary_.schema_valid = tally_.schema_valid;
    summary_.stopped = interrupted() ? "interrupted" : plan_.target.redact(tally_.stopped());

    const std::string own = own_target_of(plan_.fuzzer);
    const std::map<std::string, double> seen = tally_.rules();
    for (const DocumentType* type : types_in_play(plan_.target.deployment, plan_.target.without)) {
      if ((own != "requests" && own != type->name) || !plan_.target.deployment.is_writable(*type)) continue;
      for (const Rule* rule : document_rules(*type)) {
        if (const auto found = seen.find(rule->id); found != seen.end()) {
          summary_.rules_triggered.insert(*found);
        } else {
          summary_.rules_missed.push_back(rule->id);
        }
      }
    }
  }

  const Plan& plan_;
  const Audience& audience_;
  std::mutex audience_mutex_;
  Tally tally_;
  Triage triage_;
  std::unique_ptr<Engine> engine_;
  Trial trial_;
  Summary summary_;
  std::atomic<bool> no_verdict_ = false;
};

}  // namespace

int Summary::exit_status() const {
  if (no_verdict || original_missing) return 2;
  if (!findings.empty()) return 1;
  return stopped.empty() && unrestored.empty() ? 0 : 2;
}

Summary run_campaign(const Plan& given, const Audience& audience) {
  check_plan(given);
  const Plan plan = equipped(given);
  const Target& target = plan.target;
  types_in_play(target.deployment, plan.left_out());  // throws if there is none
  const Strings seeds = plan.seeds.empty()
                            ? campaign_seeds(own_target_of(plan.fuzzer), target.deployment, target.without)
                            : read_inputs(plan.seeds);
  // Read here for their errors, before anything is sent.
  for (const std::string& folder : plan.merge) read_inputs(folder);
  read_dictionaries(plan.dictionaries);
  make_folder(plan.corpus());
  const Descriptor lock = lock_folder(plan.out);
  read_inputs(plan.corpus());

  const std::string warning = claim_folder(plan);
  if (!warning.empty()) audience.warning(warning);

  Summary summary = Campaign(plan, audience).run(seeds);
  if (!warning.empty()) summary.notes.push_back(warning);
  write_file(plan.out + "/campaign.json", summary_json(summary, plan));
  return summary;
}

}  // namespace cmscheck::fuzz
