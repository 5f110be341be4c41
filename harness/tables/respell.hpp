// The same XML in another form.
#pragma once

#include <string>
#include <string_view>

#include "common/support/text.hpp"

namespace cmscheck {

// What `respell` takes in a table.
const Strings& spelling_names();

// Throws Error if the document cannot be put in that form.
std::string respell(std::string_view document, std::string_view form);

}  // namespace cmscheck
