// Finds the inputs on which the CMS leaks memory.
//
// LeakSanitizer takes as long over one check as a campaign over hundreds of inputs. So each run only counts
// the blocks that the CMS takes and frees between `open` and `close`. An input that leaves some behind is run
// again, which clears a cache that fills once. If it leaves more each time, it is run with a stack taken for
// each block. LeakSanitizer has the last word, for memory that can still be reached is not lost.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>

#include "common/support/clock.hpp"
#include "fuzz/driver/subject.hpp"

namespace cmscheck::fuzz {

// A process has one at most.
class LeakHunter {
 public:
  // With `confirms`, LeakSanitizer has to be on.
  explicit LeakHunter(bool confirms);

  void start_run();
  // Whether the run since start_run is worth a closer look. A campaign can afford only so many.
  bool suspects_run(bool in_campaign);
  // `run` runs that input again.
  std::optional<Fault> look_into(const std::function<void()>& run, bool confirm);

 private:
  std::int64_t highest_ = 0;                       // the most blocks that the CMS has held after a run
  std::int64_t before_ = 0;                        // how many it held at the start of this one
  std::map<std::int64_t, std::size_t> sightings_;  // by the number of blocks left behind
  Stopwatch age_;
  double seconds_spent_ = 0;
};

}  // namespace cmscheck::fuzz
