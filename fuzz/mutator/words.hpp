// The user's own words for the mutator (`--dict`).
#pragma once

#include <string>
#include <string_view>

#include "fuzz/mutator/builder.hpp"

namespace cmscheck::fuzz {

// A dictionary in libFuzzer's format: on each line `"word"` or `name="word"`, with the escapes \\, \" and
// \xHH. Throws Error, with the path and the line, for anything but those, comments and empty lines.
Strings parse_dictionary(std::string_view text, const std::string& path);
Strings read_dictionaries(const Strings& paths);
std::string format_dictionary(const Strings& words);

// Puts words into the values of elements and attributes, or now and then into their names. There has to be
// one.
void put_words(const Builder& builder, Node& root, const Strings& words, Random& random);

}  // namespace cmscheck::fuzz
