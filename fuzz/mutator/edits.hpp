// The changes that the mutator makes to what a document means. Each marks what it changed as touched.
#pragma once

#include "fuzz/mutator/builder.hpp"

namespace cmscheck::fuzz {

// One change, chosen by weight. Most keep a valid document valid against its schema.
void edit(const Builder& builder, Node& root, Random& random);

// Puts a subtree of the donor in place of its namesake, or else where the schema has room for it.
void splice(const Builder& builder, Node& root, Node& donor, Random& random);

// Takes out about half of what is optional. Small inputs run faster, and make clearer findings.
void prune(const Builder& builder, Node& root, Random& random);

}  // namespace cmscheck::fuzz
