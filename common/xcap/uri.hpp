// XCAP URIs, after the root (RFC 4825 section 6).
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/support/text.hpp"

namespace cmscheck {

// All of its parts are percent-decoded.
struct XcapUri {
  Strings document;                 // the segments of the document selector; the first is the AUID
  std::optional<std::string> node;  // the node selector
  std::string query;

  // The document selector in one spelling, whichever it came in.
  std::string document_uri() const;
  // The user whose tree the document is in.
  std::optional<std::string> xui() const;
};

// Nothing if a percent sign is not followed by two hexadecimal digits.
std::optional<XcapUri> parse_uri(std::string_view uri);
// Empty parts are left out.
std::string node_uri(std::string_view document_uri, std::string_view node, std::string_view query = {});

// Leaves letters, digits and `kept` as they are.
std::string percent_encode(std::string_view text, std::string_view kept);
std::string encode_segment(std::string_view segment);
std::optional<std::string> percent_decode(std::string_view text);

}  // namespace cmscheck
