#include "harness/tables/body.hpp"

#include "common/support/text.hpp"

namespace cmscheck {

Body::Body(std::string_view text, std::string_view start) {
  // Whole blocks compare much faster than single bytes, and what is left of one costs little to keep.
  constexpr std::size_t kBlock = 128;
  std::string_view rest = start;
  while (rest.size() >= kBlock && text.starts_with(rest.substr(0, kBlock))) {
    rest.remove_prefix(kBlock);
    text.remove_prefix(kBlock);
  }
  before_ = start.substr(0, start.size() - rest.size());
  while (rest.size() >= kBlock && text.ends_with(rest.substr(rest.size() - kBlock))) {
    rest.remove_suffix(kBlock);
    text.remove_suffix(kBlock);
  }
  after_ = start.substr(before_.size() + rest.size());
  change_ = text;
}

std::string Body::text() const {
  std::string whole;
  whole.reserve(size());
  whole.append(before_).append(change_).append(after_);
  return whole;
}

std::string Repetition::text() const {
  std::string all;
  for (std::size_t number = 1; number <= count; ++number)
    all += replace_all(unit, kCounter, std::to_string(number));
  return all;
}

}  // namespace cmscheck
