#pragma once

#include <cmscheck/adapter.hpp>
#include <string>

#include "harness/tables/suite.hpp"

namespace cmscheck {

// Says that a valid starting document was refused, with the likely cause and the setting that mends it.
// `served` is whether a GET of that URI returns a document.
std::string refused_start(const Start& start, const Response& response, const Deployment& deployment,
                          bool served);
// Whether such a refusal means that clients cannot write this type at all.
bool shows_read_only(const Response& response, bool served);
// The same for the refusal of a document that the server itself serves, which may be at fault.
bool keeps_read_only(const Response& refusal, const std::string& document, const Start& start,
                     const Deployment& deployment);
std::string how_to_declare_read_only(const DocumentType& type);

}  // namespace cmscheck
