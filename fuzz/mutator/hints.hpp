// Turns what a CMS compares into inputs. If it holds a piece of the input against some other text, the input
// with that text in place of the piece is worth a run.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>

#include "fuzz/mutator/random.hpp"

namespace cmscheck::fuzz {

struct Comparison {
  std::uint64_t place = 0;  // tells one comparison in the code from another
  std::string one;
  std::string other;
  bool whole = true;  // if not, the operands are the starts of longer texts
};

class Hints {
 public:
  // The comparison was made while that input ran, and its operands were unequal.
  void note(std::string_view input, const Comparison& comparison);
  std::optional<std::string> next();

 private:
  void offer(std::string_view input, std::string_view piece, std::string_view wanted,
             const Comparison& comparison);

  std::array<std::uint16_t, 1U << 16U> sightings_{};  // by place and wanted text
  std::deque<std::string> inputs_;
  Random random_{0};
};

}  // namespace cmscheck::fuzz
