#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <fstream>
#include <thread>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "fuzz/campaign/engine.hpp"
#include "fuzz/campaign/fuzzer.hpp"
#include "fuzz/campaign/seeds.hpp"
#include "fuzz/mutator/documents.hpp"
#include "fuzz/mutator/words.hpp"
#include "harness/guard/token.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {
namespace {

// libFuzzer starts its merge through a shell, and quotes nothing. This is a name for a file or folder that
// needs no quotes, for as long as the object lives.
class PlainName {
 public:
  explicit PlainName(const std::string& path) : held_(open(path.c_str(), O_PATH | O_CLOEXEC)) {
    if (!held_) throw Error(fmt::format("{}: cannot read: {}", printable(path), system_error_text()));
  }
  std::string str() const { return fmt::format("/proc/{}/fd/{}", getpid(), held_.get()); }

 private:
  Descriptor held_;
};

class GuidedEngine : public Engine {
 public:
  explicit GuidedEngine(const Plan& plan)
      : plan_(plan),
        words_(read_dictionaries(plan.dictionaries)),
        trial_(trial_in_fuzzer(plan, symbolizer_, [this](double seconds) { take_turns(seconds); })) {
    fuzzer_binary(plan);                                    // throws if it is missing
    Token(plan.target, plan.target.administrator).ready();  // the fuzzers keep the one that they start with
  }

  const Trial& trial() override { return trial_; }
  int jobs() const override { return plan_.jobs; }
  Strings restore() override { return {}; }

  LineCoverage line_coverage() override {
    const bool plugin = plan_.target.kind == Target::Kind::plugin;
    if (!std::filesystem::exists(profile_folder())) return {};
    return read_line_coverage(path(profile_folder()), path(plan_.out + "/engine/lines.profdata"),
                              plugin ? path(plan_.target.location) : fuzzer_binary(plan_));
  }

  void prepare(const Strings& seeds, Triage& triage, Tally& tally) override {
    for (const std::string& folder : {seed_folder(), profile_folder()}) {
      std::filesystem::remove_all(folder);
      make_folder(folder);
    }
    std::filesystem::remove(stop_file());
    write_file(words_file(plan_), format_dictionary(words_));
    for (const std::string& seed : seeds) save_input(seed_folder(), seed);
    write_file(dictionary(),
               dictionary_file(own_target_of(plan_.fuzzer), {plan_.target.deployment}, plan_.target.without) +
                   format_dictionary(words_));
    if (plan_.merge.empty()) return;

    const std::string staged = plan_.out + "/engine/merge";
    std::filesystem::remove_all(staged);
    make_folder(staged + "/inputs");
    make_folder(plan_.corpus());
    for (const std::string& folder : plan_.merge) {
      for (const std::string& input : read_inputs(folder)) save_input(staged + "/inputs", input);
    }
    // cmscheck's own fuzzers go by the name that they are started by.
    const std::string binary = "/fuzz-" + own_target_of(plan_.fuzzer);
    std::filesystem::create_symlink(path(fuzzer_binary(plan_)), staged + binary);
    const PlainName corpus(plan_.corpus());
    const PlainName work(staged);
    Plan merging = plan_;
    merging.fuzzer = work.str() + binary;
    Fuzzer merger(
        merging, Settings::Mode::merge,
        {"-merge=1", max_length(), fmt::format("-timeout={}", static_cast<int>(plan_.target.timeout) + 1),
         "-merge_control_file=" + work.str() + "/control", corpus.str(), work.str() + "/inputs"},
        symbolizer_);
    while (!merger.ended() && !tally.cut_short()) merger.next_event(0.1);
    if (merger.ended()) merger.check_exit();
    std::filesystem::remove_all(staged);
    // libFuzzer drops what crashes without a word.
    for (const std::string& folder : plan_.merge) {
      for (const std::string& input : read_inputs(folder)) {
        if (tally.cut_short()) return;
        if (auto fault = trial_(input, Patience::full)) triage.submit(input, std::move(*fault), 0);
      }
    }
  }

