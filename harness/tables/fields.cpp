#include "harness/tables/fields.hpp"

namespace cmscheck {
namespace {

// A key whose value is {if: ROLE, then: A, else: B} has A or B for its value, and without `else` maybe none.
const Yaml* chosen(const Yaml* value, const Variables* variables) {
  if (value == nullptr || !value->is_map() || value->find("then") == nullptr) return value;
  value->allow_only({"if", "then", "else"});
  const std::string& role = value->at("if").text();
  const bool played = variables != nullptr && value->blame([&] { return has_role(*variables, role); });
  return value->find(played ? "then" : "else");
}

}  // namespace

Fields Fields::with(const Yaml& layer) const {
  Fields inner = *this;
  inner.layers.push_back(&layer);
  return inner;
}

int Fields::depth(std::string_view key) const {
  int at = static_cast<int>(layers.size()) - 1;
  while (at >= 0 && chosen(layers[at]->find(key), variables) == nullptr) --at;
  return at;
}

const Yaml* Fields::find(std::string_view key) const {
  const int at = depth(key);
  return at < 0 ? nullptr : chosen(layers[at]->find(key), variables);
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
