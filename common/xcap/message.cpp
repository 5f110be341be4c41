#include "common/xcap/message.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/text.hpp"
#include "common/xcap/markup.hpp"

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

std::string etag_in(const Headers& headers) {
  return find_header(headers, "ETag").value_or("");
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

std::string conflict_report(const Conflict& conflict) {
  const std::string phrase =
      conflict.phrase ? fmt::format(" phrase=\"{}\"", escape_attribute(printable(*conflict.phrase, 400)))
                      : "";
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xcap-error xmlns=\"{}\"><{}{}/></xcap-error>\n",
      kErrorNamespace, conflict.error, phrase);
}

}  // namespace cmscheck
