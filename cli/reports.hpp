#pragma once

#include <string>

#include "common/support/text.hpp"

namespace cmscheck {

// Runs a command of the Python package in reports/ and returns its exit status. Throws Error, saying what to
// install, if no Python can run it.
int run_reports(const std::string& command, const Strings& arguments);

}  // namespace cmscheck
