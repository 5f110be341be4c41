#include "fuzz/campaign/lines.hpp"

#include <fmt/core.h>

#include <optional>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "fuzz/campaign/pipe.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {
namespace {

// Nothing if the program is not installed, or fails.
std::optional<std::string> output_of(const Strings& command) {
  constexpr double kPatienceSeconds = 120;
  try {
    // Without the variable it would ask a server on the network for debug information.
    Pipe pipe(command, {"DEBUGINFOD_URLS="}, Pipe::Listen::output);
    std::string output;
    while (const auto line = pipe.next_line(kPatienceSeconds)) output.append(*line).append("\n");
    if (pipe.ended() && pipe.process().wait() == 0) return output;
  } catch (const Error&) {  // not installed under that name
  }
  return std::nullopt;
}

}  // namespace

std::vector<FileLines> parse_lcov(std::string_view text) {
  std::vector<FileLines> files;
  bool in_stretch = false;
  for (const std::string& line : split(text, '\n')) {
    if (line.starts_with("SF:")) {
      files.push_back({line.substr(3)});
      in_stretch = false;
    }
    const Strings fields = line.starts_with("DA:") ? split(line.substr(3), ',') : Strings{};
    if (fields.size() < 2 || files.empty()) continue;
    FileLines& file = files.back();
    const int number = static_cast<int>(parse_integer(fields[0]).value_or(0));
    const bool missed = fields[1] == "0";
    ++file.total;
    if (!missed) ++file.covered;
    if (missed && !in_stretch) file.missed.emplace_back(number, number);
    if (missed) file.missed.back().second = number;
    in_stretch = missed;
  }
  std::erase_if(files, [](const FileLines& file) { return file.total == 0; });
  return files;
}

LineCoverage read_line_coverage(const std::string& folder, const std::string& merged,
                                const std::string& object) {
  Strings profiles;
  for (const std::string& file : files_under(folder)) profiles.push_back(fmt::format("{}/{}", folder, file));
  if (profiles.empty()) return {};
  // A raw profile is read only by the release that wrote it.
  Strings suffixes = {""};
  for (int release = 22; release >= 14; --release) suffixes.push_back(fmt::format("-{}", release));
  for (const std::string& suffix : suffixes) {
    Strings merge = {"llvm-profdata" + suffix, "merge", "-o", merged};
    merge.insert(merge.end(), profiles.begin(), profiles.end());
    if (!output_of(merge)) continue;
    if (const auto text =
            output_of({"llvm-cov" + suffix, "export", "-format=lcov", "-instr-profile", merged, object}))
      return {parse_lcov(*text)};
  }
  return {.problem =
              "it takes -fcoverage-mapping, and the llvm-profdata and llvm-cov of the compiler's release"};
}

}  // namespace cmscheck::fuzz
