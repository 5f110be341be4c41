// Builds and mends documents of one type from its schema and its rules.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "fuzz/mutator/guide.hpp"
#include "fuzz/mutator/node.hpp"
#include "fuzz/mutator/values.hpp"

namespace cmscheck::fuzz {

// An element with what is known about where it stands. Changing its parent's children invalidates it.
struct Place {
  Node* node = nullptr;
  const TypeDecl* type = nullptr;  // null for content that the schema does not declare
  const Guide* guide = nullptr;
  Node* parent = nullptr;
  const TypeDecl* parent_type = nullptr;

  std::size_t position() const { return static_cast<std::size_t>(node - parent->children.data()); }
  bool holds_text() const { return type == nullptr ? node->children.empty() : type->value.has_value(); }
  Demand demand() const;
  Demand demand(const Name& attribute) const;
};

// The slot of a type that takes an element of that name, from `first` on; the number of slots if none does.
std::size_t slot_for(const TypeDecl& type, const Name& name, std::size_t first = 0);

// Whether a valid document can do without it.
bool is_optional(const Place& place);
// Whether a valid document can have several.
bool is_list_entry(const Place& place);

class Builder {
 public:
  enum class Standard { schema, schema_and_rules };

  Builder(const Deployment& deployment, const DocumentType& document);

  const DocumentType& document() const { return document_; }
  const SchemaModel& model() const { return model_; }
  const Values& values() const { return values_; }

  Place top(Node& root) const;
  Place below(const Place& parent, Node& child) const;
  // In document order.
  std::vector<Place> places(Node& root) const;

  Node make_document(Random& random) const;
  // A child for that parent, with valid content, some of it optional.
  Node make(const Place& parent, Name name, Random& random, int depth = 2) const;
  // The name of a child that the schema, or in an extension a rule, provides for; nothing if there is none.
  std::optional<Name> some_child_name(const Place& parent, Random& random) const;
  // What a step of a rule's path stands for there.
  Name child_name(const Place& parent, std::string_view local) const;
  // Puts the child where the schema's order has it, room or not.
  Place insert(const Place& parent, Node child, Random& random) const;
  // Whether the schema allows one more child of that name.
  static bool has_room(const Place& parent, const Name& name);

  // Changes as little as it can for the element to meet the standard.
  void mend(const Place& place, Standard standard, Random& random) const;
  void mend_document(Node& root, Standard standard, Random& random) const;

 private:
  class Mender;

  const DocumentType& document_;
  const SchemaModel& model_;
  const TypeDecl* root_type_;
  Guide guide_;
  Values values_;
  const Rule* no_repeats_;  // the rule on repeated extensions, if the type has one
};

}  // namespace cmscheck::fuzz
