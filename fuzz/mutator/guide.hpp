// A document type's rule table turned inside out: for each place in a document, the rules that look at it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "oracles/edition.hpp"

namespace cmscheck::fuzz {

struct Guide {
  std::string step;  // a local name, or `@name`
  std::vector<Guide> below{};
  std::vector<const Rule*> on_value{};
  std::vector<const Rule*> on_children{};  // those that compare or choose among the children
  bool required = false;
  bool single = false;

  // One without rules if none reaches there.
  const Guide& at(std::string_view name) const;
};

// The guide to the root element.
Guide make_guide(const DocumentType& type);

// A step of a rule's path without its `*:`.
std::string_view local_step(std::string_view step);

// The rules that a document can break, as against those on its URI.
std::vector<const Rule*> document_rules(const DocumentType& type);

}  // namespace cmscheck::fuzz
