// Lines of POSIX shell that repeat requests with curl. They name secrets and never hold them.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string>

#include "harness/run/session.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

// Sends one request and prints the response with its headers. Where the target is no URL the root is
// $XCAP_ROOT.
std::string curl_line(const Request& request, const Target& target);

// Sets the case up, repeats it as far as the answer at fault, and prints that answer.
std::string curl_line(const CaseResult& result, const Target& target);

}  // namespace cmscheck
