#include "harness/tables/fields.hpp"

namespace cmscheck {

Fields Fields::with(const Yaml& layer) const {
  Fields inner = *this;
  inner.layers.push_back(&layer);
  return inner;
}

int Fields::depth(std::string_view key) const {
  int at = static_cast<int>(layers.size()) - 1;
  while (at >= 0 && layers[at]->find(key) == nullptr) --at;
  return at;
}

const Yaml* Fields::find(std::string_view key) const {
  const int at = depth(key);
  return at < 0 ? nullptr : layers[at]->find(key);
}

std::string Fields::expand(const Yaml& text) const {
  static const Variables none;
  const std::string& raw = text.text();
  return text.blame([&] { return substitute(raw, variables == nullptr ? none : *variables, local); });
}

std::optional<std::string> Fields::text(std::string_view key) const {
  const Yaml* found = find(key);
  return found == nullptr ? std::nullopt : std::optional(expand(*found));
}

}  // namespace cmscheck
