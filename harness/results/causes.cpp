#include "harness/results/causes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "common/support/codec.hpp"
#include "harness/results/groupings.hpp"
#include "harness/results/standing.hpp"

namespace cmscheck {
namespace {

using Types = std::set<const DocumentType*>;

// A cause while it is being put together.
struct Draft {
  Cause cause;
  Trials telling;  // the failures that show it best
  Types holds{};
  Types refuted{};
  std::size_t corrupted = 0;  // the cases in which a GET showed the damage
};

// Fewer requests, then fewer bytes. A known failure is the example only if all are known.
const CaseResult* smallest(const Trials& trials, Harm harm) {
  return (*std::ranges::min_element(trials, {},
                                    [&](const Trial* trial) {
                                      return std::tuple(
                                          !trial->result->known_failure.empty(), trial->harm() != harm,
                                          trial->flaw->kind < Flaw::Kind::schema, trial->result->step,
                                          !trial->step->spelling.empty(), trial->step->head.headers.size(),
                                          trial->step->body.size());
                                    }))
      ->result;
}

void add_failures(Draft& draft, const Trials& failures) {
  for (const Trial* trial : failures) {
    draft.cause.harm = std::min(draft.cause.harm, trial->harm());
    draft.cause.cases.push_back(trial->result);
    if (trial->symptom == Symptom::lost || trial->symptom == Symptom::stored_anyway) ++draft.corrupted;
  }
}

class Inquiry {
 public:
  Inquiry(const Suite& suite, const std::vector<CaseResult>& results, Flaws& flaws)
      : suite_(suite), results_(results), trials_(gather_trials(results, flaws)) {
    for (const Trial& trial : trials_) open_.push_back(&trial);
  }

  std::vector<Cause> conclude() {
    const std::vector<Statement> statements = candidate_statements(trials_);
    for (const bool masking : {true, false}) {
      while (adopt_the_best(statements, masking)) continue;
    }
    std::erase_if(open_, [](const Trial* trial) { return !trial->failed(); });
    for (Grouping& group : group_failures(open_, trials_, suite_)) {
      Draft& draft = draft_for(group.id, group.title);
      add_failures(draft, group.members);
      draft.telling = std::move(group.members);
    }
    for (const CaseResult& result : results_) {
      if (result.mark == Mark::error) add_error(result);
    }
    return ranked();
  }

 private:
  Draft& draft_for(const std::string& id, const std::string& title) {
    const auto known = std::ranges::find(drafts_, id, [](const Draft& draft) { return draft.cause.id; });
    return known != drafts_.end() ? *known : drafts_.emplace_back(Draft{{id, title, Harm::not_run}});
  }

  // Takes the statement that covers the most failures, and those failures out of the evidence.
  bool adopt_the_best(const std::vector<Statement>& statements, bool masking) {
    const Statement* best = nullptr;
    Standing standing;
    for (const Statement& statement : statements) {
      if (statement.masks != masking) continue;
      Standing own = weigh(statement, open_);
      if (own.covered.size() <= standing.covered.size()) continue;
      best = &statement;
      standing = std::move(own);
    }
    if (best == nullptr) return false;
    Draft& draft = draft_for(best->id, best->title);
    draft.cause.sweeping = true;
    draft.holds.merge(standing.holds);
    draft.refuted.insert(standing.refuted.begin(), standing.refuted.end());
    add_failures(draft, standing.covered);
    std::copy_n(standing.covered.begin(), standing.shown, std::back_inserter(draft.telling));
    const std::set<const Trial*> covered(standing.covered.begin(), standing.covered.end());
    std::erase_if(open_, [&](const Trial* trial) {
      return covered.contains(trial) || (masking && !trial->failed() &&
                                         !standing.refuted.contains(&trial->type()) && best->follows(*trial));
    });
    return true;
  }

  Draft* cause_of(const std::function<bool(const CaseResult&)>& is_behind) {
    const auto found = std::ranges::find_if(drafts_, [&](const Draft& draft) {
      return std::ranges::any_of(draft.cause.cases, [&](const CaseResult* result) {
        return result->mark == Mark::fail && is_behind(*result);
      });
    });
    return found == drafts_.end() ? nullptr : &*found;
  }

