// What an input looks like. Where a target leaves no stack, this is all that tells two crashes apart.
#pragma once

#include <string>

#include "fuzz/mutator/script.hpp"

namespace cmscheck::fuzz {

// "PUT of the document with a long value in <name>". It goes by the last request that is no plain GET.
std::string shape_of(const Script& script);

// The same for an input that is minimised, so that what is left of it matters even where nothing stands out.
std::string minimal_shape_of(const Script& script);

}  // namespace cmscheck::fuzz
