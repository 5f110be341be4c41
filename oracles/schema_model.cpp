#include "oracles/schema_model.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "common/xcap/tree.hpp"
#include "oracles/schema.hpp"

namespace cmscheck {

bool ValueType::is_integer() const {
  return builtin.starts_with("unsigned") || builtin.ends_with("nteger");
}

bool ValueType::is_text() const {
  return choices.empty() && (builtin == "string" || builtin == "token" || builtin == "normalizedString");
}

std::string ValueType::describe() const {
  if (!choices.empty()) return "one of " + alternatives(choices);
  if (is_integer() && !most.empty()) return fmt::format("a whole number from {} to {}", least, most);
  if (is_integer()) return fmt::format("a whole number of {} or more", least);
  if (!total_digits.empty()) return fmt::format("a number of at most {} digits", total_digits);
  static const std::map<std::string, std::string> words = {
      {"boolean", "true or false"},
      {"duration", "a duration such as PT30S"},
      {"anyURI", "a URI"},
      {"hexBinary", "pairs of hexadecimal digits"},
      {"dateTime", "a time such as 2030-01-31T12:00:00Z"},
      {"language", "a language tag such as en-GB"},
      {"ID", "an XML name that no other id has"}};
  return words.contains(builtin) ? words.at(builtin) : "an xs:" + builtin;
}

const ElementDecl* Slot::find(const Element& element) const {
  for (const ElementDecl* option : elements) {
    if (element.is(option->ns, option->name)) return option;
  }
  return nullptr;
}

bool Slot::admits(const Element& element) const {
  if (wildcard == Wildcard::any) return true;
  if (wildcard == Wildcard::other && !element.ns.empty() && element.ns != excluded) return true;
  return find(element) != nullptr;
}

const ElementDecl* TypeDecl::find(const Element& child) const {
  for (const Slot& slot : slots) {
    if (const ElementDecl* found = slot.find(child)) return found;
  }
  return nullptr;
}

const AttributeDecl* TypeDecl::find_attribute(std::string_view ns, std::string_view name) const {
  for (const AttributeDecl& attribute : attributes) {
    if (attribute.name == name && attribute.ns == ns) return &attribute;
  }
  return nullptr;
}

const ElementDecl* SchemaModel::find_global(std::string_view ns, std::string_view name) const {
  for (const ElementDecl* global : globals) {
    if (global->name == name && global->ns == ns) return global;
  }
  return nullptr;
}

std::vector<const ElementDecl*> SchemaModel::declarations(const Tree& tree) const {
  std::vector<const ElementDecl*> found(tree.elements().size());
  std::vector<bool> out_of_place(found.size());  // no wildcard admits it, so validation does not look inside
  for (const Element& element : tree.elements()) {
    if (element.parent != nullptr) {
      const ElementDecl* parent = found[element.parent->index];
      if (parent != nullptr && (found[element.index] = parent->type->find(element)) != nullptr) continue;
      const auto admits = [&](const Slot& slot) { return slot.admits(element); };
      out_of_place[element.index] = parent == nullptr ? out_of_place[element.parent->index]
                                                      : std::ranges::none_of(parent->type->slots, admits);
    }
    if (!out_of_place[element.index]) found[element.index] = find_global(element.ns, element.name);
  }
  return found;
}

const SchemaModel& schema_model(const std::string& path) {
  static std::mutex mutex;
  static std::map<std::string, SchemaModel> models;
  const std::lock_guard lock(mutex);
  if (!models.contains(path)) embedded_schema(path).describe(models[path]);
  return models[path];
}

}  // namespace cmscheck
