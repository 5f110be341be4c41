// The file that `probe --write-config` writes: the given configuration, completed with what was found.
#pragma once

#include <string>

#include "harness/run/probe.hpp"

namespace cmscheck {

// Throws Error if something other than a configuration is at the path.
void require_replaceable(const std::string& path);

// Another configuration than the given one that is at the path is kept under a new name, which it returns.
std::string write_config(const Probe& probe, const std::string& path);

}  // namespace cmscheck
