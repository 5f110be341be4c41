#include "harness/run/runner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <future>
#include <mutex>
#include <thread>

#include "common/support/clock.hpp"
#include "common/support/error.hpp"
#include "common/support/interrupt.hpp"
#include "harness/guard/link.hpp"
#include "harness/run/twin.hpp"
#include "oracles/neighbours.hpp"
#include "oracles/schema_model.hpp"

namespace cmscheck {
namespace {

// A target that answers a GET and hangs on case after case would otherwise cost hours.
constexpr int kMostTimeoutsInARow = 10;
constexpr std::size_t kLeastCasesToShare = 200;
constexpr std::size_t kMostTwinFailures = 30;

// The cases on one URI. No two of them can run at once.
using Lane = std::vector<CaseResult*>;

// Orders each lane so that the starting document has to be stored as seldom as can be.
std::vector<Lane> plan_lanes(std::vector<CaseResult>& results, bool served) {
  std::map<std::string, Lane> by_uri;
  for (CaseResult& result : results) {
    if (result.mark != Mark::skip && (result.item->given == Case::Given::served) == served)
      by_uri[result.item->start->uri].push_back(&result);
  }
  std::vector<Lane> lanes;
  for (auto& [uri, lane] : by_uri) {
    std::ranges::stable_sort(lane, {}, [](const CaseResult* result) {
      const Case& item = *result->item;
      const int stage = item.is_control()                    ? 0
                        : needs_no_start(item)               ? 2
                        : item.given == Case::Given::nothing ? 3
                                                             : 1;
      return std::pair<std::string_view, int>(item.start->name, stage);
    });
    lanes.push_back(std::move(lane));
  }
  std::ranges::stable_sort(lanes, std::greater{}, &Lane::size);
  return lanes;
}

class Runner {
 public:
  Runner(const Suite& suite, const RunOptions& options, Run& run)
      : suite_(suite),
        options_(options),
        run_(run),
        reading_(plan_lanes(run.results, true)),
        writing_(plan_lanes(run.results, false)) {}

  std::size_t lane_count() const { return std::max(reading_.size(), writing_.size()); }

  // Sees whether the documents can be read at all, before anything is written.
  void prepare(Link& link) try {
    Strings uris;
    for (const Lane& lane : writing_) {
      const auto stores = [](const CaseResult* result) {
        return result->item->given != Case::Given::anything;
      };
      if (std::ranges::any_of(lane, stores)) uris.push_back(lane[0]->item->start->uri);
    }
    const auto obstacle = link.survey(uris);
    if (const auto cause = link.cause_of_death()) stop("the target does not answer: " + *cause);
    // Then a login page or a proxy is answering, and the few cases that write nothing would judge that.
    if (obstacle && !interrupted()) stop(obstacle->cause);
  } catch (const NoVerdict& error) {
    stop(error.what(), true);
  }

  // Of the documents in play, for comparing what a GET returns. Only before the work starts, which overwrites
  // the results that this reads.
  Strings schemas() const {
    Strings paths;
    for (const Lane& lane : writing_) add_once(paths, lane[0]->item->start->type->schema);
    return paths;
  }

  // What the server holds is judged before anything is written, on any lane.
  void run_all(std::deque<Link>& links) {
    run_lanes(reading_, links);
    const auto unread = [](const Lane& lane) { return lane[0]->mark == Mark::error; };
    if (!reading_.empty() && std::ranges::all_of(reading_, unread) && !stopping())
      stop("no document can be read: " + reading_[0][0]->message, true);
    // A document that names others can be saved, and its copy tried, only while those are as they were.
    std::vector<Lane> first;
    std::vector<Lane> rest;
    for (const Lane& lane : writing_)
      (names_other_documents(*lane[0]->item->start->type) ? first : rest).push_back(lane);
    run_lanes(first, links);
    if (links.size() > rest.size() && !rest.empty() && !stopping()) share_longest_lane(rest, links[0]);
    run_lanes(rest, links);
    // Had the starting document been refused, one job would have run none of the twin's cases.
    const auto refused = [](const CaseResult* result) {
      return result->item->is_control() && result->mark >= Mark::fail;
    };
    if (twin_lane_ != nullptr && std::ranges::any_of(rest[0], refused)) handed_back_ = *twin_lane_;
    twin_lane_ = nullptr;
    if (!handed_back_.empty()) run_lanes({handed_back_}, links);
  }

