// Xerces' complaints as separate problems in plain words. Xerces stops at the first fault in an element's
// content and quotes the content model; this names every child at fault, what was found, and what is expected
// there.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/xcap/tree.hpp"
#include "oracles/schema.hpp"
#include "oracles/schema_model.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck {

struct SchemaProblem {
  enum class Kind { unknown, misplaced, repeated, missing, value, other };

  Kind kind = Kind::other;
  // The element at fault, or the one that lacks a child or has the attribute.
  const Element* element = nullptr;
  // The child that is missing, or `@attribute`; empty where the element itself is at fault.
  std::string part;
  std::string message;
  const Element* shown_at = nullptr;  // if not at `element`
  Force force = Force::binding;       // less where validators disagree
  bool explained = false;             // a rule has reported it in its own terms
  const char* reading = "lexical";    // why its force is less
};

std::string_view name_of(SchemaProblem::Kind kind);

std::vector<SchemaProblem> explain(const std::vector<Complaint>& complaints, const Tree& tree,
                                   const SchemaModel& model);

// The faults in the order and number of an element's children.
std::vector<SchemaProblem> content_problems(const Element& parent, const TypeDecl& type,
                                            const SchemaModel& model);

// "<name>", as the document spells it.
std::string tag(const Element& element);
std::string tag(std::string_view name);

}  // namespace cmscheck
