// Names on which the editions of XML 1.0 differ.
#pragma once

#include <string_view>

namespace cmscheck {

// Whether the UTF-8 text is a name without a colon by the third edition, which RFC 4825 cites and Expat
// follows. The fifth edition, which Xerces and libxml2 follow, allows many more characters.
bool is_name_in_every_edition(std::string_view name);

}  // namespace cmscheck
