#include "fuzz/driver/backtrace.hpp"

#include <dlfcn.h>
#include <execinfo.h>
#include <link.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>

namespace cmscheck::fuzz {

Backtrace Backtrace::from(const void* return_address) {
  Backtrace stack{};
  void** begin = stack.frames.data();
  void** end = begin + backtrace(begin, static_cast<int>(stack.frames.size()));
  void** first = std::find(begin, end, return_address);
  stack.size = static_cast<std::size_t>((first == end ? end : std::copy(first, end, begin)) - begin);
  return stack;
}

void Backtrace::narrow_to(const Backtrace& other) {
  std::size_t shared = 0;
  while (shared < std::min(size, other.size) &&
         frames.at(size - 1 - shared) == other.frames.at(other.size - 1 - shared))
    ++shared;
  // With none in common, one of them was too deep to be taken whole.
  if (shared == 0 || shared + 1 >= size) return;
  std::copy_n(frames.begin() + (size - shared - 1), shared + 1, frames.begin());
  size = shared + 1;
}

std::size_t format_backtrace(const Backtrace& stack, std::span<char> text) {
  std::size_t filled = 0;
  for (std::size_t at = 0; at < stack.size; ++at) {
    // A return address lies just after its call.
    const char* address = static_cast<const char*>(stack.frames.at(at)) - 1;
    Dl_info module{};
    link_map* map = nullptr;
    if (dladdr1(address, &module, reinterpret_cast<void**>(&map), RTLD_DL_LINKMAP) == 0) continue;
    const auto number = reinterpret_cast<std::size_t>(address);
    const int length =
        std::snprintf(text.data() + filled, text.size() - filled, "    #%zu 0x%zx  (%s+0x%zx)\n", at, number,
                      module.dli_fname, number - map->l_addr);
    if (length < 0 || static_cast<std::size_t>(length) >= text.size() - filled) break;
    filled += static_cast<std::size_t>(length);
  }
  return filled;
}

}  // namespace cmscheck::fuzz
