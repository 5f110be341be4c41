// The rate limit.
#pragma once

#include <chrono>
#include <mutex>

namespace cmscheck {

// Spaces out the requests of all the links that share it.
class Pacer {
 public:
  explicit Pacer(double per_second) : per_second_(per_second) {}
  void wait_for_turn();

 private:
  double per_second_;  // 0 for no limit
  std::mutex mutex_;
  std::chrono::steady_clock::time_point next_;
};

}  // namespace cmscheck
