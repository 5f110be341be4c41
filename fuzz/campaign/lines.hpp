// Which lines of a vendor's sources a campaign ran, by llvm-cov.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace cmscheck::fuzz {

struct FileLines {
  std::string path;
  std::size_t covered = 0;
  std::size_t total = 0;                      // of the lines that hold code
  std::vector<std::pair<int, int>> missed{};  // the first and the last line of each stretch that never ran
};

struct LineCoverage {
  std::vector<FileLines> files{};
  std::string problem{};  // why there are none, although the code counted its lines
};

std::vector<FileLines> parse_lcov(std::string_view text);

// Merges the raw profiles in `folder` into the file `merged`, and reads that for one program or library. With
// no raw profile, the result is empty.
LineCoverage read_line_coverage(const std::string& folder, const std::string& merged,
                                const std::string& object);

}  // namespace cmscheck::fuzz
