#include "harness/results/groupings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "common/support/codec.hpp"

namespace cmscheck {
namespace {

constexpr std::size_t kLongestQuotation = 120;

bool all(const Trials& trials, const TrialTest& test) {
  return std::ranges::all_of(trials, [&](const Trial* trial) { return test(*trial); });
}

std::string listed(const Strings& parts) {
  return replace_all(alternatives(parts), " or ", " and ");
}

// The message without what varies from case to case: all that is quoted, and numbers.
std::string gist(std::string_view message) {
  std::string text;
  bool quoted = false;
  for (const char c : message.substr(0, message.find(": "))) {
    if (c == '"') quoted = !quoted;
    if (!quoted && c != '"' && !is_digit(c)) text += c;
  }
  return collapse(text);
}

std::string short_id(std::string_view text) {
  return sha256(text).substr(0, 8);
}

std::string let_in(const Trials& members) {
  Strings verbs;
  for (const char* method : {"GET", "PUT", "DELETE"}) {
    const auto uses = [&](const Trial* trial) {
      return (trial->method() == "HEAD" ? "GET" : trial->method()) == method;
    };
    if (std::ranges::any_of(members, uses))
      verbs.emplace_back(method[0] == 'G' ? "read" : method[0] == 'P' ? "write" : "delete");
  }
  const char* how =
      all(members, [](const Trial& trial) { return trial.step->respelt; }) ? ", by spelling the URI otherwise"
      : all(members, [](const Trial& trial) { return trial.step->on_node; }) ? ", by node selector"
                                                                             : "";
  if (members[0]->step->head.identity.empty())
    return fmt::format("A client without valid credentials can {} documents{}", listed(verbs), how);
  return fmt::format("A user can {} documents without the right to{}", listed(verbs), how);
}

std::string lost(const Trials& members) {
  const Trial& first = *members[0];
  if (!first.step->on_node) {
    return first.method() == "DELETE" ? "An accepted DELETE can leave the document in place"
                                      : "An accepted document can come back changed, or not at all";
  }
  Strings methods;
  for (const Trial* trial : members) add_once(methods, trial->method());
  return fmt::format("An accepted node {} can leave the document otherwise than was asked",
                     alternatives(methods));
}

bool is_gone(const Trial& trial) {
  const auto* after = std::get_if<Response>(&trial.result->exchanges.back().reply);
  return after != nullptr && after->status == 404;
}

std::string unanswered(const Trials& members) {
  const Trial& first = *members[0];
  if (first.method() != "PUT" &&
      all(members, [&](const Trial& trial) { return trial.method() == first.method(); }))
    return fmt::format("A {} request can go unanswered", first.method());
  if (all(members, [](const Trial& trial) { return trial.has_header("Transfer-Encoding"); }))
    return "A request with a chunked body can go unanswered";
  return first.result->timed_out() ? "Some requests get no answer in time" : "Some requests get no answer";
}

// One way to put a failure with others. Failures with the same key go together.
struct Way {
  std::string key;
  std::function<std::string(const Trials&)> title;
  std::function<std::string(const Trials&)> id{};  // the key, unless this is set
};

class Ways {
 public:
  Ways(const std::vector<Trial>& evidence, const Suite& suite)
      : evidence_(evidence),
        suite_(suite),
        small_ones_are_lost_(std::ranges::any_of(evidence, [](const Trial& trial) {
          return trial.symptom == Symptom::lost && trial.step->repeated.count == 0;
        })) {}

  // Where the harm is great, the symptom is the cause, whichever requirement brought it out.
  std::optional<Way> by_symptom(const Trial& trial) const {
    switch (trial.symptom) {
      case Symptom::stranger:
        return Way{trial.step->head.identity.empty() ? "access/anonymous" : "access/user", let_in};
      case Symptom::stored_anyway:
        if (trial.method() == "PUT" && is_gone(trial))
          return constant("gone-on-refusal", "A refused PUT can remove the stored document");
        return Way{"stored-anyway", [](const Trials& members) {
                     return all(members,
                                [](const Trial& one) { return one.method() == "PUT" && !one.step->on_node; })
                                ? "A refused document is stored all the same"
                                : "A refused write takes effect all the same";
                   }};
      case Symptom::raced: return constant("raced", "Simultaneous writes can overwrite each other");
      case Symptom::disturbed: return constant("disturbed", "Two documents of one user disturb each other");
      case Symptom::lost:
        if (trial.step->repeated.count > 0 && !small_ones_are_lost_)
          return constant("lost/large", "A large document or a long text can come back changed");
        return Way{trial.step->on_node          ? "lost/node"
                   : trial.method() == "DELETE" ? "lost/delete"
                                                : "lost/document",
                   lost};
      case Symptom::silence:
        return Way{trial.result->timed_out() ? "no-answer/timeout" : "no-answer/closed", unanswered};
      default: return std::nullopt;
    }
  }

