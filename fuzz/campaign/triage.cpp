#include "fuzz/campaign/triage.hpp"

#include <algorithm>
#include <bit>

#include "common/support/error.hpp"
#include "common/support/interrupt.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::size_t kMostTrials = 600;
constexpr std::size_t kMostQueued = 2000;

// Shrinking may not trade the fault for another, or add violations that a server could be refusing instead.
bool is_same(const Fault& next, const Fault& fault) {
  return next.kind == fault.kind && next.violations <= fault.violations &&
         identify(next).signature == identify(fault).signature;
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
  const std::string name = fault.is_verdict() ? likeness + spellings_in(fault.judged) : likeness;
  const std::lock_guard lock(mutex_);
  Group& group = groups_[name];
  // A wrong verdict may hide a second cause, and a fault that did not come again may do so with another
  // input. These are looked at again, ever less often.
  const bool unsettled = fault.is_verdict() || !group.reproduced;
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

bool Triage::is_known(const Identity& identity) const {
  const std::lock_guard lock(mutex_);
  const auto found = findings_.find(plan_.target.redact(identity.signature));
  return found != findings_.end() && found->second.reproduced;
}

// False if there is nothing to it.
bool Triage::investigate(Finding& finding, const Trial& trial) {
  if (!finding.fault.is_verdict() && is_known(finding.identity)) return true;
  finding.reproduced = false;
  const std::optional<Fault> again = trial ? trial(finding.input, Patience::full) : std::nullopt;
  // A fuzzer gives up on an input long before the timeout. One that finishes within it was merely slow.
  if (!again) return !plan_.is_guided() || finding.fault.kind != Fault::Kind::hang;
  finding.reproduced = true;
  finding.fault = *again;
  finding.identity = identify(*again);

  const auto still_fails = [&](const std::string& input) {
    const std::optional<Fault> next = interrupted() ? std::nullopt : trial(input, Patience::short_of_a_hang);
    if (!next || !is_same(*next, finding.fault)) return false;
    finding.fault = *next;
    finding.input = input;
    return true;
  };
  const Edition& edition = *plan_.target.deployment.edition;
  Shrinker experiments(finding.input, edition, still_fails, kMostTrials, 3600);
  const Identity identity = identify(experiments, finding.fault);
  if (!interrupted()) finding.identity = identity;
  if (is_known(finding.identity)) return true;

  const Finding before = finding;
  const double seconds = plan_.target.rate > 0 ? 30 : plan_.is_guided() ? 3 : 10;
  Shrinker(finding.input, edition, still_fails, kMostTrials, seconds).shrink();
  if (finding.input == before.input || interrupted()) return true;
  // Judged again with full patience, since the minimised input is what gets reported.
  const std::optional<Fault> last = trial(finding.input, Patience::full);
  if (!last || !is_same(*last, finding.fault)) finding = before;
  return true;
}

void Triage::record(const std::string& group, Finding finding) {
  finding = redacted(std::move(finding), plan_.target);
  const std::lock_guard lock(mutex_);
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

bool Triage::work(const Trial& trial) {
  std::unique_lock lock(mutex_);
  if (queue_.empty()) return false;
  const auto next =
      std::ranges::min_element(queue_, {}, [&](const Sighting& item) { return looks_[item.likeness]; });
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
  std::ranges::stable_sort(all, {},
                           [](const Finding& finding) { return finding.earlier ? -1 : finding.seconds; });
  return all;
}

std::size_t Triage::count() const {
  const std::lock_guard lock(mutex_);
  return findings_.size();
}

}  // namespace cmscheck::fuzz
