// A case's verdict in words.
#pragma once

#include <string>

#include "harness/run/session.hpp"

namespace cmscheck {

// The lines that say why a case got its verdict, safe for a terminal.
std::string explain(const CaseResult& result);

}  // namespace cmscheck
