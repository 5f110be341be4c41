// Fuzzing a document that may not be written. Inputs are made as usual, and only what they can read is sent.
#pragma once

#include <string>

#include "fuzz/mutator/script.hpp"

namespace cmscheck::fuzz {

// The script as it may be sent. If its document is read-only, writes of the whole document are dropped and
// other writes become a GET of their URI.
Script within_access(Script script, const Deployment& deployment);

// With each read-only document at the path where a client reads it.
Deployment as_read(Deployment deployment);

}  // namespace cmscheck::fuzz
