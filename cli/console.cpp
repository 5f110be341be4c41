#include "cli/console.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <map>

#include "cli/console_causes.hpp"
#include "cli/options.hpp"
#include "cli/paint.hpp"

namespace cmscheck {
namespace {

// Without --verbose a run prints at most 100 lines. The rest are for what comes before and after these.
constexpr std::size_t kLinesOfARun = 86;
constexpr std::size_t kLinesOfAList = 6;
constexpr std::array<Mark, 6> kColumns = {Mark::pass, Mark::observed, Mark::warn,
                                          Mark::fail, Mark::error,    Mark::skip};

// Results in the order in which their key first comes up.
using Groups = std::vector<std::vector<const CaseResult*>>;

template <typename Key>
Groups group(const Run& run, Mark mark, const Key& key_of) {
  Groups groups;
  std::map<std::string, std::size_t> positions;
  for (const CaseResult& result : run.results) {
    if (result.mark != mark || !result.known_failure.empty()) continue;
    const auto [position, fresh] = positions.emplace(key_of(result), groups.size());
    if (fresh) groups.emplace_back();
    groups[position->second].push_back(&result);
  }
  return groups;
}

// Every case with that verdict, in full.
std::string in_full(const Run& run, Mark mark) {
  const std::string label = paint(mark == Mark::fail ? Colour::red : Colour::yellow, upper(name_of(mark)));
  std::string text;
  for (const CaseResult& result : run.results) {
    if (result.mark == mark && result.known_failure.empty())
      text += fmt::format("{} {}\n{}\n", label, result.item->id, explain(result));
  }
  return text;
}

std::string first_of(const std::vector<const CaseResult*>& results) {
  return results[0]->item->id + (results.size() == 1 ? "" : fmt::format(" and {} more", results.size() - 1));
}

std::string errors(const Run& run) {
  std::string text;
  for (const auto& results :
       group(run, Mark::error, [](const CaseResult& result) { return result.message; })) {
    text += fmt::format("{} {}\n  {}\n\n", paint(Colour::red, "ERROR"), first_of(results),
                        printable_lines(results[0]->message));
  }
  return text;
}

Strings warnings(const Run& run) {
  Strings lines;
  for (const auto& results :
       group(run, Mark::warn, [](const CaseResult& result) { return result.item->requirement->id; })) {
    lines.push_back(fmt::format("{} {} ({}): {}", paint(Colour::yellow, "WARN"),
                                results[0]->item->requirement->id, counted(results.size(), "case"),
                                printable(results[0]->message)));
  }
  return lines;
}

Strings known_failures(const Run& run) {
  std::map<std::string, std::vector<const CaseResult*>> by_reason;
  for (const CaseResult& result : run.results) {
    if (!result.known_failure.empty()) by_reason[result.known_failure].push_back(&result);
  }
  Strings lines;
  for (const auto& [reason, results] : by_reason)
    lines.push_back(
        fmt::format("{} {}: {}", paint(Colour::yellow, "KNOWN"), first_of(results), printable(reason)));
  return lines;
}

Strings stale_entries(const Run& run) {
  Strings lines;
  for (const StaleEntry& entry : run.stale) {
    lines.push_back(fmt::format("{} the known failure {} {}; take it off the list",
                                paint(Colour::red, "STALE"), quote(entry.pattern),
                                entry.passes ? "now passes" : "matches no case"));
  }
  return lines;
}

Strings flaky_cases(const Run& run) {
  Strings lines;
  for (const CaseResult& result : run.results) {
    if (result.flaky && result.mark != Mark::fail)
      lines.push_back(
          fmt::format("{} {} failed before and not now", paint(Colour::yellow, "FLAKY"), result.item->id));
  }
  return lines;
}

// In at most `most` lines.
std::string abridged(Strings lines, std::size_t most) {
  if (lines.size() > most) {
    lines[most - 1] = fmt::format("  and {} more; --verbose shows them", lines.size() - most + 1);
    lines.resize(most);
  }
  return lines.empty() ? "" : join(lines, "\n") + '\n';
}

std::string table(const Record& record) {
  std::string text;
  const auto row = [&](const std::string& label, const auto& cell) {
    text += fmt::format("{:<40}", label);
    for (const Mark mark : kColumns)
      text += fmt::format("{:>{}}", cell(mark), mark == Mark::observed ? 10 : 7);
    text += '\n';
  };
  row("clause", [](Mark mark) { return name_of(mark); });
  for (const Clause& clause : record.suite.clauses) {
    std::map<Mark, std::size_t> counts;
    for (const CaseResult& result : record.run.results) {
      if (result.item->requirement->clause == clause.id) ++counts[result.mark];
    }
    if (!counts.empty())
      row(printable(fmt::format("{:<9}{}", clause.id, clause.title)),
          [&](Mark mark) { return counts[mark]; });
  }
  row("total", [&](Mark mark) { return record.run.count(mark); });
  return text;
}

// At the pace so far. The first few cases say little about it.
std::string time_left(double seconds, std::size_t done, std::size_t total) {
  if (done < std::min<std::size_t>(20, total / 2 + 1)) return "";
  const double left = seconds / static_cast<double>(done) * static_cast<double>(total - done);
  return left < 120 ? fmt::format(", about {:.0f} s left", left)
                    : fmt::format(", about {:.0f} min left", left / 60);
}

bool judged_no_document(const Run& run) {
  bool asked = false;
  for (const CaseResult& result : run.results) {
    if (result.item->given != Case::Given::served || result.mark == Mark::skip) continue;
    if (!result.message.starts_with(kNothingServed)) return false;
    asked = true;
  }
  return asked;
}

std::string verdict_line(const Record& record) {
  const Run& run = record.run;
  const std::string_view outcome = run.outcome(record.suite);
  const std::size_t left_out = record.suite.cases.size() - run.results.size() + run.count(Mark::skip);
  const std::string partial =
      left_out == 0 ? ""
                    : fmt::format("; a partial run: {} of {} cases were skipped or not selected", left_out,
                                  record.suite.cases.size());
  if (outcome == "not-conformant")
    return fmt::format("{}: {} failed{}", paint(Colour::red, "Not conformant"),
                       counted(run.count_new(Mark::fail), "case"), partial);
  if (outcome == "incomplete")
    return fmt::format("{}: {} could not be run{}", paint(Colour::red, "No verdict"),
                       counted(run.count_new(Mark::error), "case"), partial);
  if (outcome == "waived") {
    return fmt::format("{}: {}, and no new one{}", paint(Colour::yellow, "Not conformant, as known"),
                       counted(run.count(Mark::fail) + run.count(Mark::error), "known failure"), partial);
  }
  if (outcome == "partial") return fmt::format("{}{}", paint(Colour::yellow, "No failures"), partial);
  const std::size_t warnings = run.count(Mark::warn);
  return fmt::format("{}: none of {} cases failed{}", paint(Colour::green, "Conformant"), run.results.size(),
                     warnings == 0 ? "" : ", with " + counted(warnings, "warning"));
}

}  // namespace

Progress::Progress(std::size_t total) : shown_(isatty(STDERR_FILENO) != 0), total_(total) {}

Progress::~Progress() {
  if (shown_) std::fputs("\r\033[K", stderr);
}

void Progress::advance(const CaseResult& result) {
  ++done_;
  if (result.mark == Mark::fail) ++failed_;
  if (!shown_ || watch_.seconds() < next_draw_) return;
  next_draw_ = watch_.seconds() + 0.1;
  const std::string line =
      fmt::format("\r\033[K{}/{} cases, {} failed, {:.0f} s{}  {:.30}", done_, total_, failed_,
                  watch_.seconds(), time_left(watch_.seconds(), done_, total_), result.item->requirement->id);
  std::fputs(line.c_str(), stderr);
}

void print_run(const Record& record, bool verbose, const std::string& out) {
  const Run& run = record.run;
  const std::size_t most = verbose ? run.results.size() + run.stale.size() : kLinesOfAList;
  std::string rest = verbose ? in_full(run, Mark::fail) + errors(run) + in_full(run, Mark::warn)
                             : abridged(warnings(run), most);
  for (const auto& list : {known_failures, stale_entries, flaky_cases}) rest += abridged(list(run), most);
  rest += (rest.empty() || rest.ends_with("\n\n") ? "" : "\n") + table(record) + '\n';
  const auto taken = static_cast<std::size_t>(std::ranges::count(rest + run.stopped, '\n'));
  const std::size_t room = kLinesOfARun - std::min(taken, kLinesOfARun);
  print(format_causes(record, verbose ? 5 * record.causes.size() + kLinesOfARun : room, out) + rest);
  if (!run.stopped.empty()) print(fmt::format("The run ended early: {}\n", printable_lines(run.stopped)));
  print(fmt::format("{} ({}, {:.1f} s).\n", verdict_line(record), counted(run.requests, "request"),
                    run.seconds));
  if (record.target.deployment.read_only && judged_no_document(run))
    print(
        "The server holds no document at any of the configured URIs, so none was judged. `cmscheck probe "
        "--read-only --write-config FILE` looks for them.\n");
  if (record.target.kind == Target::Kind::reference)
    print("That is the verdict on the embedded reference, and on no server of yours.\n");
  if (!run.stale.empty() && run.count_new(Mark::fail) == 0)
    print("The run fails all the same, until the stale known failures are off the list.\n");
}

}  // namespace cmscheck
