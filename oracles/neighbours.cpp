#include "oracles/neighbours.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cmscheck {
namespace {

std::string_view attribute_of(const Element& element, std::string_view name) {
  const auto attribute = element.attribute("", name);
  return attribute ? trim(attribute->value) : std::string_view();
}

Fit user_has_profile(const Element& element, const DocumentType& /*type*/, const Rule& rule,
                     const Context& context) {
  const std::string_view user = attribute_of(element, "User-ID");
  if (!context.neighbours)
    return {Fit::Grade::open, fmt::format("needs a user profile of {} on the server", quote(user))};
  const auto has_some = [&](const std::string& type) { return !context.neighbours(type, user).empty(); };
  if (std::ranges::any_of(rule.of, has_some)) return {};
  return {Fit::Grade::bad, fmt::format("names {}, who has no user profile", quote(user))};
}

Fit profile_exists(const Element& element, const DocumentType& /*type*/, const Rule& rule,
                   const Context& context) {
  const std::string_view user = attribute_of(element, "User-ID");
  const auto index = parse_integer(attribute_of(element, "user-profile-index"));
  if (!index) return {};
  if (!context.neighbours)
    return {Fit::Grade::open, fmt::format("needs an {} with the index {} on the server", rule.of[0], *index)};
  for (const Neighbour& profile : context.neighbours(rule.of[0], user)) {
    const Tree tree(profile.bytes);
    if (tree.complete() && parse_integer(attribute_of(*tree.root(), "user-profile-index")) == index)
      return {};
  }
  return {Fit::Grade::bad,
          fmt::format("names the index {}, which no {} of {} has", *index, rule.of[0], quote(user))};
}

// For a child of the root.
Fit once_for_user(const Element& element, const DocumentType& type, const Rule& /*rule*/,
                  const Context& context) {
  if (!context.neighbours || !context.xui)
    return {Fit::Grade::open, "may be refused if another profile of the user has it too"};
  for (const Neighbour& other : context.neighbours(type.name, *context.xui)) {
    const Tree tree(other.bytes);
    if (other.name == context.name || !tree.complete()) continue;
    for (const Element& child : tree.root()->children()) {
      if (child.is(element.ns, element.name))
        return {Fit::Grade::bad, fmt::format("is in the user's {} already", quote(other.name))};
    }
  }
  return {};
}

const std::map<std::string_view, NeighbourCheck>& checks() {
  static const std::map<std::string_view, NeighbourCheck> table = {{"user-has-profile", user_has_profile},
                                                                   {"profile-exists", profile_exists},
                                                                   {"once-for-user", once_for_user}};
  return table;
}

}  // namespace

NeighbourCheck neighbour_check(std::string_view name) {
  const auto found = checks().find(name);
  return found == checks().end() ? nullptr : found->second;
}

bool names_other_documents(const DocumentType& type) {
  return std::ranges::any_of(type.rules, [](const Rule& rule) {
    return neighbour_check(rule.check) != nullptr && !rule.of.empty();
  });
}

Strings neighbour_check_names() {
  Strings names;
  for (const auto& [name, check] : checks()) names.emplace_back(name);
  return names;
}

}  // namespace cmscheck
