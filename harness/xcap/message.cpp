#include "harness/xcap/message.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/support/text.hpp"
#include "harness/xcap/markup.hpp"

namespace cmscheck {

std::optional<std::string> find_header(const Headers& headers, std::string_view name) {
  for (const auto& [key, value] : headers) {
    if (equal_ignoring_case(key, name)) return value;
  }
  return std::nullopt;
}

bool is_write(std::string_view method) {
  return method != "GET" && method != "HEAD" && method != "OPTIONS";
}

std::string media_type(const Headers& headers) {
  const std::string value = find_header(headers, "Content-Type").value_or("");
  return lower(trim(std::string_view(value).substr(0, value.find(';'))));
}

bool is_valid_header(std::string_view name, std::string_view value) {
  return is_word(name, "!#$%&'*+-.^_`|~") && std::ranges::none_of(value, [](char c) {
           return is_ascii(c) && c != '\t' && (c < ' ' || c == 0x7F);
         });
}

bool is_entity_tag(std::string_view text) {
  if (text.starts_with("W/")) text.remove_prefix(2);
  return text.size() >= 2 && text.front() == '"' && text.find('"', 1) == text.size() - 1;
}

Response conflict_response(const Conflict& conflict) {
  const std::string phrase =
      conflict.phrase ? fmt::format(" phrase=\"{}\"", escape_attribute(printable(*conflict.phrase, 400)))
                      : "";
  return {409,
          {{"Content-Type", std::string(kErrorType)}},
          fmt::format(
              "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xcap-error xmlns=\"{}\"><{}{}/></xcap-error>\n",
              kErrorNamespace, conflict.error, phrase)};
}

std::string_view name_of(NoResponse::Kind kind) {
  switch (kind) {
    case NoResponse::Kind::timeout: return "timeout";
    case NoResponse::Kind::unreachable: return "unreachable";
    case NoResponse::Kind::malformed: return "malformed";
    case NoResponse::Kind::dropped: break;
  }
  return "dropped";
}

}  // namespace cmscheck
