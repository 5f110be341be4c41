// Data files compiled into the binary. cmake/Embed.cmake defines these functions.
#pragma once

#include <map>
#include <string_view>

namespace cmscheck {

// From a path, relative to the folder named, to the file's content.
using EmbeddedFiles = std::map<std::string_view, std::string_view>;

const EmbeddedFiles& oracle_files();  // oracles/
const EmbeddedFiles& case_files();    // cases/

}  // namespace cmscheck
