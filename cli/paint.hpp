// Colour, where standard output is a terminal that wants it.
#pragma once

#include <unistd.h>

#include <cstdlib>
#include <string>
#include <string_view>

namespace cmscheck {

enum class Colour { red = 31, green = 32, yellow = 33 };

inline std::string paint(Colour colour, std::string_view text) {
  static const bool wanted =
      isatty(STDOUT_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr;  // NOLINT(concurrency-mt-unsafe)
  if (!wanted) return std::string(text);
  return ("\033[1;" + std::to_string(static_cast<int>(colour)) + 'm').append(text) + "\033[0m";
}

}  // namespace cmscheck