  // The earlier of two that cover as much is taken.
  std::vector<Way> of(const Trial& trial) const {
    if (auto way = by_symptom(trial)) return {std::move(*way)};
    if (auto way = by_header(trial); way && way->key == "etag/missing") return {std::move(*way)};
    if (trial.item().is_control() && trial.symptom == Symptom::refused) return {refused_start(trial)};
    std::vector<Way> ways = {by_requirement(*trial.item().requirement)};
    const auto broken = std::ranges::find(suite_.requirements, trial.flaw->requirement, &Requirement::id);
    // "Valid against the schema" would gather faults that have nothing else in common.
    if (broken != suite_.requirements.end() && trial.flaw->kind != Flaw::Kind::schema &&
        broken->summary != trial.item().requirement->summary)
      ways.push_back(by_requirement(*broken));
    if (trial.symptom == Symptom::accepted && !trial.flaw->subject.empty())
      ways.push_back(constant("accepted/" + trial.flaw->subject,
                              "Documents with a fault in " + trial.flaw->subject + " get in"));
    if (trial.symptom == Symptom::accepted && trial.flaw->kind == Flaw::Kind::schema &&
        (trial.flaw->rule == "misplaced" || trial.flaw->rule == "other")) {
      ways.push_back(constant("accepted/" + trial.flaw->rule,
                              trial.flaw->rule == "other"
                                  ? "Documents get in that have content where the schema allows none"
                                  : "Documents get in that have an element out of its place"));
    }
    if (trial.symptom == Symptom::accepted && trial.step->elsewhere)
      ways.push_back(
          constant("accepted/elsewhere", "Writes get in at URIs where the document does not belong"));
    if (auto way = by_answer(trial))
      ways.insert(trial.wanted_status == 304 ? ways.begin() : ways.end(), std::move(*way));
    if (auto way = by_header(trial)) ways.insert(ways.begin(), std::move(*way));
    return ways;
  }

 private:
  static Way constant(std::string key, std::string title) {
    return {std::move(key), [text = std::move(title)](const Trials&) { return text; }};
  }

  static Way refused_start(const Trial& trial) {
    const bool read_only = contains(trial.result->message, "read-only");
    return {read_only ? "read-only" : "start-refused", [read_only](const Trials& members) {
              Strings titles;
              for (const Trial* member : members) add_once(titles, member->type().title);
              const std::string types =
                  titles.size() > 2 ? counted(titles.size(), "document type") : "the " + listed(titles);
              return read_only
                         ? fmt::format("The server keeps {} read-only, and the configuration does not say so",
                                       types)
                         : fmt::format("A valid starting document is refused for {}", types);
            }};
  }

  static std::optional<Way> by_header(const Trial& trial) {
    constexpr std::array<std::array<const char*, 3>, 4> kFaults = {{
        {"there is no ETag*", "etag/missing", "Some answers lack an ETag"},
        {"the ETag * is not in double quotes", "etag/unquoted", "Some ETags lack their quotes"},
        {"the ETag is still *", "etag/unchanged", "The ETag can stay the same when the document changes"},
        {"the Content-Type is *", "content-type", "Some answers have the wrong Content-Type"},
    }};
    for (const auto& [pattern, id, title] : kFaults) {
      if (trial.symptom == Symptom::content && glob_matches(pattern, trial.result->message))
        return constant(id, title);
    }
    return std::nullopt;
  }

