#include "common/support/json.hpp"

#include <fmt/core.h>

#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/text.hpp"

namespace cmscheck {

std::string dump(const Json& value, int indent) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

Json read_versioned_json(const std::string& path, int newest) {
  const std::string text = decode_text(read_file(path), path);
  Json value;
  try {
    value = Json::parse(text);
  } catch (const Json::parse_error& error) {
    const char* cause = trim(text).empty() ? ": it is empty"
                        : trim(text).starts_with('<')
                            ? ": it is HTML or XML; give the .json file that cmscheck wrote"
                            : ", or cut short";
    throw Error(fmt::format("{}:{}: not JSON{}", printable(path), line_at(text, error.byte - 1), cause));
  }
  if (!value.is_object() || !value["format"].is_number_integer()) {
    throw Error(fmt::format("{}: not a file that cmscheck wrote: it has no format number", printable(path)));
  }
  if (value["format"] > newest) {
    throw Error(fmt::format("{}: format {} needs a later cmscheck; this one reads format {}", printable(path),
                            dump(value["format"]), newest));
  }
  return value;
}

void put_body(Json& object, std::string_view bytes) {
  if (first_invalid_utf8(bytes)) {
    object["body_base64"] = base64(bytes);
  } else {
    object["body"] = bytes;
  }
}

}  // namespace cmscheck
