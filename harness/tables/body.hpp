// A request's body or an expected document. Most are a starting document with one change, so only the change
// is kept.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cmscheck {

class Body {
 public:
  Body() = default;
  // `start` has to outlive it.
  Body(std::string_view text, std::string_view start);

  std::size_t size() const { return before_.size() + change_.size() + after_.size(); }
  std::string text() const;

 private:
  std::string_view before_;
  std::string change_;
  std::string_view after_;
};

// The stretch of a large body that `times` makes.
struct Repetition {
  static constexpr std::string_view kCounter = "{n}";

  std::string unit{};  // in each copy, kCounter stands for its number, from 1
  std::size_t count = 0;

  std::string text() const;
};

}  // namespace cmscheck
