// Keeps large bodies out of the results.
#pragma once

#include "harness/run/session.hpp"

namespace cmscheck {

// In the request, a long repetition gives way to its first copy and a note. Of a long response only the start
// is kept.
void abridge(Exchange& exchange, const Case& item);

}  // namespace cmscheck
