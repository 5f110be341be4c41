// Other ways to write the same document.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "fuzz/mutator/random.hpp"

namespace cmscheck::fuzz {

// Uses CDATA sections, character references, comments and processing instructions (inside values too),
// prefixes, quotes, white space, the declaration or a byte-order mark. A well-formed UTF-8 document without a
// DOCTYPE keeps its meaning. `focus` is the element to prefer, by its index in document order.
std::string respell(std::string_view document, std::optional<std::size_t> focus, Random& random);

// The same characters in another encoding, or under another label, which XCAP does not allow.
std::string reencode(std::string_view document, Random& random);

// With a DOCTYPE whose internal subset takes over a value. It names nothing outside the document.
std::string with_doctype(std::string_view document, Random& random);

}  // namespace cmscheck::fuzz