  void collect_resends(Link& link) {
    const Trace trace = link.take_trace();
    const std::lock_guard lock(mutex_);
    run_.resends.insert(run_.resends.end(), trace.resends.begin(), trace.resends.end());
  }

 private:
  void run_lanes(const std::vector<Lane>& lanes, std::deque<Link>& links) {
    lanes_ = &lanes;
    next_ = 0;
    std::vector<std::jthread> helpers;
    for (std::size_t at = 1; at < std::min(links.size(), lanes.size()); ++at)
      helpers.emplace_back([&, at] { work(links[at]); });
    work(links[0]);
  }

  // Moves about half of the longest lane's cases to a twin of its document, as a last lane.
  void share_longest_lane(std::vector<Lane>& lanes, Link& link) try {
    Lane& longest = lanes[0];
    const Start& start = suite_.starts.at(longest[0]->item->start->type->name);
    if (longest.size() < kLeastCasesToShare || options_.selection.rerun) return;
    twin_ = Twin::beside(start, link);
    if (!twin_) return;
    Lane kept;
    Lane shared;
    for (CaseResult* result : longest)
      (twin_->can_take(*result->item) && shared.size() < kept.size() ? shared : kept).push_back(result);
    longest = std::move(kept);
    twin_lane_ = &lanes.emplace_back(std::move(shared));
  } catch (const NoVerdict& error) {
    stop(error.what(), true);
  }

  // Only a clean result counts. The other cases go back to the document itself, so that every failure is
  // shown where one job would find it. After many of those, all the rest go back untried.
  void work_on_twin(Session& session, Link& link) {
    for (CaseResult* slot : *twin_lane_) {
      if (interrupted() || stopping()) return;
      if (handed_back_.size() < kMostTwinFailures) {
        const Case moved = twin_->moved(*slot->item);
        CaseResult result = once(session, link, moved);
        result.item = slot->item;
        if (result.mark <= Mark::observed) {
          finish(*slot, std::move(result));
          continue;
        }
      }
      handed_back_.push_back(slot);
    }
  }

  // Takes lanes until none is left.
  void work(Link& link) {
    try {
      Session session(suite_, link);
      int timeouts = 0;
      while (const Lane* lane = next_lane()) {
        if (lane == twin_lane_) {
          work_on_twin(session, link);
          continue;
        }
        for (CaseResult* result : *lane) {
          if (interrupted()) stop("interrupted");
          if (stopping()) return;
          finish(*result, attempt(session, link, *result->item));
          if (!result->unanswered) timeouts = 0;
          if (result->timed_out() && ++timeouts == kMostTimeoutsInARow)
            stop(fmt::format("{} cases in a row timed out", timeouts));
        }
      }
    } catch (const NoVerdict& error) {
      stop(error.what(), true);
    } catch (const std::exception& error) {
      stop(error.what());
    }
  }

  const Lane* next_lane() {
    const std::lock_guard lock(mutex_);
    return next_ < lanes_->size() ? &(*lanes_)[next_++] : nullptr;
  }

  void stop(const std::string& why, bool no_verdict = false) {
    const std::lock_guard lock(mutex_);
    if (run_.stopped.empty()) run_.stopped = why;
    run_.no_verdict = run_.no_verdict || no_verdict;
  }

  bool stopping() {
    const std::lock_guard lock(mutex_);
    return !run_.stopped.empty();
  }

  CaseResult once(Session& session, Link& link, const Case& item) {
    collect_resends(link);
    CaseResult result = session.run(item);
    if (options_.strict) result.make_strict();
    if (const auto cause = result.unanswered ? link.cause_of_death() : std::nullopt) {
      stop(link.ever_answered() ? fmt::format("the target stopped answering at {}: {}", item.id, *cause)
                                : "the target does not answer: " + *cause);
    }
    return result;
  }