  // A case that could not be run goes with the failure that stood in its way, if there is one.
  void add_error(const CaseResult& error) {
    auto [known, fresh] = obstacles_.try_emplace({error.item->start->type, error.message});
    if (fresh) known->second = static_cast<std::size_t>(&obstacle_to(error) - drafts_.data());
    drafts_[known->second].cause.cases.push_back(&error);
  }

  Draft& obstacle_to(const CaseResult& error) {
    const auto same_type = [&](const CaseResult& other) {
      return other.item->start->type == error.item->start->type;
    };
    Draft* draft = cause_of([&](const CaseResult& failure) {
      return error.message.starts_with(failure.item->id + " did not pass") ||
             (failure.item->is_control() && same_type(failure) && error.message == failure.message);
    });
    const auto failure_that_says = [&](const char* words) {
      return cause_of([&](const CaseResult& failure) { return contains(failure.message, words); });
    };
    if (draft == nullptr && contains(error.message, "needs an ETag")) draft = failure_that_says("no ETag");
    if (draft == nullptr && contains(error.message, "needs the document gone"))
      draft = failure_that_says("is not gone");
    if (draft == nullptr && contains(error.message, "did not come back"))
      draft = failure_that_says("did not come back");
    if (draft != nullptr) return *draft;
    constexpr std::size_t kLongestTitle = 200;
    std::string words = error.message.substr(0, error.message.find('\n'));
    if (words.starts_with("the valid starting document") && !contains(words, "read-only"))
      words = "a valid starting document could not be stored, and got " +
              words.substr(words.find(" got ") + 5, 3);
    if (words.empty()) words = "the cases could not be set up";
    words[0] = upper(words.substr(0, 1))[0];
    return draft_for("not-run/" + sha256(replace_all(words, error.item->start->name, "")).substr(0, 8),
                     printable(words, kLongestTitle));
  }

  // Where the statement does not hold for every type, the title says for which it does.
  std::string scope_of(const Draft& draft) const {
    const auto only_refuted = [&](const DocumentType* type) { return !draft.holds.contains(type); };
    if (std::ranges::none_of(draft.refuted, only_refuted)) return "";
    Strings names;
    for (const DocumentType& type : suite_.deployment.edition->documents) {
      if (draft.holds.contains(&type)) names.push_back(type.name);
    }
    return fmt::format(" (in {})", join(names, ", "));
  }

  std::vector<Cause> ranked() {
    std::ranges::stable_sort(drafts_, {}, [](const Draft& draft) {
      return std::tuple(draft.cause.harm, -static_cast<std::int64_t>(draft.corrupted),
                        -static_cast<std::int64_t>(draft.cause.cases.size()));
    });
    std::vector<Cause> causes;
    for (Draft& draft : drafts_) {
      Cause& cause = draft.cause;
      std::ranges::sort(cause.cases);  // as the run has them
      cause.title += scope_of(draft);
      cause.example = draft.telling.empty() ? cause.cases[0] : smallest(draft.telling, cause.harm);
      for (const CaseResult* result : cause.cases) {
        if (result->mark == cause.example->mark) add_once(cause.clauses, result->item->requirement->clause);
      }
      causes.push_back(std::move(cause));
    }
    return causes;
  }

  const Suite& suite_;
  const std::vector<CaseResult>& results_;
  std::vector<Trial> trials_;
  Trials open_;  // the evidence that no cause has accounted for yet
  std::vector<Draft> drafts_;
  std::map<std::pair<const DocumentType*, std::string>, std::size_t> obstacles_;  // places in drafts_
};

}  // namespace

std::vector<Cause> find_causes(const Suite& suite, const std::vector<CaseResult>& results, Flaws& flaws) {
  const auto failed = [](const CaseResult& result) {
    return result.mark == Mark::fail || result.mark == Mark::error;
  };
  if (std::ranges::none_of(results, failed)) return {};
  return Inquiry(suite, results, flaws).conclude();
}

std::vector<Cause> find_causes(const Suite& suite, const std::vector<CaseResult>& results) {
  Flaws flaws(suite);
  return find_causes(suite, results, flaws);
}

}  // namespace cmscheck
