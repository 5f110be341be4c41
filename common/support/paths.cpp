#include "common/support/paths.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <filesystem>

#include "common/support/error.hpp"
#include "common/support/pasted.hpp"
#include "common/support/text.hpp"

namespace cmscheck {

namespace fs = std::filesystem;

std::string expand_home(const std::string& path) {
  const char* home = std::getenv("HOME");  // NOLINT(concurrency-mt-unsafe): no variable is ever set
  std::error_code unknown;
  if ((path != "~" && !path.starts_with("~/")) || home == nullptr || fs::exists(path, unknown)) return path;
  return home + path.substr(1);
}

std::string behind_links(const std::string& given) {
  constexpr int kMostLinks = 40;
  fs::path path = given;
  for (int links = 0; links < kMostLinks; ++links) {
    std::error_code no_link;
    const fs::path next = fs::read_symlink(path, no_link);
    if (no_link) return path;
    path = path.parent_path() / next;
  }
  throw Error(printable(given) + ": the symbolic links form a loop");
}

bool is_dangling_link(const std::string& path) {
  std::error_code unknown;
  return fs::is_symlink(path, unknown) && !fs::exists(path, unknown);
}

std::string why_missing(const std::string& path) {
  for (fs::path part = path; part.has_relative_path(); part = part.parent_path()) {
    if (!is_dangling_link(part)) continue;
    return fmt::format(" ({} is a symbolic link to {}, which is not there)", printable(part.string()),
                       printable(behind_links(part)));
  }
  if (contains(path, "\\")) return " (folders are parted by / here, not by a backslash)";
  if (contains(path, "$") || contains(path, "%")) return " (a variable in a path is not expanded)";
  if (trim(path) != path) return " (the name starts or ends with white space)";
  std::error_code unknown;
  if (fs::exists(path + ".txt", unknown)) return " (there is one with .txt added to that name)";
  return pasted_hint(fs::path(path).filename().string());
}

}  // namespace cmscheck
