// Mutation below the level of the tree, which is what reaches a parser's error paths.
#pragma once

#include <functional>
#include <string>

#include "common/support/text.hpp"
#include "fuzz/mutator/random.hpp"

namespace cmscheck::fuzz {

// Under libFuzzer this is its own mutator, which knows what the target has compared the input with.
using ByteMutator = std::function<std::string(std::string bytes, Random& random)>;

// Flips, cuts, copies and inserts bytes and tokens, and ends the input early.
std::string mutate_bytes(std::string bytes, const Strings& tokens, Random& random);

// Damages markup where a parser changes state: it leaves constructs open, and nests them very deep.
std::string break_markup(std::string bytes, Random& random);

const Strings& xml_tokens();
const Strings& uri_tokens();
const Strings& http_tokens();

}  // namespace cmscheck::fuzz
