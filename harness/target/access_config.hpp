// The keys of a configuration that say who sends a request: `credentials`, `identities`, `tls` and `headers`.
#pragma once

#include <string>

#include "common/support/yaml.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

// Relative paths start in `folder`. The target's `xui` has to be read already.
void read_access(const Yaml& config, const std::string& folder, Secrets secrets, Target& target);

// Fails unless the value is one line of text.
const std::string& line_of(const Yaml& value);
// Also with nothing in it that a word processor put there.
const std::string& identifier_of(const Yaml& value);
// The same for a value that goes into starting documents as it is.
const std::string& plain_word_of(const Yaml& value);

}  // namespace cmscheck
