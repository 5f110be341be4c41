// A vendor's CMS as the subject: a plugin that is loaded, or the same interface linked into the binary.
#include <algorithm>
#include <bitset>
#include <memory>

#include "common/support/error.hpp"
#include "fuzz/driver/leaks.hpp"
#include "fuzz/driver/side.hpp"
#include "fuzz/driver/subject.hpp"
#include "fuzz/mutator/hints.hpp"
#include "fuzz/mutator/requests.hpp"
#include "fuzz/mutator/words.hpp"
#include "fuzz/referee/referee.hpp"
#include "harness/adapters/plugin.hpp"

#pragma weak cmscheck_plugin_v1

namespace cmscheck::fuzz {
namespace {

const cmscheck_plugin& find_plugin(const Settings& settings) {
  if (!settings.plugin.empty()) return load_plugin(settings.plugin);
  if (cmscheck_plugin_v1 == nullptr)
    throw Error(
        "no cmscheck_plugin_v1 is linked into this fuzzer; run it through `cmscheck fuzz --plugin LIBRARY`");
  return *cmscheck_plugin_v1();
}

const cmscheck_plugin* the_cms = nullptr;

// These mark where the CMS begins. `cmscheck fuzz` cuts stacks off at their names.
void* enter_cms_open(const cmscheck_setup* setup) {
  const OnSide theirs(Side::cms);
  return the_cms->open(setup);
}

void enter_cms_handle(void* cms, const cmscheck_request* request, cmscheck_response* response) {
  const OnSide theirs(Side::cms);
  the_cms->handle(cms, request, response);
}

void enter_cms_close(void* cms) {
  const OnSide theirs(Side::cms);
  the_cms->close(cms);
}

// A new instance for each input, so that a finding does not depend on the inputs before it. What the CMS is
// given, and what it gives back, is copied under the sanitizer's eyes.
class FreshCms : public Adapter {
 public:
  FreshCms(const Deployment& deployment, const Headers& headers) : headers_(headers) {
    static const cmscheck_plugin entries = {enter_cms_open, enter_cms_handle, enter_cms_close};
    const OnSide border(Side::checked);
    cms_ = make_plugin_adapter(entries, {deployment.edition->name, deployment.domain, deployment.xui});
  }

  Reply send(const Request& request) override {
    const OnSide border(Side::checked);
    Request whole = request;
    whole.headers.insert(whole.headers.end(), headers_.begin(), headers_.end());
    return cms_->send(whole);
  }

 private:
  std::unique_ptr<Adapter> cms_;
  const Headers& headers_;
};

// What the CMS has compared in this run, each pair of operands once.
struct Overheard {
  std::vector<Comparison> comparisons;
  std::bitset<8192> known;
};

Overheard* overheard = nullptr;

void note_comparison(const void* place, std::string_view one, std::string_view other, bool whole) {
  constexpr std::size_t kMost = 1000;
  const std::size_t slot = Random(hash_of(one) + 3 * hash_of(other)).below(overheard->known.size());
  if (overheard->known[slot] || overheard->comparisons.size() >= kMost) return;
  overheard->known[slot] = true;
  overheard->comparisons.push_back(
      {reinterpret_cast<std::uintptr_t>(place), std::string(one), std::string(other), whole});
}

class CmsSubject {
 public:
  explicit CmsSubject(const Settings& settings)
      : settings_(settings),
        deployment_(settings.deployment.value_or(Deployment{})),
        mutator_(deployment_, settings.without, mutate_with_engine,
                 settings.dictionary.empty() ? Strings{} : read_dictionaries({settings.dictionary})) {
    const bool trial = settings.mode == Settings::Mode::trial;
    if ((trial || in_campaign()) && settings.only.has(Fault::Kind::leak)) leaks_.emplace(trial);
  }

  Outcome run(std::string_view input) {
    if (leaks_) leaks_->start_run();
    if (holds_secret(input, settings_.secrets)) return {};
    // Listening costs as much as a run.
    constexpr std::size_t kFirstRuns = 300;
    constexpr std::size_t kEvery = 32;
    const bool listens = in_campaign() && (++runs_ <= kFirstRuns || runs_ % kEvery == 0);
    return listens ? play_and_listen(input) : play(input);
  }

  std::string mutate(std::string_view input, Random& random) {
    std::optional<std::string> hinted = random.percent(20) ? hints_.next() : std::nullopt;
    if (!hinted) return mutator_.mutate(input, random);
    // Reading it confines the references that the other operand may have brought in.
    return format_script(parse_script(*hinted, *deployment_.edition), *deployment_.edition);
  }

  std::string cross(std::string_view input, std::string_view donor, Random& random) const {
    return mutator_.cross(input, donor, random);
  }

  bool may_have_leaked() { return leaks_ && leaks_->suspects_run(in_campaign()); }

  std::optional<Fault> find_leak(std::string_view input, bool confirm) {
    return leaks_->look_into([&] { play(input); }, confirm);
  }

 private:
  bool in_campaign() const { return settings_.mode == Settings::Mode::campaign; }

  Outcome play(std::string_view input) const {
    FreshCms cms(deployment_, settings_.headers);
    return referee(cms, parse_script(input, *deployment_.edition), deployment_, settings_.without,
                   Store::disposable, settings_.only, settings_.aids);
  }

  Outcome play_and_listen(std::string_view input) {
    Overheard heard;
    overheard = &heard;
    comparison_listener = note_comparison;
    Outcome outcome = play(input);
    comparison_listener = nullptr;
    overheard = nullptr;
    for (const Comparison& comparison : heard.comparisons) {
      if (!is_secret(comparison.one) && !is_secret(comparison.other)) hints_.note(input, comparison);
    }
    return outcome;
  }

  // Inputs are saved, so no part of a secret may get into one.
  bool is_secret(const std::string& operand) const {
    return std::ranges::any_of(settings_.secrets, [&](const std::string& secret) {
      return contains(secret, operand) || contains(operand, secret);
    });
  }

  Settings settings_;
  Deployment deployment_;
  RequestMutator mutator_;
  Hints hints_;
  std::optional<LeakHunter> leaks_;
  std::size_t runs_ = 0;
};

}  // namespace

Subject make_subject(std::string_view /*program*/, const Settings& settings) {
  the_cms = &find_plugin(settings);
  // A plain libFuzzer run has a leak check of its own, which has to see all memory.
  if (settings.mode != Settings::Mode::alone && cmscheck_start_interposers != nullptr) {
    cmscheck_start_interposers();
    current_side = Side::unchecked;
  }
  const auto cms = std::make_shared<CmsSubject>(settings);
  return {std::bind_front(&CmsSubject::run, cms), std::bind_front(&CmsSubject::mutate, cms),
          std::bind_front(&CmsSubject::cross, cms), std::bind_front(&CmsSubject::may_have_leaked, cms),
          std::bind_front(&CmsSubject::find_leak, cms)};
}

}  // namespace cmscheck::fuzz
