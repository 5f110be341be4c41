// The rate limit, and the pauses that a target asks for.
#pragma once

#include <chrono>
#include <mutex>

namespace cmscheck {

// Spaces out the requests of all the links that share it.
class Pacer {
 public:
  explicit Pacer(double per_second) : per_second_(per_second) {}
  void wait_for_turn();

  // Waits that long, and has the other links wait a moment longer, so that the caller goes first. Both return
  // false if an interrupt cut the wait short.
  bool pause_all(double seconds, bool interruptible);
  bool wait_out_pause(bool interruptible);

 private:
  double per_second_;  // 0 for no limit
  std::mutex mutex_;
  std::chrono::steady_clock::time_point next_;
  std::chrono::steady_clock::time_point resume_;
};

}  // namespace cmscheck
