// What a run showed of a server, request by request: the material from which causes are worked out.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/results/cause.hpp"
#include "harness/run/session.hpp"

namespace cmscheck {

// What is wrong with the document that a step tries to store. The oracle supplies it. It only sorts the
// evidence, and changes no verdict.
struct Flaw {
  enum class Kind { none, bytes, encoding, root, schema, rule };

  Kind kind = Kind::none;
  bool schema_valid = false;
  std::string rule{};  // without its clause, so that sibling clauses share it
  std::string requirement{};
  std::string subject{};  // the name of the element or attribute, as `<name>` or `@name`
  std::string value{};
  const Rule* row = nullptr;  // where a rule table has it
};

// Judges each step's document once.
class Flaws {
 public:
  explicit Flaws(const Suite& suite) : suite_(suite) {}
  const Flaw& of(const Case& item, const Step& step);

 private:
  const Suite& suite_;
  std::map<const Step*, Flaw> known_;
};

// How an answer failed its case.
enum class Symptom {
  none,
  stranger,       // somebody without the right was let in
  stored_anyway,  // a write was refused and took effect
  lost,           // a write was accepted, and something else is stored
  raced,          // writes that were sent at once overwrote each other
  disturbed,      // a write to one document of a user changed another
  silence,        // no answer came
  accepted,
  refused,
  status,  // accepted or refused as it should be, with the wrong status
  report,  // the conflict report is wrong
  content  // the headers or the body are wrong
};

// One step of a case, and the answer to it.
struct Trial {
  enum class Answer { unknown, success, refusal };

  const CaseResult* result = nullptr;
  const Step* step = nullptr;
  const Flaw* flaw = nullptr;
  Answer wanted = Answer::unknown;
  Answer answer = Answer::unknown;
  int wanted_status = 0;  // 0 if several would do
  int status = 0;         // 0 if it is not known
  Symptom symptom = Symptom::none;
  const Response* response = nullptr;  // if the step failed

  bool failed() const { return symptom != Symptom::none; }
  bool succeeded() const { return answer == Answer::success; }
  const Case& item() const { return *result->item; }
  const DocumentType& type() const { return *item().start->type; }
  const std::string& method() const { return step->head.method; }
  bool has_header(std::string_view name) const { return find_header(step->head.headers, name).has_value(); }
  // An answer with that status could have passed, or only warned.
  bool tolerates(int other_status) const;
  // It is sent with the administrator's credentials.
  bool is_trusted() const;
  Harm harm() const;
};

// The steps of all cases that passed, warned or failed, up to the step that decided each.
std::vector<Trial> gather_trials(const std::vector<CaseResult>& results, Flaws& flaws);

}  // namespace cmscheck
