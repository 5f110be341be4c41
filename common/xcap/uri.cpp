#include "common/xcap/uri.hpp"

#include <fmt/core.h>

#include <charconv>

namespace cmscheck {

std::string percent_encode(std::string_view text, std::string_view kept) {
  std::string out;
  for (const char c : text) {
    if (is_alnum(c) || kept.find(c) != std::string_view::npos) {
      out += c;
    } else {
      out += fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
  }
  return out;
}

std::string encode_segment(std::string_view segment) {
  // RFC 3986's pchar, less the semicolon, at which some servers cut a segment short.
  return percent_encode(segment, "-._~!$&'()*+,=:@");
}

std::optional<std::string> percent_decode(std::string_view text) {
  std::string out;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '%') {
      out += text[at];
      continue;
    }
    const std::string_view hex = text.substr(at + 1, 2);
    if (hex.size() != 2 || !made_of(hex, is_hex)) return std::nullopt;
    unsigned byte = 0;
    std::from_chars(hex.data(), hex.data() + 2, byte, 16);
    out += static_cast<char>(byte);
    at += 2;
  }
  return out;
}

std::string XcapUri::document_uri() const {
  Strings encoded;
  for (const std::string& segment : document) encoded.push_back(encode_segment(segment));
  return join(encoded, "/");
}

std::optional<std::string> XcapUri::xui() const {
  if (document.size() < 3 || document[1] != "users") return std::nullopt;
  return document[2];
}

std::optional<XcapUri> parse_uri(std::string_view uri) {
  XcapUri parsed;
  if (const std::size_t mark = uri.find('?'); mark != std::string_view::npos) {
    auto query = percent_decode(uri.substr(mark + 1));
    if (!query) return std::nullopt;
    parsed.query = std::move(*query);
    uri = uri.substr(0, mark);
  }
  Strings steps;
  bool separated = false;
  for (const std::string& raw : split(uri, '/')) {
    auto segment = percent_decode(raw);
    if (!segment) return std::nullopt;
    if (!separated && *segment == "~~") {
      separated = true;
    } else {
      (separated ? steps : parsed.document).push_back(std::move(*segment));
    }
  }
  if (separated) parsed.node = join(steps, "/");
  return parsed;
}

std::string node_uri(std::string_view document_uri, std::string_view node, std::string_view query) {
  std::string uri(document_uri);
  if (!node.empty()) uri += "/~~/" + percent_encode(node, "/-._~*=:@");
  if (!query.empty()) uri += '?' + percent_encode(query, "/-._~*=:@()");
  return uri;
}

}  // namespace cmscheck
