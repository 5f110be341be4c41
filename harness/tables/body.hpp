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

}  // namespace cmscheck
