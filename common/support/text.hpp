// Small operations on text, most of them for text that came from outside.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cmscheck {

using Strings = std::vector<std::string>;

// XML's white space.
inline constexpr std::string_view kSpace = " \t\r\n";
inline constexpr std::string_view kUtf8Bom = "\xEF\xBB\xBF";

constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
constexpr bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool is_alnum(char c) {
  return is_digit(c) || is_letter(c);
}
constexpr bool is_hex(char c) {
  return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}
constexpr bool is_ascii(char c) {
  return static_cast<unsigned char>(c) < 0x80;
}

// Not empty, and every character is of the class.
bool made_of(std::string_view text, bool (*in_class)(char));
// Not empty, and only ASCII letters, digits and the given punctuation.
bool is_word(std::string_view text, std::string_view punctuation);

bool contains(std::string_view text, std::string_view part);
bool has(const Strings& list, std::string_view item);
void add_once(Strings& list, std::string_view item);
bool equal_ignoring_case(std::string_view a, std::string_view b);
// `*` matches anything, slashes too; `?` one character.
bool glob_matches(std::string_view pattern, std::string_view text);

std::string_view trim(std::string_view text);
// Trimmed, with each run of white space as one space.
std::string collapse(std::string_view text);
std::string lower(std::string_view text);
std::string upper(std::string_view text);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
Strings split(std::string_view text, char separator);
std::string join(const Strings& parts, std::string_view separator);
// "a, b or c"
std::string alternatives(const Strings& parts);
// "1 case", "2 cases"
std::string counted(std::size_t count, std::string_view noun);

// The length of the UTF-8 sequence that starts the text, or 0 if none does.
std::size_t utf8_length(std::string_view text);
std::optional<std::size_t> first_invalid_utf8(std::string_view text);
// Converts between encodings by their iconv names; nothing if the text does not allow it.
std::optional<std::string> transcode(std::string_view text, const char* from, const char* to);
// "UTF-16LE" and the like where a byte-order mark or the zero bytes show such an encoding, else null.
const char* wide_encoding(std::string_view bytes);
int line_at(std::string_view text, std::size_t offset);

// Safe for a terminal and on one line: control characters and invalid UTF-8 become escapes.
std::string printable(std::string_view text, std::size_t longest = std::string::npos);
// Printable, shortened and in double quotes.
std::string quote(std::string_view text);
// The same but keeping line breaks.
std::string printable_lines(std::string_view text);
// One word of POSIX shell.
std::string shell_quote(std::string_view text);

std::size_t edit_distance(std::string_view a, std::string_view b);
// The candidate that the word is likely a misspelling of.
std::optional<std::string> nearest(std::string_view word, const Strings& candidates);
// `unknown KIND "word"`, with the near candidate, or all of them if they are few.
std::string unknown_word(std::string_view kind, std::string_view word, const Strings& candidates);

}  // namespace cmscheck
