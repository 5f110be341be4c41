// Stacks of this process. They are taken by the unwind tables, so they also lead through libraries that were
// built without frame pointers.
#pragma once

#include <array>
#include <cstddef>
#include <span>

namespace cmscheck::fuzz {

struct Backtrace {
  std::array<void*, 128> frames;  // innermost first
  std::size_t size;

  // From the frame that returns to that address outwards. The first call loads the unwinder; after that a
  // signal handler may make one.
  static Backtrace from(const void* return_address);

  // Drops the frames inside the innermost function that both stacks pass through by the same way.
  void narrow_to(const Backtrace& other);
};

// One line for each frame, as a sanitizer prints those that it has no name for. It allocates nothing, and
// returns how much of `text` it filled.
std::size_t format_backtrace(const Backtrace& stack, std::span<char> text);

}  // namespace cmscheck::fuzz
