// Whether a document that came back is the one that was stored (the `round-trip` reading).
#pragma once

#include <string>
#include <string_view>

#include "harness/tables/suite.hpp"

namespace cmscheck {

// The first difference in the elements and attributes that the schema of the start's type knows, or an empty
// string. Prefixes, white space, comments, unknown content, defaults, omissible elements, the spelling of a
// value and the order of different elements, where the schema leaves it free, do not count.
std::string difference(std::string_view stored, std::string_view returned, const Start& start);

}  // namespace cmscheck
