// Which edition a target fits, by what it serves and by what it takes.
#pragma once

#include <vector>

#include "harness/run/probe.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

// The cases on a type that tell editions apart: each starting document, and a few plain breaches of the
// schema for each, since a server takes the extensions of a later edition unseen.
std::vector<const Case*> telling_cases(const Suite& suite, const std::string& type);

// The editions that fit best, and equally well; oldest first.
std::vector<const Edition*> fitting_editions(const Probe& probe);

}  // namespace cmscheck
