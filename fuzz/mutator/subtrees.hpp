// Changes to many elements of a document at once.
#pragma once

#include "fuzz/mutator/builder.hpp"

namespace cmscheck::fuzz {

// Puts a subtree of the donor in place of its namesake, or else where the schema has room for it.
void splice(const Builder& builder, Node& root, Node& donor, Random& random);

// Sets many values at once to edges that no server has to refuse. Unlike faults, these do not hide one
// another.
void vary_values(const Builder& builder, Node& root, Random& random);

// Takes out about half of what is optional. Small inputs run faster, and make clearer findings.
void prune(const Builder& builder, Node& root, Random& random);

}  // namespace cmscheck::fuzz
