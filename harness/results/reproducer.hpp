// Lines of POSIX shell that repeat requests with curl. They name secrets and never hold them.
#pragma once

#include <cmscheck/adapter.hpp>
#include <functional>
#include <string>

#include "harness/run/session.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

// Sends one request and prints the response with its headers. Where the target is no URL the root is
// $XCAP_ROOT.
std::string curl_line(const Request& request, const Target& target);

// Saves a body, and returns the path of the file.
using BodyKeeper = std::function<std::string(const std::string& body)>;

// Sets the case up, repeats it as far as the answer at fault, and prints that answer. With `keep`, long
// bodies stand in files, so that the line is short enough for a terminal.
std::string curl_line(const CaseResult& result, const Target& target, const BodyKeeper& keep = {});

}  // namespace cmscheck
