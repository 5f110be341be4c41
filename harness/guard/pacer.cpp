#include "harness/guard/pacer.hpp"

#include <algorithm>
#include <thread>

namespace cmscheck {

void Pacer::wait_for_turn() {
  using Clock = std::chrono::steady_clock;
  if (per_second_ <= 0) return;
  std::unique_lock lock(mutex_);
  const Clock::time_point turn = std::max(next_, Clock::now());
  next_ = turn + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(1 / per_second_));
  lock.unlock();
  std::this_thread::sleep_until(turn);
}

}  // namespace cmscheck