  CaseResult attempt(Session& session, Link& link, const Case& item) {
    CaseResult result = once(session, link, item);
    for (int retry = 0; retry < options_.retries && result.mark == Mark::fail && !result.flaky && !stopping();
         ++retry) {
      const CaseResult again = once(session, link, item);
      result.flaky = again.mark < Mark::fail;
      result.resends.insert(result.resends.end(), again.resends.begin(), again.resends.end());
    }
    if (options_.selection.rerun && result.mark < Mark::fail) result.flaky = true;
    return result;
  }

  void finish(CaseResult& slot, CaseResult result) {
    slot = std::move(result);
    const std::lock_guard lock(mutex_);
    if (options_.on_result) options_.on_result(slot);
  }

  const Suite& suite_;
  const RunOptions& options_;
  Run& run_;
  std::vector<Lane> reading_;  // the cases on served documents
  std::vector<Lane> writing_;
  std::optional<Twin> twin_;
  const Lane* twin_lane_ = nullptr;
  Lane handed_back_;                          // by the twin's job
  const std::vector<Lane>* lanes_ = nullptr;  // those in hand
  std::mutex mutex_;
  std::size_t next_ = 0;
};

}  // namespace

std::size_t Run::count(Mark mark) const {
  return static_cast<std::size_t>(std::ranges::count(results, mark, &CaseResult::mark));
}

std::size_t Run::count_new(Mark mark) const {
  return static_cast<std::size_t>(std::ranges::count_if(results, [&](const CaseResult& result) {
    return result.mark == mark && result.known_failure.empty();
  }));
}

bool Run::went_through() const {
  return stopped.empty() && count(Mark::error) + count(Mark::skip) < results.size() &&
         std::ranges::none_of(results, &CaseResult::turned_away);
}

std::string_view Run::outcome(const Suite& suite) const {
  if (no_verdict) return "incomplete";
  if (count_new(Mark::fail) > 0) return "not-conformant";
  if (count_new(Mark::error) > 0 || !stopped.empty()) return "incomplete";
  if (count(Mark::fail) + count(Mark::error) > 0) return "waived";
  return count(Mark::skip) > 0 || results.size() < suite.cases.size() ? "partial" : "conformant";
}

int Run::exit_status() const {
  if (stopped == "interrupted" || no_verdict) return 2;
  if (count_new(Mark::fail) > 0) return 1;
  if (count_new(Mark::error) > 0 || !stopped.empty() || !unrestored.empty()) return 2;
  return stale.empty() ? 0 : 1;
}

Run run_suite(const Suite& suite, const Connector& connector, const RunOptions& options) {
  const Stopwatch watch;
  const Selected selected = select_cases(suite, options.selection);
  Run run{.in_all_shards = selected.in_all_shards, .started = utc_timestamp()};
  for (const Case* item : selected.cases) {
    const std::string reason = reason_to_skip(*item, options.selection);
    run.results.push_back({.item = item,
                           .mark = reason.empty() ? Mark::error : Mark::skip,
                           .message = reason.empty() ? "not run, because the run ended early" : reason});
  }
  Runner runner(suite, options, run);
  if (runner.lane_count() == 0) throw Error("every selected case is skipped, so there is nothing to run");

  // While this thread waits for answers. Should it fail, the thread that needs the schema tries again.
  const auto compiling = std::async([paths = runner.schemas()] {
    for (const std::string& path : paths) schema_model(path);
  });
  Guard plain({.deployment = suite.deployment});
  std::deque<Link> links;
  Guard& guard = options.guard != nullptr ? *options.guard : plain;
  // A second child, plugin or library adapter would be a second CMS, and one need not be safe for threads.
  const Connector another = guard.target().kind == Target::Kind::http ? connector : Connector();
  const std::size_t for_a_twin = another ? 1 : 0;
  while (links.size() < std::min<std::size_t>(options.jobs, runner.lane_count() + for_a_twin))
    links.emplace_back(connector(), guard, another);
  runner.prepare(links[0]);
  runner.run_all(links);
  try {
    run.unrestored = links[0].restore();
  } catch (const Error& error) {
    run.unrestored = {error.what()};
  }
  for (Link& link : links) {
    run.requests += link.requests();
    runner.collect_resends(link);
  }
  run.seconds = watch.seconds();
  return run;
}

}  // namespace cmscheck
