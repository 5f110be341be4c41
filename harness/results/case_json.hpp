// The JSON forms that results, lists and exports share. Heavy: include it from source files only.
#pragma once

#include "common/support/json.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

// Sets the member unless the text is empty.
void put_text(Json& object, const char* key, const std::string& text);

Json headers_json(const Headers& headers);
Json request_json(const Request& request);
// What a case is, without its requests.
Json case_json(const Case& item);
Json requirement_json(const Requirement& requirement);
Json reading_json(const Reading& reading);

}  // namespace cmscheck
