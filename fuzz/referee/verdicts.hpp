// The oracle's verdicts, remembered. Most requests on a node start from a document that was judged before.
#pragma once

#include <string>

#include "oracles/oracle.hpp"

namespace cmscheck::fuzz {

// As `judge`, for a context that names a document type. The result lasts until this thread's next call.
const Verdict& verdict_on(const std::string& document, const Edition& edition, const Context& context);

}  // namespace cmscheck::fuzz
