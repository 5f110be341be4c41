// Whether what a server holds is what its answers say.
#pragma once

#include <optional>
#include <string>

#include "fuzz/mutator/script.hpp"
#include "fuzz/referee/aids.hpp"
#include "fuzz/referee/fault.hpp"

namespace cmscheck::fuzz {

// A document as a GET returned it, or nothing where there is none.
using Held = std::optional<std::string>;

std::optional<Fault> changed_by_refusal(int status, const Held& before, const Held& after,
                                        const DocumentType& type);

// `intended` is valid, and is nothing after a DELETE of the document.
std::optional<Fault> read_back_otherwise(const Step& step, int status, const Held& intended,
                                         const Held& after, const DocumentType& type,
                                         const Latitude& latitude);

// Whether they differ in no more than a plain XML declaration and the white space around them. It parses
// nothing.
bool is_same_markup(std::string_view one, std::string_view other);

}  // namespace cmscheck::fuzz
