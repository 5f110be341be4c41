// Ends a worker that hangs, with the stack of the function that it hangs in.
//
// Where a loop is interrupted differs from one time to the next. So the worker takes many stacks, and prints
// what they share: that starts at the function that holds the loop.
#pragma once

#include <sys/types.h>

#include "common/support/clock.hpp"

namespace cmscheck::fuzz {

// In the worker, or before it is forked.
void prepare_for_hangs();
// In the worker, after each run. It does not return if the run was being given up meanwhile.
void end_if_given_up();

// In the process that watches: one run of the worker, from when it is first seen.
class RunWatch {
 public:
  explicit RunWatch(pid_t worker);

  // To be called often. The run is given up after `timeout` seconds, or once it has computed and slept for
  // `patience` seconds, if that is not 0. A busy machine does not use up the patience.
  void check(double timeout, double patience);

  bool given_up() const { return given_up_; }

 private:
  double processor_seconds() const;

  pid_t worker_;
  Stopwatch age_;
  double processor_before_;
  double last_check_ = 0;
  double seconds_asleep_ = 0;
  bool given_up_ = false;
};

}  // namespace cmscheck::fuzz
