// What the jobs of a campaign have done so far. Several threads may use it.
#pragma once

#include <atomic>
#include <map>
#include <mutex>
#include <string>

#include "common/support/clock.hpp"
#include "common/support/interrupt.hpp"

namespace cmscheck::fuzz {

class Tally {
 public:
  explicit Tally(double budget) : budget_(budget) {}

  // The budget counts from here, so that setting up does not eat into it.
  void start_clock() { watch_ = {}; }
  double seconds() const { return watch_.seconds(); }
  double seconds_left() const { return budget_ - seconds(); }
  bool cut_short() const { return interrupted() || !stopped().empty(); }
  bool over() const { return seconds_left() <= 0 || cut_short(); }

  // The first reason counts.
  void stop(const std::string& reason) {
    const std::lock_guard lock(mutex_);
    if (stopped_.empty()) stopped_ = reason;
  }
  std::string stopped() const {
    const std::lock_guard lock(mutex_);
    return stopped_;
  }

  void saw_rule(const std::string& id) {
    const std::lock_guard lock(mutex_);
    rules_.emplace(id, seconds());
  }
  // When each was first broken.
  std::map<std::string, double> rules() const {
    const std::lock_guard lock(mutex_);
    return rules_;
  }

  std::atomic<std::size_t> inputs = 0;
  std::atomic<std::size_t> well_formed = 0;
  std::atomic<std::size_t> schema_valid = 0;
  std::atomic<std::size_t> coverage = 0;

 private:
  double budget_;
  Stopwatch watch_;
  mutable std::mutex mutex_;
  std::string stopped_;
  std::map<std::string, double> rules_;
};

}  // namespace cmscheck::fuzz
