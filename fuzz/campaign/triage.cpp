#include "fuzz/campaign/triage.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "common/support/error.hpp"
#include "common/support/interrupt.hpp"
#include "fuzz/campaign/shape.hpp"
#include "fuzz/campaign/stack.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::size_t kMostTrials = 600;
constexpr std::size_t kMostQueued = 2000;

bool passes_through(const Fault& hang, const Identity& loop) {
  return std::ranges::any_of(stack_in(hang.detail).frames, [&](const Frame& frame) {
    return hang_in(frame.function).signature == loop.signature;
  });
}

// Shrinking may not trade the fault for another, or add violations that a server could be refusing instead.
bool is_same(const Fault& next, const Finding& finding, Patience patience) {
  const Fault& fault = finding.fault;
  if (next.kind != fault.kind || next.violations > fault.violations) return false;
  if (fault.kind == Fault::Kind::hang) return lacks_stack(fault) || passes_through(next, finding.identity);
  // A quick trial may not get the whole stack of a leak.
  if (fault.kind == Fault::Kind::leak && patience != Patience::full) return true;
  return identify(next).signature == identify(fault).signature;
}

// A loop is interrupted in itself or in anything that it calls. It is in the innermost function that every
// sample has.
Identity locate_loop(const Finding& finding, const Trial& trial) {
  constexpr int kSamples = 5;
  std::vector<Frame> frames = stack_in(finding.fault.detail).frames;
  for (int sample = 0; sample < kSamples && frames.size() > 1 && !interrupted(); ++sample) {
    const std::optional<Fault> next = trial(finding.input, Patience::short_of_a_hang);
    if (!next || next->kind != Fault::Kind::hang) break;
    if (lacks_stack(*next)) continue;
    std::erase_if(frames,
                  [&](const Frame& frame) { return !passes_through(*next, hang_in(frame.function)); });
  }
  return frames.empty() ? finding.identity : hang_in(frames[0].function);
}

}  // namespace

Triage::Triage(const Plan& plan, std::function<void(const Finding&)> announce)
    : plan_(plan), announce_(std::move(announce)) {
  for (Finding& finding : findings_in(plan.out)) {
    finding.count = 0;
    findings_.emplace(finding.identity.signature, std::move(finding));
  }
}

std::optional<Triage::Sighting> Triage::admit(const std::string& input, Fault fault, double seconds) {
  if (!plan_.only.has(fault.kind)) return std::nullopt;
  Identity identity = identify(fault);
  const std::string likeness = identity.signature;
  const bool by_shape = lacks_stack(fault);
  const std::string name =
      likeness + (fault.is_verdict() ? spellings_in(fault.judged)
                  : by_shape         ? shape_of(parse_script(input, *plan_.target.deployment.edition))
                                     : "");
  const std::lock_guard lock(mutex_);
  Group& group = groups_[name];
  // A wrong verdict or a shape may hide a second cause, and a fault that did not come again may do so with
  // another input. These are looked at again, ever less often.
  const bool unsettled =
      fault.is_verdict() || (by_shape && fault.kind == Fault::Kind::crash) || !group.reproduced;
  const bool again = std::has_single_bit(++group.count) && unsettled;
  // However many inputs were merely slow, the next may hang.
  const bool due = again || (fault.kind == Fault::Kind::hang && group.signature.empty());
  const bool waiting = !fault.is_verdict() && std::ranges::count(queue_, name, &Sighting::group) > 0;
  if (!due || waiting || (queue_.size() >= kMostQueued && group.count > 1)) return std::nullopt;
  return Sighting{name, likeness, {std::move(identity), std::move(fault), input, input, seconds}};
}

void Triage::submit(const std::string& input, Fault fault, double seconds) {
  std::optional<Sighting> sighting = admit(input, std::move(fault), seconds);
  const std::lock_guard lock(mutex_);
  if (sighting) queue_.push_back(std::move(*sighting));
}

void Triage::settle(const std::string& input, Fault fault, double seconds, const Trial& trial) {
  if (auto sighting = admit(input, std::move(fault), seconds)) look_into(std::move(*sighting), trial);
}

// The mutex is held.
std::string Triage::signature_for(const Identity& identity) const {
  std::string signature = plan_.target.redact(identity.signature);
  if (findings_.contains(signature)) return signature;
  for (const auto& [other, finding] : findings_) {
    if (are_neighbours(signature, other)) return other;
  }
  return signature;
}

bool Triage::is_known(const Identity& identity) const {
  const std::lock_guard lock(mutex_);
  const auto found = findings_.find(signature_for(identity));
  return found != findings_.end() && found->second.reproduced;
}

