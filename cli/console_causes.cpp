#include "cli/console_causes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "cli/paint.hpp"
#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "harness/results/reproducer.hpp"

namespace cmscheck {
namespace {

constexpr std::string_view kBodies = "/examples";
constexpr std::size_t kLongestAnswer = 300;

enum class Detail { title, brief, full };

std::size_t lines_in(const std::string& text) {
  return static_cast<std::size_t>(std::ranges::count(text, '\n'));
}

std::size_t known_in(const Cause& cause) {
  return static_cast<std::size_t>(std::ranges::count_if(
      cause.cases, [](const CaseResult* result) { return !result->known_failure.empty(); }));
}

std::string heading(const Cause& cause, std::size_t number) {
  const std::size_t known = known_in(cause);
  const auto errors =
      static_cast<std::size_t>(std::ranges::count(cause.cases, Mark::error, &CaseResult::mark));
  Strings counts = {counted(cause.cases.size(), "case")};
  if (errors != 0 && errors != cause.cases.size())
    counts.push_back(fmt::format("{} of them not run", errors));
  if (known != 0) counts.push_back(fmt::format("{} known", known));
  return fmt::format("{}. {} {} ({}; {})\n", number,
                     paint(Colour::red, fmt::format("[{}]", name_of(cause.harm))), printable(cause.title),
                     join(counts, ", "), printable(join(cause.clauses, ", ")));
}

std::string entry(const Cause& cause, std::size_t number, Detail detail, const Target& target,
                  const BodyKeeper& keep) {
  std::string text = heading(cause, number);
  if (detail == Detail::title) return text;
  const CaseResult& example = *cause.example;
  const std::string label = paint(Colour::red, upper(name_of(example.mark))) + ' ' + example.item->id;
  if (example.mark == Mark::error) {
    return text + (detail == Detail::full
                       ? fmt::format("{}\n  {}\n\n", label, printable_lines(example.message))
                       : fmt::format("{}: {}\n", label, printable(example.message)));
  }
  const std::string curl = curl_line(example, target, keep);
  if (detail == Detail::full)
    return text + fmt::format("{}\n{}  {:<13}{}\n\n", label, explain(example), "curl:", curl);
  return text + fmt::format("{}: expected {}; got {}; {}\n  {}\n", label,
                            printable(example.expected, kLongestAnswer),
                            printable(example.actual, kLongestAnswer), printable(example.message), curl);
}

}  // namespace

std::string format_causes(const Record& record, std::size_t lines, const std::string& out) {
  std::vector<const Cause*> causes;
  for (const Cause& cause : record.causes) {
    if (known_in(cause) < cause.cases.size()) causes.push_back(&cause);
  }
  if (causes.empty()) return "";
  std::string text =
      fmt::format("{}{}:\n\n", counted(causes.size(), "cause"), causes.size() > 1 ? ", worst first" : "");
  constexpr std::size_t kFrame = 4;  // that line, one for those left out, and two empty ones
  const std::size_t room = std::max(lines, kFrame + 1) - kFrame;
  // Where there are very many, the worst still get their examples.
  const std::size_t shown =
      causes.size() <= room * 2 / 3 ? causes.size() : std::max<std::size_t>(room * 2 / 3, 1);
  std::vector<Detail> details(shown, Detail::title);
  const auto size = [&](std::size_t at, Detail detail) {
    return lines_in(
        entry(*causes[at], at + 1, detail, record.target, [](const std::string&) { return "-"; }));
  };
  std::size_t used = shown;
  for (const Detail detail : {Detail::brief, Detail::full}) {
    for (std::size_t at = 0; at < shown; ++at) {
      const std::size_t more = size(at, detail) - size(at, details[at]);
      if (used + more > room) break;
      used += more;
      details[at] = detail;
    }
  }
  const BodyKeeper keep = [&](const std::string& body) {
    std::string path = fmt::format("{}{}/body-{}.xml", out, kBodies, sha256(body).substr(0, 8));
    try {
      make_folder(out + std::string(kBodies));
      write_file(path, body);
    } catch (const Error&) {
      // The verdict is shown all the same. Writing the results to that folder then says what is wrong with
      // it.
    }
    return path;
  };
  for (std::size_t at = 0; at < shown; ++at)
    text += entry(*causes[at], at + 1, details[at], record.target, keep);
  if (shown < causes.size())
    text += fmt::format("The report and --verbose have {} more.\n", causes.size() - shown);
  return text.ends_with("\n\n") ? text : text + '\n';
}

void clear_example_bodies(const std::string& out) {
  std::error_code ignored;
  const std::string folder = out + std::string(kBodies);
  std::vector<std::filesystem::path> ours;
  for (const auto& file : std::filesystem::directory_iterator(folder, ignored)) {
    if (glob_matches("body-????????.xml", file.path().filename().string())) ours.push_back(file.path());
  }
  for (const auto& path : ours) std::filesystem::remove(path, ignored);
}

}  // namespace cmscheck