  static std::optional<Way> by_answer(const Trial& trial) {
    const std::string& message = trial.result->message;
    if (trial.symptom == Symptom::report || trial.symptom == Symptom::content) {
      const std::string words = gist(message);
      const char* what = trial.symptom == Symptom::report ? "refusals" : "answers";
      return Way{fmt::format("{}/{}", what, short_id(words)), [what, words](const Trials& members) {
                   const std::string& first = members[0]->result->message;
                   if (all(members, [&](const Trial& one) { return one.result->message == first; }))
                     return fmt::format("In some {}, {}", what, printable(first, kLongestQuotation));
                   return fmt::format("Some {} are wrong in the same way, such as that {}", what,
                                      printable(first, kLongestQuotation));
                 }};
    }
    if (trial.symptom == Symptom::refused) {
      // A phrase tells one check from another. Other bodies may differ for one cause.
      const std::string answer = trial.status == 409 ? trial.result->actual : std::to_string(trial.status);
      const char* what = trial.step->on_node ? "requests for nodes" : "requests";
      return constant("refused/" + short_id(gist(what + answer) + std::to_string(trial.status) +
                                            (contains(answer, " with ") ? "" : answer)),
                      fmt::format("Some valid {} are refused with {}", what,
                                  printable(answer.substr(0, answer.find(" with ")), kLongestQuotation)));
    }
    const int wanted =
        trial.step->expect[0].statuses.empty() ? trial.wanted_status : trial.step->expect[0].statuses[0];
    // Accepting what has to be refused is a fault of each check by itself.
    if (wanted == 0 || (trial.symptom == Symptom::accepted && wanted == 409)) return std::nullopt;
    if (wanted == 304 && trial.status == 200)
      return constant("no-304", "A GET with the current ETag in If-None-Match can get 200, not 304");
    return constant(fmt::format("some-status/{}-for-{}", trial.status, wanted),
                    fmt::format("Some {} have status {}, not {}", wanted == 409 ? "refusals" : "answers",
                                trial.status, wanted));
  }

  // Sibling clauses state many requirements in the same words, and one piece of code tends to serve them all.
  Way by_requirement(const Requirement& requirement) const {
    return {"requirement/" + requirement.summary,
            [this, &requirement](const Trials& members) { return unmet(requirement, members); },
            [this, &requirement](const Trials&) {
              const auto first =
                  std::ranges::find(suite_.requirements, requirement.summary, &Requirement::summary);
              return "requirement/" + first->id;
            }};
  }

  std::string unmet(const Requirement& requirement, const Trials& members) const {
    if (!all(members, [](const Trial& trial) { return trial.symptom == Symptom::accepted; }))
      return "Not met: " + requirement.summary;
    const std::string& subject = members[0]->flaw->subject;
    const bool one_place =
        !subject.empty() && all(members, [&](const Trial& trial) { return trial.flaw->subject == subject; });
    const bool elsewhere = std::ranges::any_of(evidence_, [&](const Trial& trial) {
      return trial.item().requirement->summary == requirement.summary &&
             trial.answer == Trial::Answer::refusal;
    });
    if (!elsewhere) return "Not enforced: " + requirement.summary;
    return fmt::format("Not always enforced{}: {}", one_place ? " for " + subject : "", requirement.summary);
  }

  const std::vector<Trial>& evidence_;
  const Suite& suite_;
  bool small_ones_are_lost_;  // so size is not the reason
};

struct Candidate {
  Way way;
  std::size_t rank = 0;
  Trials members{};
};

}  // namespace

std::vector<Grouping> group_failures(const Trials& failures, const std::vector<Trial>& evidence,
                                     const Suite& suite) {
  const Ways ways(evidence, suite);
  std::map<std::string, Candidate> candidates;
  for (const Trial* trial : failures) {
    std::size_t rank = 0;
    for (Way& way : ways.of(*trial)) {
      const std::string key = way.key;
      Candidate& candidate = candidates.try_emplace(key, Candidate{std::move(way), rank}).first->second;
      candidate.rank = std::min(candidate.rank, rank++);
      candidate.members.push_back(trial);
    }
  }
  std::vector<Grouping> groups;
  while (!candidates.empty()) {
    const auto best = std::ranges::max_element(candidates, {}, [](const auto& entry) {
      return std::pair(entry.second.members.size(), -static_cast<int>(entry.second.rank));
    });
    const Candidate chosen = std::move(best->second);
    candidates.erase(best);
    groups.push_back({chosen.way.id ? chosen.way.id(chosen.members) : chosen.way.key,
                      chosen.way.title(chosen.members), chosen.members});
    const std::set<const Trial*> taken(chosen.members.begin(), chosen.members.end());
    for (auto& [key, candidate] : candidates)
      std::erase_if(candidate.members, [&](const Trial* trial) { return taken.contains(trial); });
    std::erase_if(candidates, [](const auto& entry) { return entry.second.members.empty(); });
  }
  return groups;
}

}  // namespace cmscheck
