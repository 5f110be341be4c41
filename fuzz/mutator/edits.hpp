// The changes that the mutator makes to what a document means. Each marks what it changed as touched.
#pragma once

#include "fuzz/mutator/builder.hpp"

namespace cmscheck::fuzz {

// One change, chosen by weight. Most keep a valid document valid against its schema.
void edit(const Builder& builder, Node& root, Random& random);

}  // namespace cmscheck::fuzz
