// Makes node operations (RFC 4825 sections 6.3 and 7) that fit a document.
#pragma once

#include "fuzz/mutator/documents.hpp"
#include "fuzz/mutator/script.hpp"

namespace cmscheck::fuzz {

// A GET, PUT or DELETE of some element or attribute of the document, or of one that it could have.
Step make_node_step(const DocumentMutator& mutator, std::string_view document, Random& random);

// Changes a percent-encoded URI, or the end of one, without regard to its grammar.
std::string mutate_uri(std::string uri, Random& random);

}  // namespace cmscheck::fuzz
