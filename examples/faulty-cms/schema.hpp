// As much of XML Schema as the two document types need, driven by tables.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "xml.hpp"

namespace faulty {

// A run of kChoice particles is one choice that may repeat.
enum Occurs { kOnce, kOptional, kOneOrMore, kAnyNumber, kChoice };

struct Particle {
  std::string_view name;  // or a wildcard, "##any" or "##other", which is lax and has no type
  std::string_view type;  // a key of Schema::types, or a built-in type such as "xs:boolean"
  Occurs occurs = kOnce;
  bool has_default = false;
};

using ValueCheck = bool (*)(std::string_view);

struct AttributeUse {
  std::string_view name;  // in no namespace, or "xml:lang"
  ValueCheck check = nullptr;
  bool required = false;
};

struct Type {
  std::vector<Particle> content = {};
  ValueCheck value = nullptr;  // set for simple content
  std::vector<AttributeUse> attributes = {};
  bool any_attribute = false;
};

struct Schema {
  std::string_view space;
  std::vector<Particle> globals;  // the root first
  std::map<std::string_view, Type> types;
  bool imports_xml_lang = false;
  const char* duplicate_phrase = nullptr;  // set if a repeated element breaks a rule of its own

  bool is_root(const Element& element) const {
    return element.name.space == space && element.name.local == globals.front().name;
  }
};

inline constexpr Particle kAnyExt = {"anyExt", "anyExtType", kOptional};
inline constexpr Particle kForeign = {"##other", "", kAnyNumber};

// A type whose content may end in <anyExt> and foreign elements, and that takes any attribute.
Type extensible(std::vector<Particle> content, std::vector<AttributeUse> attributes = {});

Fault validate(const Schema& schema, const Element& root);

}  // namespace faulty
