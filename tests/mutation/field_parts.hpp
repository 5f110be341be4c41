// What the themes of the field faults share: witness requests, and ways to change a request.
#pragma once

#include <functional>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "common/support/text.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/uri.hpp"
#include "tests/mutation/field.hpp"

namespace cmscheck::field {

// Makes requests on one starting document. A path is a node selector from below the root element.
struct Sample {
  const Start* start = nullptr;

  Request put() const { return start->put(); }
  Request put_with(std::string_view from, std::string_view to) const;
  Request put(std::string_view path, std::string body) const;
  Request get() const { return {"GET", start->uri}; }
  Request get(std::string_view path, std::string_view query = {}) const;
  Request erase() const { return {"DELETE", start->uri}; }
};

struct Samples {
  Sample service;  // the MCPTT service configuration
  Sample profile;  // the MCVideo user profile
};

// Paths in the user profile.
inline constexpr std::string_view kParticipant = "Common/ParticipantType";
inline constexpr std::string_view kNote = "Common/@note";

// The user profile with that markup as its participant type.
Request put_participant(const Sample& profile, std::string_view markup);
// The user profile with that markup before its participant type, where extensions may stand.
Request put_extension(const Sample& profile, std::string_view markup);
Request with_header(Request request, std::string name, std::string value);

// The document selector in one spelling; empty if the URI is malformed.
std::string document_of(const Request& request);
bool puts_element(const Request& request);
// The document that the request is about, as the administrator reads it.
Response stored_document(const Request& request, Inner& inner);

// Edits the elements of some markup, and says whether it did. Untouched markup keeps its bytes.
using ElementChange = std::function<bool(pugi::xml_node)>;
std::string with_elements_changed(const std::string& markup, const ElementChange& change);

using TextChange = std::function<std::string(const std::string&)>;
// These change what is PUT.
Variant changing_bodies(std::string name, TextChange change);
Variant changing_elements(std::string name, ElementChange change);
// It changes the node selector, after percent-decoding.
Variant changing_selectors(std::string name, TextChange change);

std::vector<FieldFault> parsing_faults(const Samples& samples);
std::vector<FieldFault> storage_faults(const Samples& samples);
std::vector<FieldFault> selector_faults(const Samples& samples);
std::vector<FieldFault> cache_faults(const Samples& samples);

}  // namespace cmscheck::field
