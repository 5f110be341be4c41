// Applies a document type's rule table to a well-formed document.
#pragma once

#include <vector>

#include "common/xcap/tree.hpp"
#include "oracles/oracle.hpp"
#include "oracles/problems.hpp"

namespace cmscheck {

// What a rule table may give as `check`.
Strings check_names();

// Adds what the rules find to the verdict. A named rule has precedence over the schema: the problems that a
// rule speaks for are marked as explained.
void apply_rules(const DocumentType& document, const Edition& edition, const Tree& tree,
                 const Context& context, std::vector<SchemaProblem>& problems, Verdict& verdict);

}  // namespace cmscheck
