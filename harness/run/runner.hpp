// Runs the selected cases against a target, and leaves it as it was found.
#pragma once

#include <cmscheck/adapter.hpp>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "harness/run/session.hpp"
#include "harness/tables/selection.hpp"

namespace cmscheck {

class Guard;

struct RunOptions {
  Selection selection{};
  bool strict = false;
  int retries = 0;         // how often a failed case is tried again, to see whether it is flaky
  int jobs = 1;            // how many documents are tested at once
  Guard* guard = nullptr;  // null for no limit and no backup
  // Called for each finished case, from one thread at a time.
  std::function<void(const CaseResult& result)> on_result{};
};

// An entry of a known-failures list that no longer holds.
struct StaleEntry {
  std::string pattern;
  std::string reason;
  bool passes = false;  // otherwise it matches nothing
};

// An entry of which a shard holds only some cases, none of them failing. The merged shards decide it.
struct UndecidedEntry {
  std::string pattern;
  std::string reason;
  std::size_t cases = 0;  // in the whole suite
  std::size_t passed = 0;
  std::size_t skipped = 0;
};

struct Run {
  std::vector<CaseResult> results;  // in the order of the selection
  std::size_t in_all_shards = 0;
  std::string started;
  double seconds = 0;
  std::size_t requests = 0;
  std::string stopped;      // why it ended early
  bool no_verdict = false;  // it ended because the answers were not the CMS's
  Strings unrestored;
  std::vector<Resend> resends;  // those of no finished case
  std::vector<StaleEntry> stale;
  std::vector<UndecidedEntry> undecided;

  std::size_t count(Mark mark) const;
  // Of those, the ones that are no known failure.
  std::size_t count_new(Mark mark) const;
  // It was not stopped or turned away, and some case got a verdict.
  bool went_through() const;
  // As results.json has it.
  std::string_view outcome(const Suite& suite) const;
  int exit_status() const;
};

// Called once for each job, and on an HTTP target for each of several writes that are sent at once.
using Connector = std::function<std::unique_ptr<Adapter>()>;

// Throws Error if there is no case to run.
Run run_suite(const Suite& suite, const Connector& connector, const RunOptions& options);

}  // namespace cmscheck
