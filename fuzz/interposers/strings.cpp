// The C library's functions on strings, in front of AddressSanitizer's. cmscheck's own code goes straight to
// the C library. Everyone else goes through the sanitizer, and what the CMS compares is overheard.
#include <dlfcn.h>

#include <algorithm>
#include <cstddef>

#include "fuzz/driver/side.hpp"
#include "fuzz/interposers/heap.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and lists of parameters

// Declares the sanitizer's function, a pointer for the C library's, and ours under the same symbol as those.
#define DECLARE(Result, name, parameters)             \
  extern "C" Result __interceptor_##name parameters;  \
  extern "C" Result own_##name parameters asm(#name); \
  static Result(*plain_##name) parameters = __interceptor_##name

#define BYPASSED(Result, name, parameters, arguments)                                         \
  DECLARE(Result, name, parameters);                                                          \
  Result own_##name parameters {                                                              \
    return (current_side == Side::unchecked ? plain_##name : __interceptor_##name) arguments; \
  }

// The operands are `one` and `other`. They are read only after the sanitizer has checked them.
#define OVERHEARD(Result, name, parameters, arguments, unequal, one_text, other_text, whole)                \
  DECLARE(Result, name, parameters);                                                                        \
  Result own_##name parameters {                                                                            \
    if (current_side == Side::unchecked) return plain_##name arguments;                                     \
    if (current_side != Side::cms || comparison_listener == nullptr) return __interceptor_##name arguments; \
    Result result = __interceptor_##name arguments;                                                         \
    if (unequal) overhear(__builtin_return_address(0), one_text, other_text, whole);                        \
    return result;                                                                                          \
  }

// NOLINTEND(bugprone-macro-parentheses)

namespace cmscheck::fuzz {
namespace {

// No more than shows that it is too long.
std::string_view text_at(const char* start, std::size_t most = kLongestOperand + 1) {
  std::size_t size = 0;
  while (size < std::min(most, kLongestOperand + 1) && start[size] != '\0') ++size;
  return {start, size};
}

void overhear(const void* place, std::string_view one, std::string_view other, bool whole) {
  if (one.size() > kLongestOperand || other.size() > kLongestOperand) return;
  const OnSide ours(Side::unchecked);
  comparison_listener(place, one, other, whole);
}

template <typename Function>
void find_plain(Function*& function, const char* name) {
  if (void* found = dlsym(RTLD_NEXT, name)) function = reinterpret_cast<Function*>(found);
}

}  // namespace

using Text = const char*;
using Size = std::size_t;
using Bytes = std::string_view;

BYPASSED(void*, memcpy, (void* to, Text from, Size size), (to, from, size))
BYPASSED(void*, memmove, (void* to, Text from, Size size), (to, from, size))
BYPASSED(void*, memset, (void* to, int byte, Size size), (to, byte, size))
BYPASSED(void*, memchr, (Text text, int byte, Size size), (text, byte, size))
BYPASSED(Size, strlen, (Text text), (text))

OVERHEARD(int, memcmp, (Text one, Text other, Size size), (one, other, size), result != 0, Bytes(one, size),
          Bytes(other, size), false)
OVERHEARD(int, bcmp, (Text one, Text other, Size size), (one, other, size), result != 0, Bytes(one, size),
          Bytes(other, size), false)
OVERHEARD(int, strcmp, (Text one, Text other), (one, other), result != 0, text_at(one), text_at(other), true)
OVERHEARD(int, strcasecmp, (Text one, Text other), (one, other), result != 0, text_at(one), text_at(other),
          true)
OVERHEARD(int, strncmp, (Text one, Text other, Size size), (one, other, size), result != 0,
          text_at(one, size), text_at(other, size), false)
OVERHEARD(int, strncasecmp, (Text one, Text other, Size size), (one, other, size), result != 0,
          text_at(one, size), text_at(other, size), false)
OVERHEARD(Text, strstr, (Text one, Text other), (one, other), result == nullptr, text_at(one), text_at(other),
          true)

}  // namespace cmscheck::fuzz

void cmscheck_start_interposers() {
  using namespace cmscheck::fuzz;  // NOLINT(google-build-using-namespace)
  find_plain(plain_memcpy, "memcpy");
  find_plain(plain_memmove, "memmove");
  find_plain(plain_memset, "memset");
  find_plain(plain_memchr, "memchr");
  find_plain(plain_strlen, "strlen");
  find_plain(plain_memcmp, "memcmp");
  find_plain(plain_bcmp, "bcmp");
  find_plain(plain_strcmp, "strcmp");
  find_plain(plain_strcasecmp, "strcasecmp");
  find_plain(plain_strncmp, "strncmp");
  find_plain(plain_strncasecmp, "strncasecmp");
  find_plain(plain_strstr, "strstr");
  start_own_heap();
}
