// Reads the stacks that the runtimes of Go, Java and Python print.
#pragma once

#include <optional>
#include <string_view>

#include "fuzz/campaign/stack.hpp"

namespace cmscheck::fuzz {

// Of a panic, an exception, or the busy thread in a dump of all threads. Nothing if the text holds none.
std::optional<Stack> runtime_trace(std::string_view text);

}  // namespace cmscheck::fuzz