// False if there is nothing to it.
bool Triage::investigate(Finding& finding, const Trial& trial) {
  const Fault::Kind kind = finding.fault.kind;
  const bool samples = kind == Fault::Kind::hang && plan_.is_launched() && trial;
  if (samples) finding.identity = locate_loop(finding, trial);
  if (!finding.fault.is_verdict() && !lacks_stack(finding.fault) && is_known(finding.identity)) return true;
  finding.reproduced = false;
  const std::optional<Fault> again = trial ? trial(finding.input, Patience::full) : std::nullopt;
  if (!again || !plan_.only.has(again->kind) || (again->kind != kind && !again->is_silence())) {
    // These two are only suspected at first: an input that finishes within the timeout was merely slow.
    const bool suspicion = kind == Fault::Kind::hang || kind == Fault::Kind::leak;
    return !suspicion || !(plan_.is_guided() || plan_.is_launched());
  }
  finding.reproduced = true;
  finding.fault = *again;
  if (!samples || again->kind != kind || !passes_through(*again, finding.identity))
    finding.identity = identify(*again);

  if (finding.fault.is_verdict()) {
    Shrinker experiments = shrinker_of(finding, trial, 3600);
    const Identity identity = identify(experiments, finding.fault);
    if (!interrupted()) finding.identity = identity;
  }
  const bool by_shape = lacks_stack(finding.fault);
  if (!by_shape && is_known(finding.identity)) return true;
  minimise(finding, trial);
  if (by_shape) {
    const std::string shape = minimal_shape_of(parse_script(finding.input, *plan_.target.deployment.edition));
    finding.identity = {finding.identity.signature + ' ' + shape, finding.identity.title + " on a " + shape};
  }
  return true;
}

Shrinker Triage::shrinker_of(Finding& finding, const Trial& trial, double seconds) const {
  const auto still_fails = [&finding, &trial](const std::string& input) {
    const std::optional<Fault> next = interrupted() ? std::nullopt : trial(input, Patience::short_of_a_hang);
    if (!next || !is_same(*next, finding, Patience::short_of_a_hang)) return false;
    if (next->kind != Fault::Kind::leak) finding.fault = *next;
    finding.input = input;
    return true;
  };
  return {finding.input, *plan_.target.deployment.edition, still_fails, kMostTrials, seconds};
}

void Triage::minimise(Finding& finding, const Trial& trial) const {
  const Finding before = finding;
  // Where the shape is all there is to go by, it has to be the smallest.
  const bool brief = (plan_.is_guided() || plan_.is_launched()) && !lacks_stack(finding.fault);
  shrinker_of(finding, trial, plan_.target.rate > 0 ? 30 : brief ? 3 : 10).shrink();
  if (finding.input == before.input || interrupted()) return;
  // Judged again with full patience, since the minimised input is what gets reported.
  const std::optional<Fault> last = trial(finding.input, Patience::full);
  if (last && is_same(*last, finding, Patience::full)) {
    finding.fault = *last;
  } else {
    finding = before;
  }
}

void Triage::record(const std::string& group, Finding finding) {
  finding.input = as_sent(finding.input, finding.fault, plan_);
  finding = redacted(std::move(finding), plan_.target);
  const std::lock_guard lock(mutex_);
  finding.identity.signature = signature_for(finding.identity);
  groups_[group].signature = finding.identity.signature;
  groups_[group].reproduced = finding.reproduced;
  const auto [known, is_new] = findings_.emplace(finding.identity.signature, finding);
  Finding& kept = known->second;
  const bool better = finding.reproduced && !kept.reproduced;
  if (!kept.earlier) finding.seconds = kept.seconds = std::min(kept.seconds, finding.seconds);
  if (better) kept = std::move(finding);
  if (is_new || better) save_finding(kept, plan_);
  if (is_new) announce_(kept);
}

bool Triage::work(const Trial& trial, bool hangs_too) {
  std::unique_lock lock(mutex_);
  const auto waits = [&](const Sighting& item) {
    return !hangs_too && item.finding.fault.kind == Fault::Kind::hang;
  };
  // The unfamiliar first, and of that the worst.
  const auto next = std::ranges::min_element(queue_, {}, [&](const Sighting& item) {
    return std::tuple(waits(item), looks_[item.likeness], item.finding.fault.kind);
  });
  if (next == queue_.end() || waits(*next)) return false;
  Sighting sighting = std::move(*next);
  queue_.erase(next);
  const bool familiar = looks_[sighting.likeness]++ > 0;
  lock.unlock();
  if (trial || !familiar) look_into(std::move(sighting), trial);
  return true;
}

void Triage::look_into(Sighting sighting, const Trial& trial) {
  try {
    if (investigate(sighting.finding, trial)) record(sighting.group, std::move(sighting.finding));
  } catch (const Error&) {
    record(sighting.group, std::move(sighting.finding));
    throw;
  }
}

std::vector<Finding> Triage::findings() const {
  const std::lock_guard lock(mutex_);
  std::vector<Finding> all;
  for (const auto& [signature, finding] : findings_) {
    Finding& copy = all.emplace_back(finding);
    copy.count = 0;
    for (const auto& [name, group] : groups_) copy.count += group.signature == signature ? group.count : 0;
    if (!copy.earlier) copy.count = std::max<std::size_t>(copy.count, 1);
  }
  std::ranges::stable_sort(all, {}, [](const Finding& finding) {
    return std::pair(finding.fault.kind, finding.earlier ? -1 : finding.seconds);
  });
  return all;
}

std::size_t Triage::count() const {
  const std::lock_guard lock(mutex_);
  return findings_.size();
}

}  // namespace cmscheck::fuzz
