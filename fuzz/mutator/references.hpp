// What in a document asks its reader to fetch something: an external entity or DTD, a schema location, an
// XInclude. An input may point these only at names under .invalid, which no resolver knows (RFC 6761).
#pragma once

#include <string>
#include <string_view>

#include "fuzz/mutator/script.hpp"

namespace cmscheck::fuzz {

// In a request, the address of cmscheck's own listener takes its place.
inline constexpr std::string_view kCanaryUrl = "http://canary.invalid/";

// Points each reference to a file or another host at a name under .invalid. A body that may hide one, behind
// an entity or in another encoding, is emptied.
void confine(Step& step);

// A valid document of that type with each kind of reference to kCanaryUrl, as inputs.
Strings reference_probes(const DocumentType& type, const std::string& document, const Edition& edition);

// "an XInclude" and so on, by the path after kCanaryUrl.
std::string_view reference_named(std::string_view path);

}  // namespace cmscheck::fuzz
