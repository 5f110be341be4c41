// Slips in hand-written YAML: those that yaml-cpp lets pass, and the causes behind its complaints.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace cmscheck {

struct Slip {
  int line;
  std::string cause;
};

// For a scalar that starts at the offset, whose key is at that column: a quote that is never closed, or
// only after lines that belong to other keys.
std::optional<Slip> runaway_quote(std::string_view text, std::size_t offset, std::size_t key_column);

// The first such quote on these lines, for where the parser gave up before it reported the scalar.
std::optional<Slip> runaway_quote_between(std::string_view text, int first_line, int last_line);

// What to change on a line that yaml-cpp refused, in brackets after a space; empty if it cannot be told.
std::string likely_slip(std::string_view text, int line, std::string_view complaint);

// The line with that number, from 1; empty if there is none.
std::string_view line_of_text(std::string_view text, int line);

// `Bug #4711` for a value that YAML reads as `Bug`, given its line. With a space after it, # starts a
// comment.
std::string with_hash(const std::string& value, std::string_view line);

}  // namespace cmscheck
