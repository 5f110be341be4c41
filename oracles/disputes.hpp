// Well-formed markup that a lawful parser may refuse all the same: the readings `namespace-name`, `xml-names`
// and `xml-attributes`. tests/parsers/ holds this list against libxml2 and Expat.
#pragma once

#include <cstddef>
#include <string_view>

#include "common/xcap/tree.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck {

// Adds a doubt for the first of each kind. The tree is that of the bytes, which are well-formed.
void note_disputed_markup(std::string_view bytes, const Tree& tree, Verdict& verdict);

// The offset of a character reference whose 11th, 22nd or any such hexadecimal digit is a letter, or npos.
// XML allows it, and libxml2 refuses it.
std::size_t find_awkward_reference(std::string_view text);

}  // namespace cmscheck
