// Judges a document that the server held before cmscheck wrote anything (the `served` reading). Such a
// document may hold keys, so no message here repeats more of it than a value at fault.
#pragma once

#include <optional>
#include <string>

#include "harness/run/grade.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

// The oracle's verdict on it.
Grade grade_served(std::string_view document, const DocumentType& type, const Deployment& deployment);

// An element or attribute of it.
struct PickedNode {
  std::string selector;
  std::string content;  // an attribute's value, or an element's outline
};
// Nothing if the document has no node of that kind.
std::optional<PickedNode> pick_node(std::string_view document, const DocumentType& type, Step::Pick kind);
// What is wrong with the body of the answer to a GET of that node, or an empty string.
std::string picked_node_fault(const PickedNode& node, Step::Pick kind, std::string_view body);

}  // namespace cmscheck
