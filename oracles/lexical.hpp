#pragma once

#include "common/xcap/tree.hpp"
#include "oracles/edition.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck {

// Adds a tolerated doubt for each value whose form XML Schema allows and some validator refuses (the
// `lexical` reading): padding, a sign, more digits than a validator has to hold, an unusual URI. An xsi
// attribute other than a schema location leaves the verdict open.
void note_disputed_forms(const DocumentType& document, const Tree& tree, Verdict& verdict);

}  // namespace cmscheck
