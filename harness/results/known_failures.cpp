#include "harness/results/known_failures.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/files.hpp"
#include "common/support/yaml.hpp"

namespace cmscheck {
namespace {

// An error of a run that did not go through says nothing about the case.
bool is_failure(const CaseResult& result, bool went_through) {
  return result.mark == Mark::fail || (result.mark == Mark::error && went_through);
}

}  // namespace

std::vector<KnownFailure> read_known_failures(const std::string& path) {
  const Yaml file = parse_yaml_document(read_file(path), path);
  if (!file.is_map())
    file.fail("expected `known-failures:` and under it a line `CASE-OR-GLOB: reason` for each");
  file.require_format(1);
  file.allow_only({"format", "known-failures"});
  std::vector<KnownFailure> list;
  if (const Yaml* entries = file.find("known-failures")) {
    for (const Yaml& entry : entries->members()) {
      if (!entry.is_scalar() || trim(entry.text()).empty())
        entry.fail(fmt::format("{} needs a reason after its colon", quote(entry.key())));
      list.push_back({entry.key(), std::string(trim(entry.text()))});
    }
  }
  return list;
}

void apply_known_failures(const std::vector<KnownFailure>& list, const Suite& suite, Run& run) {
  const bool went_through = run.went_through();
  for (const KnownFailure& entry : list) {
    const auto listed = static_cast<std::size_t>(std::ranges::count_if(
        suite.cases, [&](const Case& item) { return id_matches(entry.pattern, item.id); }));
    std::size_t selected = 0;
    std::size_t passed = 0;
    std::size_t skipped = 0;
    for (CaseResult& result : run.results) {
      if (!id_matches(entry.pattern, result.item->id)) continue;
      ++selected;
      if (is_failure(result, went_through) && result.known_failure.empty())
        result.known_failure = entry.reason;
      if (result.mark < Mark::fail) ++passed;
      if (result.mark == Mark::skip) ++skipped;
    }
    // While some of its cases were not selected, it may still hold for those.
    if (listed == 0 || (passed > 0 && passed + skipped == listed)) {
      run.stale.push_back({entry.pattern, entry.reason, listed > 0});
    } else if (run.results.size() < run.in_all_shards && selected > 0 && passed + skipped == selected) {
      run.undecided.push_back({entry.pattern, entry.reason, listed, passed, skipped});
    }
  }
}

std::string known_failures_after(const Run& run, const std::vector<KnownFailure>& old) {
  const bool went_through = run.went_through();
  std::string text = "format: 1\nknown-failures:\n";
  const auto add = [&](const std::string& pattern, const std::string& reason) {
    text += fmt::format("  {}: {}\n", is_word(pattern, "._-/") ? pattern : yaml_quote(pattern),
                        yaml_quote(reason));
  };
  for (const KnownFailure& entry : old) {
    if (std::ranges::count(run.stale, entry.pattern, &StaleEntry::pattern) == 0)
      add(entry.pattern, entry.reason);
  }
  for (const CaseResult& result : run.results) {
    if (!is_failure(result, went_through) || !result.known_failure.empty()) continue;
    const std::string_view message = result.message;
    add(result.item->id, printable(message.substr(0, message.find('\n')), 200) +
                             (result.actual.empty() ? "" : "; got " + result.actual));
  }
  return text;
}

}  // namespace cmscheck
