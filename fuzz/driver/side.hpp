// Whose code runs now in a vendor's fuzzer: cmscheck's, or that of the CMS. fuzz/interposers goes by it.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>

namespace cmscheck::fuzz {

enum class Side : unsigned char {
  checked,    // any other thread, and our code where it handles memory that the CMS sees
  unchecked,  // our code, which goes round the sanitizers for speed
  cms,
};

// NOLINTBEGIN(misc-definitions-in-headers): they are inline
inline constinit thread_local Side current_side = Side::checked;

// If set, it hears of each comparison of the CMS that finds its operands unequal. `place` is the caller's
// address. Without `whole`, the operands are the starts of longer texts.
using ComparisonListener = void (*)(const void* place, std::string_view one, std::string_view other,
                                    bool whole);
inline constinit thread_local ComparisonListener comparison_listener = nullptr;
// NOLINTEND(misc-definitions-in-headers)

// The listener hears of no longer operand.
inline constexpr std::size_t kLongestOperand = 80;

// For as long as it lives.
class OnSide {
 public:
  explicit OnSide(Side side) : before_(std::exchange(current_side, side)) {}
  OnSide(const OnSide&) = delete;
  OnSide& operator=(const OnSide&) = delete;
  ~OnSide() { current_side = before_; }

 private:
  Side before_;
};

}  // namespace cmscheck::fuzz

// Makes ready what Side::unchecked needs. Null in a binary without fuzz/interposers.
extern "C" __attribute__((weak)) void cmscheck_start_interposers();
