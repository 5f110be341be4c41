// Paths as people give them: with `~`, through symbolic links, or copied from Windows.
#pragma once

#include <string>

namespace cmscheck {

// `~/x` as a shell would expand it, unless something of that very name is here.
std::string expand_home(const std::string& path);

// Where the links end, also if nothing is there yet. Throws Error for a loop.
std::string behind_links(const std::string& given);

bool is_dangling_link(const std::string& path);

// Why nothing is at the path, in brackets after a space, if that can be told; otherwise empty.
std::string why_missing(const std::string& path);

}  // namespace cmscheck
