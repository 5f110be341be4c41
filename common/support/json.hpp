// JSON. The header is heavy: include it from source files only.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

namespace cmscheck {

using Json = nlohmann::ordered_json;

// Invalid UTF-8 becomes U+FFFD. With an indent of -1 it is one line.
std::string dump(const Json& value, int indent = -1);

// Reads a file that cmscheck wrote. Throws Error if it is no JSON object with a `format` up to `newest`.
Json read_versioned_json(const std::string& path, int newest);

// Sets `body`, or `body_base64` if the bytes are not UTF-8.
void put_body(Json& object, std::string_view bytes);

}  // namespace cmscheck
