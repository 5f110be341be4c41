// A compiled schema as plain data: which children, attributes and values each element takes.
//
// Xerces judges validity. The model serves to explain its complaints, to tell known content from ignored, and
// to generate documents. It treats content as a sequence of slots, which is exact for all types here but RFC
// 4745's <validity>, whose repeated pair counts once.
#pragma once

#include <cstddef>
#include <deque>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/support/text.hpp"

namespace cmscheck {

class Tree;
struct Element;
struct ElementDecl;

struct ValueType {
  std::string builtin;  // the nearest built-in type, such as "unsignedShort"
  std::string least;    // bounds, the built-in ones too; empty if there is none
  std::string most;
  std::string total_digits;
  Strings choices;  // of an enumeration

  bool is_integer() const;
  // Every text is a value of it.
  bool is_text() const;
  // "a whole number from 4 to 256"
  std::string describe() const;
};

struct AttributeDecl {
  std::string ns;
  std::string name;
  ValueType type;
  bool required = false;
};

// A place in an element's content, filled by any of its elements or by what its wildcard admits.
struct Slot {
  enum class Wildcard { none, other, any };
  static constexpr std::size_t kUnbounded = std::numeric_limits<std::size_t>::max();

  std::vector<const ElementDecl*> elements;
  Wildcard wildcard = Wildcard::none;
  std::string excluded;  // the namespace that `other` does not admit; nor does it admit none
  std::size_t least = 1;
  std::size_t most = 1;

  const ElementDecl* find(const Element& element) const;
  bool admits(const Element& element) const;
};

struct TypeDecl {
  std::optional<ValueType> value;  // set if it holds text, and then there are no slots
  std::vector<Slot> slots;
  std::vector<AttributeDecl> attributes;
  bool any_attribute = false;

  const ElementDecl* find(const Element& child) const;
  const AttributeDecl* find_attribute(std::string_view ns, std::string_view name) const;
};

struct ElementDecl {
  std::string ns;
  std::string name;
  const TypeDecl* type = nullptr;
};

struct SchemaModel {
  std::deque<TypeDecl> types;
  std::deque<ElementDecl> elements;         // local and global
  std::vector<const ElementDecl*> globals;  // what lax validation knows wherever a wildcard stands

  const ElementDecl* find_global(std::string_view ns, std::string_view name) const;
  // The declaration of each element of the tree, by Element::index; null for unknown content.
  std::vector<const ElementDecl*> declarations(const Tree& tree) const;
};

// The model of a schema under oracles/schemas/, built once.
const SchemaModel& schema_model(const std::string& path);

}  // namespace cmscheck
