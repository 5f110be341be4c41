#include "harness/guard/pacer.hpp"

#include <algorithm>
#include <thread>

#include "common/support/interrupt.hpp"

namespace cmscheck {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds kHeadStart(10);
constexpr std::chrono::milliseconds kNap(50);

Clock::duration span(double seconds) {
  return std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
}

bool sleep_until(Clock::time_point end, bool interruptible) {
  while (Clock::now() < end) {
    if (interruptible && interrupted()) return false;
    std::this_thread::sleep_until(std::min(end, Clock::now() + kNap));
  }
  return true;
}

}  // namespace

void Pacer::wait_for_turn() {
  if (per_second_ <= 0) return;
  std::unique_lock lock(mutex_);
  const Clock::time_point turn = std::max(next_, Clock::now());
  next_ = turn + span(1 / per_second_);
  lock.unlock();
  std::this_thread::sleep_until(turn);
}

bool Pacer::pause_all(double seconds, bool interruptible) {
  const Clock::time_point end = Clock::now() + span(seconds);
  std::unique_lock lock(mutex_);
  resume_ = std::max(resume_, end + kHeadStart);
  lock.unlock();
  if (sleep_until(end, interruptible)) return true;
  // The restore comes next, and asks at once. If the server still wants a pause, it will say so again.
  lock.lock();
  resume_ = Clock::now();
  return false;
}

bool Pacer::wait_out_pause(bool interruptible) {
  for (;;) {
    std::unique_lock lock(mutex_);
    const Clock::time_point end = resume_;
    lock.unlock();
    if (Clock::now() >= end) return true;
    if (!sleep_until(end, interruptible)) return false;
  }
}

}  // namespace cmscheck
