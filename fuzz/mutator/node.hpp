// What a document means, apart from how it is spelled, as a value that can be copied, cut and spliced.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cmscheck::fuzz {

struct Name {
  std::string ns;
  std::string local;
  std::string prefix{};

  bool same(const Name& other) const { return local == other.local && ns == other.ns; }
};

struct Property {
  Name name;
  std::string value;
};

struct Node {
  Name name;
  std::vector<Property> attributes{};
  std::string text{};  // written ahead of the children
  std::vector<Node> children{};
  bool touched = false;  // by the last edit, so that a respelling can aim at it

  // By local name; null if there is none.
  Node* child(std::string_view local);
  Property* attribute(std::string_view local);
};

// As much as can be read of the bytes, well-formed or not; nothing if they hold no element.
std::optional<Node> read_node(std::string_view bytes);

struct Rendering {
  std::string bytes;
  std::optional<std::size_t> touched{};  // the last touched element, by its index in document order
};

// Without white space between elements. `default_ns` is the namespace in force where the markup is to stand.
Rendering render_element(const Node& node, std::string_view default_ns = {});
// With an XML declaration.
Rendering render_document(const Node& root);

// Whether XML 1.0 can hold the text at all.
bool is_xml_text(std::string_view text);
// An NCName, by a test that errs towards no.
bool is_xml_name(std::string_view name);

}  // namespace cmscheck::fuzz
