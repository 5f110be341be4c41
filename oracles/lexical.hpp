#pragma once

#include <string_view>

#include "common/xcap/tree.hpp"
#include "oracles/edition.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck {

// Adds a tolerated doubt for each value whose form XML Schema allows and some validator refuses (the
// `lexical` reading): padding, a sign, more digits than a validator has to hold, an unusual URI. An xsi
// attribute other than a schema location leaves the verdict open, as does a value that only some validators
// look at. A time or duration that only Xerces takes is a violation.
void note_disputed_forms(const DocumentType& document, const Tree& tree, Verdict& verdict);

// Whether what follows "://" has two at signs, or a port that is not one to nine digits. RFC 2396, on which
// xs:anyURI rests, allows all of that, and libxml2 none.
bool has_unusual_authority(std::string_view uri);

}  // namespace cmscheck
