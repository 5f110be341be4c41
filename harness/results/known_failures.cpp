#include "harness/results/known_failures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "common/support/files.hpp"
#include "common/support/pasted.hpp"
#include "common/support/yaml.hpp"
#include "common/support/yaml_slips.hpp"

namespace cmscheck {
namespace {

// An error of a run that did not go through says nothing about the case.
bool is_failure(const CaseResult& result, bool went_through) {
  return result.mark == Mark::fail || (result.mark == Mark::error && went_through);
}

using List = std::vector<KnownFailure>;

List parse_list(const std::string& text, const std::string& path) {
  const Yaml file = parse_yaml_document(text, path);
  if (!file.is_map())
    file.fail("expected `known-failures:` and under it a line `CASE-OR-GLOB: reason` for each");
  file.require_format(1);
  for (const Yaml& member : file.members()) {
    if (member.key().find_first_of("/*") != std::string::npos)
      member.fail(fmt::format("{} belongs under `known-failures:`; indent it there with spaces",
                              quote(member.key())));
  }
  file.allow_only({"format", "known-failures"});
  List list;
  if (const Yaml* entries = file.find("known-failures")) {
    for (const Yaml& entry : entries->members()) {
      if (const auto pasted = first_pasted(entry.key()))
        entry.fail(fmt::format("{} holds {}", quote(entry.key()), pasted->advice));
      if (!entry.is_scalar() || trim(entry.text()).empty()) {
        entry.fail(
            fmt::format("{} needs a reason after its colon, in quotes if it starts with # or a bracket",
                        quote(entry.key())));
      }
      list.push_back({entry.key(),
                      with_hash(std::string(trim(entry.text())), line_of_text(text, entry.line())),
                      entry.line()});
    }
  }
  return list;
}

// How the cases of an entry fared.
struct Standing {
  std::size_t listed = 0;
  std::size_t selected = 0;
  std::size_t passed = 0;
  std::size_t skipped = 0;

