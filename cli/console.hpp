// What `run` shows on a terminal.
#pragma once

#include <cstddef>
#include <string>

#include "common/support/clock.hpp"
#include "harness/results/results.hpp"

namespace cmscheck {

// One line on standard error that counts the cases, if that is a terminal.
class Progress {
 public:
  explicit Progress(std::size_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void advance(const CaseResult& result);

 private:
  bool shown_;
  std::size_t total_;
  std::size_t done_ = 0;
  std::size_t failed_ = 0;
  Stopwatch watch_;
  double next_draw_ = 0;
};

// The causes, the counts for each clause, and the verdict. `verbose` adds every failure and warning. `out` is
// the folder of the results.
void print_run(const Record& record, bool verbose, const std::string& out);

}  // namespace cmscheck
