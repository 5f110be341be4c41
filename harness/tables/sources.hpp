// The files that a suite is loaded from: those compiled in, and a user's folder laid over them.
#pragma once

#include <map>
#include <string>

namespace cmscheck {

struct Source {
  std::string name;  // as errors show it
  std::string content;
  bool built_in = true;
};

// By relative path.
using Sources = std::map<std::string, Source>;

// Throws Error if the folder is given and holds no table.
Sources gather_sources(const std::string& extra_folder);

bool is_catalogue(const std::string& path);
bool is_type_outline(const std::string& path);
bool is_table(const std::string& path);

// The SHA-256 of all their paths and contents.
std::string digest_of(const Sources& sources);

}  // namespace cmscheck
