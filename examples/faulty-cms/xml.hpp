// A document as a tree of elements, read with expat.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "refusal.hpp"

namespace faulty {

inline constexpr std::string_view kXsi = "http://www.w3.org/2001/XMLSchema-instance";

struct Name {
  std::string space;
  std::string local;
  bool operator==(const Name&) const = default;
};

struct Attribute {
  Name name;
  std::string value;
};

struct Element {
  Name name;
  std::vector<Attribute> attributes;
  std::optional<Name> xsi_type;
  std::vector<const Element*> children;
  std::string text;        // all character data directly inside
  std::string last_chunk;  // the last piece of it that is not blank

  // An attribute in no namespace, or null.
  const std::string* attribute(std::string_view local) const;
  // The descendants at a path such as "common/tx-and-rx-control", all in this element's namespace.
  std::vector<const Element*> all(std::string_view path) const;
  // The first of them, or null.
  const Element* first(std::string_view path) const;
};

// Owns the elements, the root first. It is flat so that no depth of nesting can exhaust the call stack.
using Document = std::deque<Element>;

Fault parse(std::string_view bytes, Document& document);

}  // namespace faulty
