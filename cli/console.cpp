#include "cli/console.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>

#include "cli/options.hpp"

namespace cmscheck {
namespace {

constexpr std::size_t kShownOfARequirement = 3;
constexpr std::array<Mark, 6> kColumns = {Mark::pass, Mark::observed, Mark::warn,
                                          Mark::fail, Mark::error,    Mark::skip};

enum class Colour { red = 31, green = 32, yellow = 33 };

std::string paint(Colour colour, std::string_view text) {
  static const bool wanted =
      isatty(STDOUT_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr;  // NOLINT(concurrency-mt-unsafe)
  return wanted ? fmt::format("\033[1;{}m{}\033[0m", static_cast<int>(colour), text) : std::string(text);
}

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

void print_cases(const Run& run, Mark mark, std::size_t shown) {
  const std::string label = paint(mark == Mark::fail ? Colour::red : Colour::yellow, upper(name_of(mark)));
  for (const auto& results :
       group(run, mark, [](const CaseResult& result) { return result.item->requirement->id; })) {
    const std::string& requirement = results[0]->item->requirement->id;
    for (std::size_t at = 0; at < std::min(shown, results.size()); ++at) {
      print(fmt::format("{} {}\n{}\n", label, results[at]->item->id, explain(*results[at])));
    }
    if (shown == 0) {
      print(fmt::format("{} {} ({}): {}\n", label, requirement, counted(results.size(), "case"),
                        printable(results[0]->message)));
    } else if (results.size() > shown) {
      print(fmt::format("{} {} more of {}; --verbose shows them\n\n", label, results.size() - shown,
                        requirement));
    }
  }
}

void print_errors(const Run& run) {
  for (const auto& results :
       group(run, Mark::error, [](const CaseResult& result) { return result.message; })) {
    const std::string others = results.size() == 1 ? "" : fmt::format(" and {} more", results.size() - 1);
    print(fmt::format("{} {}{}\n  {}\n\n", paint(Colour::red, "ERROR"), results[0]->item->id, others,
                      printable_lines(results[0]->message)));
  }
}

void print_known_failures(const Run& run) {
  std::map<std::string, std::vector<const CaseResult*>> by_reason;
  for (const CaseResult& result : run.results) {
    if (!result.known_failure.empty()) by_reason[result.known_failure].push_back(&result);
  }
  for (const auto& [reason, results] : by_reason) {
    const std::string others = results.size() == 1 ? "" : fmt::format(" and {} more", results.size() - 1);
    print(fmt::format("{} {}{}: {}\n", paint(Colour::yellow, "KNOWN"), results[0]->item->id, others,
                      printable(reason)));
  }
  for (const StaleEntry& entry : run.stale) {
    print(fmt::format("{} the known failure {} {}; take it off the list\n", paint(Colour::red, "STALE"),
                      quote(entry.pattern), entry.passes ? "now passes" : "matches no case"));
  }
  for (const CaseResult& result : run.results) {
    if (result.flaky && result.mark != Mark::fail)
      print(
          fmt::format("{} {} failed before and not now\n", paint(Colour::yellow, "FLAKY"), result.item->id));
  }
}

void print_table(const Record& record) {
  const auto row = [](const std::string& label, const auto& cell) {
    std::string line = fmt::format("{:<40}", label);
    for (const Mark mark : kColumns)
      line += fmt::format("{:>{}}", cell(mark), mark == Mark::observed ? 10 : 7);
    print(line + '\n');
  };
  print("\n");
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
  std::fputs(fmt::format("\r\033[K{}/{} cases, {} failed, {:.0f} s  {:.40}", done_, total_, failed_,
                         watch_.seconds(), result.item->requirement->id)
                 .c_str(),
             stderr);
}

void print_run(const Record& record, bool verbose) {
  const Run& run = record.run;
  print_cases(run, Mark::fail, verbose ? run.results.size() : kShownOfARequirement);
  print_errors(run);
  print_cases(run, Mark::warn, verbose ? run.results.size() : 0);
  print_known_failures(run);
  print_table(record);
  print("\n");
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
