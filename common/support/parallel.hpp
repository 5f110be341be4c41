// Work that divides into independent pieces.
#pragma once

#include <cstddef>
#include <functional>

namespace cmscheck {

std::size_t core_count();

// Calls `work` for each number below `count`, on at most `threads` threads, the caller's among them. If calls
// throw, it rethrows what the one with the lowest number threw, as a plain loop would.
void in_parallel(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& work);

}  // namespace cmscheck