  void run_job(int job, Triage& triage, Tally& tally) override {
    const PlainName profiles(profile_folder());
    if (job == 0) shared_until_ = age_.seconds() + tally.seconds_left();
    // A process ends early only when it has grown too large.
    for (int round = 0; !tally.over(); ++round) {
      const auto seed =
          static_cast<unsigned>(plan_.seed) + static_cast<unsigned>(job + round * plan_.jobs) * 1'000'003U;
      // libFuzzer's own time limit is for the case that this process is killed.
      Fuzzer fuzzer(plan_, Settings::Mode::campaign,
                    {fmt::format("-seed={}", seed), max_length(),
                     fmt::format("-max_total_time={}", static_cast<int>(tally.seconds_left()) + 5),
                     "-timeout=0", "-entropic_scale_per_exec_time=1",
                     "-entropic_feature_frequency_threshold=16", "-dict=" + dictionary(),
                     "-stop_file=" + path(stop_file()), path(plan_.corpus()), path(seed_folder())},
                    symbolizer_, profiles.str() + "/%m.profraw");
      follow(fuzzer, job, triage, tally);
      if (fuzzer.ended()) fuzzer.check_exit();
      if (!fuzzer.ended()) let_finish(fuzzer);
    }
  }

 private:
  // The trials and the first job share one core: each rests for as long as a trial has run.
  void take_turns(double seconds) {
    constexpr double kLongestPause = 0.1;
    if (age_.seconds() >= shared_until_) return;
    rest_owed_ += seconds;
    std::this_thread::sleep_for(std::chrono::duration<double>(std::min(seconds, kLongestPause)));
  }

  // Only a fuzzer that ends by itself writes the counts of its lines.
  void let_finish(Fuzzer& fuzzer) {
    constexpr double kPatienceSeconds = 5;
    std::ofstream(stop_file()) << "stop\n";
    for (const Stopwatch watch; !fuzzer.ended() && watch.seconds() < kPatienceSeconds;)
      fuzzer.next_event(0.05);
  }

  void follow(Fuzzer& fuzzer, int job, Triage& triage, Tally& tally) {
    const std::array<std::atomic<std::size_t>*, 3> totals = {&tally.inputs, &tally.well_formed,
                                                             &tally.schema_valid};
    std::array<std::size_t, 3> counted{};
    while (!tally.over() && !fuzzer.ended()) {
      for (; job == 0 && rest_owed_ >= kRestSeconds; rest_owed_ -= kRestSeconds) fuzzer.send("z");
      const std::optional<Event> event = fuzzer.next_event(0.05);
      if (fuzzer.edges() > tally.coverage) tally.coverage = fuzzer.edges();
      if (!event) continue;
      const double seconds = tally.seconds();
      if (auto fault = fuzzer.fault_of(*event)) triage.submit(event->at(1), std::move(*fault), seconds);
      if (event->front() == "rule") tally.saw_rule(event->at(1));
      for (std::size_t at = 0; event->front() == "progress" && at < totals.size(); ++at) {
        const auto count = static_cast<std::size_t>(parse_integer(event->at(at + 1)).value_or(0));
        *totals.at(at) += count - counted.at(at);
        counted.at(at) = count;
      }
    }
  }

  // libFuzzer would take a name that starts with a hyphen for a flag.
  static std::string path(const std::string& folder) { return std::filesystem::absolute(folder); }
  static std::string max_length() { return fmt::format("-max_len={}", kLongestInput); }
  std::string seed_folder() const { return plan_.out + "/engine/seeds"; }
  std::string dictionary() const { return plan_.out + "/engine/tokens.dict"; }
  std::string profile_folder() const { return plan_.out + "/engine/profiles"; }
  std::string stop_file() const { return plan_.out + "/engine/stop"; }

  const Plan& plan_;
  Strings words_;
  Stopwatch age_;
  std::atomic<double> shared_until_ = 0;  // by that watch
  std::atomic<double> rest_owed_ = 0;     // by the first job, in seconds
  Symbolizer symbolizer_;
  Trial trial_;
};

}  // namespace

std::unique_ptr<Engine> make_guided_engine(const Plan& plan) {
  return std::make_unique<GuidedEngine>(plan);
}

}  // namespace cmscheck::fuzz