  // While some of its cases were not selected, it may still hold for those.
  bool is_stale() const { return listed == 0 || (passed > 0 && passed + skipped == listed); }
};

Standing standing_of(const KnownFailure& entry, const Suite& suite, const Run& run) {
  Standing standing{static_cast<std::size_t>(std::ranges::count_if(
      suite.cases, [&](const Case& item) { return id_matches(entry.pattern, item.id); }))};
  for (const CaseResult& result : run.results) {
    if (!id_matches(entry.pattern, result.item->id)) continue;
    ++standing.selected;
    if (result.mark < Mark::fail) ++standing.passed;
    if (result.mark == Mark::skip) ++standing.skipped;
  }
  return standing;
}

const KnownFailure* entry_for(const CaseResult& result, const List& list) {
  const auto found = std::ranges::find_if(
      list, [&](const KnownFailure& entry) { return id_matches(entry.pattern, result.item->id); });
  return found == list.end() ? nullptr : &*found;
}

// New entries have no line.
List list_after(const Run& run, const Suite& suite, List list, const List& replaced) {
  std::erase_if(list, [&](const KnownFailure& entry) { return standing_of(entry, suite, run).is_stale(); });
  const List kept = list;
  const bool went_through = run.went_through();
  for (const CaseResult& result : run.results) {
    if (!is_failure(result, went_through) || entry_for(result, kept) != nullptr) continue;
    const std::string_view message = result.message;
    const KnownFailure* earlier = entry_for(result, replaced);
    list.push_back({result.item->id, earlier != nullptr
                                         ? earlier->reason
                                         : printable(message.substr(0, message.find('\n')), 200) +
                                               (result.actual.empty() ? "" : "; got " + result.actual)});
  }
  return list;
}

std::string line_for(const KnownFailure& entry, std::size_t indent) {
  return fmt::format("{}{}: {}\n", std::string(indent, ' '),
                     is_word(entry.pattern, "._-/") ? entry.pattern : yaml_quote(entry.pattern),
                     yaml_quote(entry.reason));
}

// For a list with one entry on a line, whose reason may go on in lines that are indented further.
std::string edited(const std::string& text, const List& old, const List& wanted) {
  Strings lines = split(text, '\n');
  if (lines.back().empty()) lines.pop_back();
  for (std::string& line : lines) line += '\n';
  const auto depth = [&](std::size_t at) { return lines.at(at).find_first_not_of(' '); };
  const std::size_t indent = old.empty() ? 2 : depth(old[0].line - 1);
  std::size_t end = lines.size();
  for (const KnownFailure& entry : old) {
    const bool stays = std::ranges::count(wanted, entry.line, &KnownFailure::line) != 0;
    end = entry.line;
    while (end < lines.size() && (trim(lines[end]).empty() || depth(end) > indent)) ++end;
    while (end > static_cast<std::size_t>(entry.line) && trim(lines[end - 1]).empty()) --end;
    for (std::size_t at = entry.line - 1; !stays && at < end; ++at) {
      if (!trim(lines[at]).starts_with('#')) lines[at].clear();
    }
  }
  std::string added;
  for (const KnownFailure& entry : wanted) added += entry.line == 0 ? line_for(entry, indent) : "";
  lines.insert(lines.begin() + static_cast<std::ptrdiff_t>(end), added);
  return join(lines, "");
}

// The comments of `text` that `other` lacks, a line for each.
std::string comments_of(const std::string& text, const std::string& other) {
  std::string comments;
  for (const std::string& line : split(text, '\n')) {
    const std::size_t at = trim(line).starts_with('#') ? line.find('#') : line.find(" # ");
    const std::string comment(at == std::string::npos ? "" : trim(std::string_view(line).substr(at)));
    if (!contains(other, comment)) comments += comment + '\n';
  }
  return comments;
}

std::string rewritten(const std::string& text, const List& old, const List& wanted) {
  const auto same = [](const KnownFailure& a, const KnownFailure& b) {
    return a.pattern == b.pattern && a.reason == trim(b.reason);
  };
  try {
    std::string edit = edited(text, old, wanted);
    if (contains(edit, "known-failures") && std::ranges::equal(parse_list(edit, ""), wanted, same))
      return edit;
  } catch (const Error&) {  // it is laid out in another way, such as between braces
  }
  std::string fresh = "format: 1\nknown-failures:\n";
  for (const KnownFailure& entry : wanted) fresh += line_for(entry, 2);
  return comments_of(text, "") + fresh;
}

// With the line ends and the encoding of `model`.
std::string saved_like(std::string text, std::string_view model) {
  const char* wide = wide_encoding(model);
  if (contains(model, "\r")) text = replace_all(text, "\n", "\r\n");
  if (wide != nullptr || model.starts_with(kUtf8Bom)) text.insert(0, kUtf8Bom);
  return wide == nullptr ? text : transcode(text, "UTF-8", wide).value_or(text);
}

}  // namespace

KnownFailures read_known_failures(const std::string& path) {
  const std::string text = decode_text(read_file(path), path);
  return {parse_list(text, path), text};
}

void apply_known_failures(const std::vector<KnownFailure>& list, const Suite& suite, Run& run) {
  const bool went_through = run.went_through();
  for (CaseResult& result : run.results) {
    const KnownFailure* entry = is_failure(result, went_through) ? entry_for(result, list) : nullptr;
    if (entry != nullptr) result.known_failure = entry->reason;
  }
  for (const KnownFailure& entry : list) {
    const Standing standing = standing_of(entry, suite, run);
    const auto [listed, selected, passed, skipped] = standing;
    if (standing.is_stale()) {
      run.stale.push_back({entry.pattern, entry.reason, listed > 0});
    } else if (run.results.size() < run.in_all_shards && selected > 0 && passed + skipped == selected) {
      run.undecided.push_back({entry.pattern, entry.reason, listed, passed, skipped});
    }
  }
}

void write_known_failures(const std::string& path, const KnownFailures& given, const Suite& suite,
                          const Run& run) {
  const std::string bytes = std::filesystem::is_regular_file(path) ? read_file(path) : "";
  const std::string replaced = decode_text(bytes, path);
  const std::string start = given.text.empty() ? replaced : given.text;
  const List old = parse_list(start, path);
  const std::string text = rewritten(start, old, list_after(run, suite, old, parse_list(replaced, path)));
  write_file(path, saved_like(comments_of(replaced, start) + text, bytes));
}

}  // namespace cmscheck
