// Well-formed markup that a lawful parser may refuse all the same: the readings `namespace-name`, `xml-names`
// and `xml-attributes`. tests/parsers/ holds this list against libxml2 and Expat.
#pragma once

#include <string_view>

#include "common/xcap/tree.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck {

// Adds a doubt for the first of each kind. The tree is that of the bytes, which are well-formed.
void note_disputed_markup(std::string_view bytes, const Tree& tree, Verdict& verdict);

}  // namespace cmscheck
