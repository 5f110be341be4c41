// Runs cases against one adapter, one after another.
//
// Each case stands alone, but the session remembers what the target is known to hold, and so sets a document
// up only when a case needs it and it is not there.
#pragma once

#include <cmscheck/adapter.hpp>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "harness/guard/trace.hpp"
#include "harness/run/grade.hpp"
#include "harness/run/served.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

// How the message of a case begins that found no document to judge.
inline constexpr std::string_view kNothingServed = "the server holds no document at ";
// The message of a case whose condition no weak entity tag can satisfy.
inline constexpr std::string_view kWeakEtags =
    "the target's ETags are weak, so it need not honour this condition";

struct Exchange {
  enum class Role { set_up, test, check };
  Role role = Role::test;
  Request request;
  Reply reply;
  std::size_t whole_size = 0;  // of the response's body, if only its start is kept
};

struct CaseResult {
  const Case* item = nullptr;
  Mark mark = Mark::pass;
  std::string expected{};
  std::string actual{};
  std::string message{};
  // Where the answer at fault came: at which step, and whether to the GET after it.
  std::size_t step = 0;
  bool at_check = false;
  bool overlapped = false;            // it came when the steps were sent at once
  bool all_stale = false;             // and each of them was refused for its condition
  bool disturbed = false;             // a write to one document of the user changed another
  bool given_away = false;            // a refusal carried the document
  bool unanswered = false;            // a request got no response
  bool turned_away = false;           // by 401, 429 or a gateway, which says nothing of the CMS
  std::vector<Exchange> exchanges{};  // kept on warn, fail and error
  std::string known_failure{};        // the reason, if it is on the list
  bool flaky = false;
  double seconds = 0;
  std::vector<Resend> resends{};

  bool timed_out() const;
  // Turns a warning into a failure.
  void make_strict();
};

// Whether a case can follow any other on the same document without the start being stored again.
bool needs_no_start(const Case& item);

class Link;

class Session {
 public:
  Session(const Suite& suite, Adapter& adapter) : suite_(suite), adapter_(adapter) {}
  // Through a link, each case also has its writes to wrong URIs undone.
  Session(const Suite& suite, Link& link);

  CaseResult run(const Case& item);

 private:
  // What a URI held at the last GET.
  struct Held {
    bool present = false;
    std::string body;
    std::string etag;
    const Start* start = nullptr;  // if it is that document, unchanged
  };

  const Response* send(Exchange::Role role, Request request);
  const Response* fetch(Exchange::Role role, const Start& start);
  void conclude(Mark mark, std::string expected, std::string message);

  bool is_private(const Exchange& exchange) const;
  bool gives_the_document_away(const Step& step, const Response& refusal) const;
  bool take_step(const Case& item, const Step& step);
  std::optional<Request> with_etags(const Step& step);
  void check_accepted(const Start& start, const Step& step, Mark if_changed);
  void check_refused(const Start& start, const Step& step, const Held& before);
  void take_steps(const Case& item);
  CaseResult run_once(const Case& item);

  // In session_start.cpp.
  bool judge_obstacle();
  std::string diagnose(const Start& start, const Response& refusal);
  bool set_up(const Case& item);
  bool store(const Start& start);
  bool remove(const Start& start);
  void verify_start(const Case& item);

  // In session_path.cpp.
  void unlearn(const Case& item, bool was_stored);
  void acquit_if_not_the_cms(CaseResult& result);

  // In session_together.cpp.
  void check_second(const Start& start, const Step& step, bool accepted);
  void race(const Case& item);
  bool judge_race(const Case& item, const std::vector<Request>& writes, const std::vector<Reply>& replies);

  // In session_served.cpp.
  void run_on_served(const Case& item);
  bool look(const Case& item);
  bool choose_node(const Step& step, Request& request);
  Grade judge_served(const Step& step, const Response& response, Grade so_far) const;
  Grade judge_respelt_read(const Step& step, const std::string& body);

  const Suite& suite_;
  Adapter& adapter_;
  Link* link_ = nullptr;
  std::map<std::string, Held> held_;              // by URI; no entry if it is not known
  std::map<const Start*, std::string> controls_;  // empty if the document was taken, else what went wrong
  std::map<const Start*, std::string> returned_;  // what GET gave after it was stored
  std::set<const DocumentType*> read_only_;       // seen to be so, though not declared
  std::map<std::string, Response> served_;        // by URI: the answer to the first GET
  std::optional<PickedNode> picked_;
  std::string second_uri_;             // empty until the case has stored a second document
  std::optional<std::string> second_;  // what has to be there
  bool may_assume_ = true;
  bool start_assumed_ = false;  // in the case in hand
  ReportMemory reports_;
  CaseResult result_;
  std::string etag_;
  std::string first_etag_;
};

}  // namespace cmscheck
