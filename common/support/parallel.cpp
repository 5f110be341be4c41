#include "common/support/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <map>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace cmscheck {

std::size_t core_count() {
  return std::max(1U, std::thread::hardware_concurrency());
}

void in_parallel(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& work) {
  std::mutex mutex;
  std::map<std::size_t, std::exception_ptr> errors;
  std::atomic<std::size_t> next = 0;
  const auto take_pieces = [&] {
    for (std::size_t at = next++; at < count; at = next++) {
      try {
        work(at);
      } catch (...) {
        const std::lock_guard lock(mutex);
        errors[at] = std::current_exception();
        next = count;
      }
    }
  };
  std::vector<std::jthread> helpers;
  try {
    while (helpers.size() + 1 < std::min(threads, count)) helpers.emplace_back(take_pieces);
  } catch (const std::system_error&) {
    // Under a limit on threads or memory, those that there are do the work.
  }
  take_pieces();
  helpers.clear();
  if (!errors.empty()) std::rethrow_exception(errors.begin()->second);
}

}  // namespace cmscheck
