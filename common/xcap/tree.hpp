// A read-only XML document with expanded names. This is the one place that resolves namespaces.
//
// pugixml does the parsing and takes much that is not well-formed, so a Tree proves nothing about that.
#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace cmscheck {

inline constexpr std::string_view kXmlNamespace = "http://www.w3.org/XML/1998/namespace";
inline constexpr std::string_view kInstanceNamespace = "http://www.w3.org/2001/XMLSchema-instance";

// From prefix to namespace; the empty prefix is the default namespace.
using Bindings = std::map<std::string, std::string, std::less<>>;

struct Attribute {
  std::string_view ns;
  std::string_view name;
  std::string_view spelling;  // with its prefix
  std::string_view value;
};

struct Element {
  // For `for (const Element& child : element.children())`.
  struct Siblings {
    const Element* at;
    Siblings begin() const { return *this; }
    static Siblings end() { return {nullptr}; }
    const Element& operator*() const { return *at; }
    void operator++() { at = at->next; }
    bool operator==(const Siblings&) const = default;
  };

  pugi::xml_node node;
  std::string_view ns;
  std::string_view name;
  std::size_t index = 0;  // in document order
  const Element* parent = nullptr;
  const Element* first_child = nullptr;
  const Element* next = nullptr;
  const char* only_text = nullptr;  // set where all its content is one piece of text

  Siblings children() const { return {first_child}; }
  bool is(std::string_view other_ns, std::string_view other_name) const {
    return name == other_name && ns == other_ns;
  }
  // The character data directly inside, however comments and CDATA sections divide it.
  std::string text() const;
  // Namespace declarations are not among them.
  std::vector<Attribute> attributes() const;
  std::optional<Attribute> attribute(std::string_view attribute_ns, std::string_view attribute_name) const;
  Bindings bindings() const;
  // Local names from the root down, with slashes between.
  std::string path() const;
};

class Tree {
 public:
  // The bytes, UTF-8, have to outlive the tree.
  explicit Tree(std::string_view bytes);
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;

  // False if parsing stopped or a limit was passed; the elements up to there are still listed.
  bool complete() const { return complete_; }
  // Which limit was passed, as a sentence, or empty.
  const std::string& excess() const { return excess_; }

  bool declares_instance_namespace() const { return instance_namespace_; }

  // Null if there is no element.
  const Element* root() const { return elements_.empty() ? nullptr : &elements_.front(); }
  const std::deque<Element>& elements() const { return elements_; }
  int line(const Element& element) const;
  // A pseudo-attribute of the XML declaration, or empty.
  std::string_view declared(const char* name) const;

 private:
  struct Scope;
  Element* add(pugi::xml_node node, const Element* parent, Scope& scope, std::size_t depth);

  std::string_view bytes_;
  pugi::xml_document document_;
  std::deque<Element> elements_;
  bool complete_ = false;
  bool instance_namespace_ = false;
  std::string excess_;
  mutable std::vector<std::size_t> line_starts_;
};

// The prefix that an attribute declares ("" for `xmlns`), or nothing if it is an ordinary attribute.
std::optional<std::string_view> declared_prefix(std::string_view attribute_name);
std::string_view prefix_of(std::string_view qualified_name);
std::string_view local_part(std::string_view qualified_name);

}  // namespace cmscheck
