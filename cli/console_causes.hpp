// The causes of a run as a terminal shows them.
#pragma once

#include <cstddef>
#include <string>

#include "harness/results/results.hpp"

namespace cmscheck {

// In at most `lines` lines: the worse a cause, the more is said of it. The bodies that its curl lines send
// are saved under `out`. Causes whose cases are all known failures are left out.
std::string format_causes(const Record& record, std::size_t lines, const std::string& out);

// Removes the bodies that an earlier run saved.
void clear_example_bodies(const std::string& out);

}  // namespace cmscheck
