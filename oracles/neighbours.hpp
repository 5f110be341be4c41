// The checks that span documents: they hold an element against what else a user has on the server.
#pragma once

#include <string_view>

#include "common/xcap/tree.hpp"
#include "oracles/values.hpp"

namespace cmscheck {

// The grade is `open` where the context has no neighbours, and the reason then says what would have to hold.
using NeighbourCheck = Fit (*)(const Element& element, const DocumentType& type, const Rule& rule,
                               const Context& context);

// Null if the name is not that of such a check.
NeighbourCheck neighbour_check(std::string_view name);
Strings neighbour_check_names();

// Whether a server may refuse a document of this type for want of one of another type.
bool names_other_documents(const DocumentType& type);

}  // namespace cmscheck
