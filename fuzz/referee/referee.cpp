#include "fuzz/referee/referee.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "common/support/error.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/uri.hpp"
#include "fuzz/mutator/random.hpp"
#include "fuzz/mutator/references.hpp"
#include "fuzz/referee/state.hpp"
#include "fuzz/referee/verdicts.hpp"
#include "harness/adapters/reply.hpp"
#include "harness/reference/nodes.hpp"
#include "oracles/disputes.hpp"

namespace cmscheck::fuzz {
namespace {

using Kind = Fault::Kind;

// "409 constraint-failure: semantic error". With `gist`, as a class of answers.
std::string describe(const Response& response, bool gist) {
  std::string text = std::to_string(response.status);
  if (response.status != 409)
    return gist || is_success(response.status) || response.body.empty() ? text
                                                                        : text + ' ' + quote(response.body);
  const Tree report(response.body);
  const Element* error = report.root() == nullptr ? nullptr : report.root()->first_child;
  if (error == nullptr) return text;
  text += ' ' + printable(error->name, 40);
  const auto phrase = error->attribute("", "phrase");
  return phrase ? text + ": " + (gist ? gist_of(phrase->value) : printable(phrase->value, 200)) : text;
}

// HTTP lets a server turn away what is too large or too frequent for it, whatever the content.
bool is_about_load(int status) {
  return status == 408 || status == 413 || status == 414 || status == 429 || status == 431;
}

// A node request in a form on which RFC 4825 leaves a server no choice.
bool is_orthodox(const Step& step, const XcapUri& uri) {
  if (step.target != node_uri("", uri.node.value_or(""), uri.query)) return false;
  for (const std::string& part : split(uri.query, ')')) {
    if (!part.empty() &&
        (!part.starts_with("xmlns(") || !is_word(part.substr(6), "-._:/=") || part.back() == '='))
      return false;
  }
  if (contains(uri.node.value_or(""), "[0")) return false;
  if (step.method != "PUT") return true;
  // In an attribute's value the reference is resolved before the oracle could see it.
  if (find_awkward_reference(step.body) != std::string_view::npos) return false;
  if (!step.body.starts_with('<')) return trim(step.body).size() == step.body.size();
  const Markup content(step.body);
  return content.document().first_child() == content.document().last_child();
}

bool is_wrong_refusal(const Verdict& verdict, int status) {
  if (!is_client_error(status) || is_about_load(status)) return false;
  // A rule that cmscheck does not know can excuse a refusal of the content, but not of the URI or media type.
  const bool about_address = status == 403 || status == 404 || status == 405 || status == 415;
  return verdict.must_accept() || (about_address && verdict.violations.empty() && verdict.doubts.empty());
}

bool is_read_back(const Step& step) {
  return step.method == "GET" && step.target.empty() && step.headers.empty();
}

class Referee {
 public:
  Referee(Adapter& cms, const Script& script, const Deployment& deployment, const Kinds& only,
          const Aids& aids)
      : cms_(cms),
        script_(script),
        type_(*script.type),
        deployment_(deployment),
        only_(only),
        aids_(aids),
        context_(deployment.context(type_)) {}

  bool clear() {
    const auto response = send({"DELETE"});
    outcome.in_clearing = !response;
    cleared_ = response && (is_success(response->status) || response->status == 404);
    return response.has_value();
  }

  // False once the target has failed to answer.
  bool play(const Step& step) {
    if (std::exchange(just_read_, false) && is_read_back(step)) return true;
    const auto response = send(step);
    if (!response) return false;
    outcome.features.push_back(hash_of(
        fmt::format("{} {} {} {}", type_.name, step.method, step.on_node(), describe(*response, true))));
    if (!is_write(step.method)) return true;
    if (!only_.need_oracle()) return read_back();
    const bool accepted = is_success(response->status);
    const Held intended = step.puts_document() ? step.body : step.on_node() ? result_of(step) : std::nullopt;
    const bool valid = intended && judge_answer(step, *intended, *response);

    const Held before = std::move(stored_);
    const bool known_before = known_;
    if (!read_back()) return false;
    if (accepted)
      whole_ = intended && stored_ &&
               (is_same_markup(*intended, *stored_) || count_elements(*intended) <= count_elements(*stored_));
    // Without a verdict on the request there is still one on what it left behind.
    if (stored_ && stored_ != before && !step.elsewhere() && !(accepted && intended)) judge_stored(*response);
    if (!known_ || step.elsewhere() || !only_.has(Kind::wrong_state)) return true;
    if (accepted) judge_effect(step, response->status, intended, valid);
    if (!is_client_error(response->status)) return true;
    if (!known_before) return judge_first_refusal(response->status);
    report(changed_by_refusal(response->status, before, stored_, type_));
    return true;
  }

  Outcome outcome;

 private:
  static std::size_t count_elements(std::string_view document) { return Tree(document).elements().size(); }

  void report(std::optional<Fault> fault) {
    if (fault && (!outcome.fault || fault->kind < outcome.fault->kind)) outcome.fault = std::move(fault);
  }

  std::optional<Response> fail(const Step& step, Fault fault) {
    fault.at_write = is_write(step.method);
    if (fault.is_silence() || only_.has(fault.kind) || !outcome.fault) outcome.fault = std::move(fault);
    return std::nullopt;
  }

  // The input knows the listener only by a name under .invalid.
  Reply exchange(const Step& step) {
    Request request = request_for(step, uri_, mime_);
    if (!aids_.listener.empty() && contains(request.body, kCanaryUrl)) {
      listener_ = aids_.listener + mark_of(script_) + '/';
      request.body = replace_all(request.body, kCanaryUrl, listener_);
    }
    Reply reply = cms_.send(request);
    if (auto* response = std::get_if<Response>(&reply); response != nullptr && !listener_.empty())
      response->body = replace_all(response->body, listener_, kCanaryUrl);
    return reply;
  }

  std::optional<Response> send(const Step& step) {
    Reply reply = exchange(step);
    const char* expected = "a 2xx or 4xx response";
    if (const auto* none = std::get_if<NoResponse>(&reply)) {
      if (none->kind == NoResponse::Kind::unreachable) throw Error(none->cause);
      return fail(step, {none->kind == NoResponse::Kind::timeout ? Kind::hang : Kind::crash,
                         std::string(name_of(none->kind)), expected,
                         none->cause.substr(0, none->cause.find_first_of(";\n")), none->cause});
    }
    auto& response = std::get<Response>(reply);
    if (response.status == 401 && !step.elsewhere())
      throw Error("the target answers 401; check the `credentials` in the configuration");
    // Only a plugin in this process can say so; the other adapters call it malformed themselves.
    if (response.status < 200) {
      return fail(step, {Kind::crash, std::string(name_of(NoResponse::Kind::malformed)), expected,
                         "a response without a final status"});
    }
    // The `http-latitude` reading only warns of it.
    const bool declines_head = step.method == "HEAD" && response.status == 501;
    if (response.status < 500 || declines_head) return std::move(response);
    return fail(step,
                {Kind::server_error,
                 fmt::format("{} to {}{}", response.status, step.method, step.on_node() ? " of a node" : ""),
                 expected, describe(response, false), response.body.substr(0, 4000)});
  }

  bool read_back() {
    auto response = send({"GET"});
    just_read_ = true;
    known_ = response && (response->status == 200 || response->status == 404);
    stored_ = response && response->status == 200 ? std::optional(std::move(response->body)) : std::nullopt;
    return response.has_value();
  }

  void judge_effect(const Step& step, int status, const Held& intended, bool valid) {
    const auto latitude = aids_.latitudes.find(type_.name);
    if (latitude == aids_.latitudes.end()) return;
    // A server that serves the document elsewhere need not show it where it is written.
    if (const auto address = deployment_.address(type_); address.read_path != address.path) return;
    // Some servers make up a document where none is stored, and then never say that they have created one.
    may_be_absent_ = may_be_absent_ || (step.puts_document() && status == 201);
    const bool deletes = step.method == "DELETE" && step.target.empty();
    if (deletes ? may_be_absent_ && stored_ == written_ : valid && !find_header(step.headers, "Content-Type"))
      report(read_back_otherwise(step, status, intended, stored_, type_, latitude->second));
    if (!deletes) written_ = stored_;
  }

  // Nothing was read before this write. What is there now is its doing only if a DELETE leaves no document.
  bool judge_first_refusal(int status) {
    if (!stored_ || !cleared_) return true;
    const Held after = stored_;
    if (!send({"DELETE"}) || !read_back()) return false;
    if (known_ && !stored_) report(changed_by_refusal(status, std::nullopt, after, type_));
    return true;
  }

  // The document that a node write asks for, where that is beyond doubt.
  std::optional<std::string> result_of(const Step& step) const {
    const auto uri = parse_uri(step.target);
    if (!stored_ || !whole_ || !uri || !uri->node || !is_orthodox(step, *uri)) return std::nullopt;
    const auto parsed = parse_selector(*uri->node, uri->query, type_.ns);
    const auto* selector = std::get_if<Selector>(&parsed);
    if (selector == nullptr || selector->namespaces || find_header(step.headers, "Content-Type"))
      return std::nullopt;
    if (!verdict_on(*stored_, *deployment_.edition, context_).must_accept()) return std::nullopt;
    NodeWrite write =
        step.method == "PUT" ? put_node(*stored_, *selector, step.body) : delete_node(*stored_, *selector);
    auto* edited = std::get_if<Edited>(&write);
    return edited == nullptr ? std::nullopt : std::optional(std::move(edited->document));
  }

  // Returns whether nothing is known against the document.
  bool judge_answer(const Step& step, const std::string& document, const Response& response) {
    const Verdict& verdict = verdict_on(document, *deployment_.edition, context_);
    if (!std::exchange(judged_any_, true)) {
      outcome.well_formed = verdict.well_formed;
      outcome.schema_valid = verdict.schema_valid;
    }
    outcome.note(verdict);
    if (is_success(response.status) && verdict.must_refuse()) {
      report_invalid(verdict, document, response, "");
    } else if (only_.has(Kind::valid_refused) && is_wrong_refusal(verdict, response.status) &&
               step.headers.empty()) {
      report(Fault{.kind = Kind::valid_refused,
                   .answer = describe(response, true),
                   .expected = "accepted: the document is valid under every reading",
                   .actual = describe(response, false),
                   .detail = response.status == 409 ? "" : response.body.substr(0, 4000),
                   .judged = document,
                   .status = response.status,
                   .at_write = true});
    }
    return verdict.schema_valid && verdict.violations.empty() && verdict.doubts.empty();
  }

  void judge_stored(const Response& response) {
    const Verdict& verdict = verdict_on(*stored_, *deployment_.edition, context_);
    if (verdict.must_refuse())
      report_invalid(verdict, *stored_, response, ", and a GET then returns the invalid document");
  }

  void report_invalid(const Verdict& verdict, const std::string& document, const Response& response,
                      std::string_view sequel) {
    if (!only_.has(Kind::invalid_accepted)) return;
    // A DOCTYPE is open, and a server that skips the DTD sees other content than the oracle did.
    if (std::ranges::count(verdict.doubts, "doctype", &Violation::reading) > 0) return;
    const Violation& first = *std::ranges::find(verdict.violations, Force::binding, &Violation::force);
    report(Fault{.kind = Kind::invalid_accepted,
                 .answer = is_success(response.status) ? "accepted" : "refused but stored",
                 .expected = "refused: " + first.message,
                 .actual = describe(response, false).append(sequel),
                 .judged = document,
                 .rule = first.rule,
                 .requirement = first.requirement,
                 .value = first.value,
                 .violations = verdict.violations.size(),
                 .status = response.status,
                 .at_write = sequel.empty()});
  }

  Adapter& cms_;
  const Script& script_;
  const DocumentType& type_;
  const Deployment& deployment_;
  const Kinds& only_;
  const Aids& aids_;
  Context context_;
  std::string uri_ = deployment_.uri(type_);
  std::string mime_ = deployment_.address(type_).mime;
  std::string listener_;  // with this input's mark, once it has been sent
  Held stored_;           // as the last GET returned it
  Held written_;          // the same, after the last accepted PUT or node write
  bool known_ = false;    // that GET said whether there is a document
  bool whole_ = false;    // the server withholds none of it, so positions in it can be trusted
  bool cleared_ = true;
  bool may_be_absent_ = false;
  bool just_read_ = false;
  bool judged_any_ = false;
};

}  // namespace

bool is_sent(const Step& step, const Strings& without, Store store) {
  if (has(without, "node-operations") && contains(replace_all(lower(step.target), "%7e", "~"), "~~"))
    return false;
  if (has(without, "xcap-caps") && step.target.starts_with("xcap-caps/")) return false;
  return store == Store::disposable || !step.elsewhere() || !is_write(step.method);
}

Outcome referee(Adapter& cms, const Script& script, const Deployment& deployment, const Strings& without,
                Store store, const Kinds& only, const Aids& aids) {
  if (!deployment.is_on(*script.type) || has(without, script.type->name)) return {};
  Referee match(cms, script, deployment, only, aids);
  bool going = store == Store::disposable || match.clear();
  for (const Step& step : script.steps) {
    if (going && is_sent(step, without, store)) going = match.play(step);
  }
  return std::move(match.outcome);
}

Script with_read_backs(Script script, const Fault& fault) {
  std::vector<Step>& steps = script.steps;
  // From the end, where the one that matters most is.
  for (std::size_t at = steps.size(); at > 0 && steps.size() < kMostSteps; --at) {
    const bool lacks_one = at == steps.size() ? !fault.at_write : !is_read_back(steps[at]);
    if (is_write(steps[at - 1].method) && lacks_one)
      steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(at), Step{"GET"});
  }
  return script;
}

std::string mark_of(const Script& script) {
  std::uint64_t hash = 0;
  for (const Step& step : script.steps) hash = hash * 31 + hash_of(step.method + step.target + step.body);
  return fmt::format("{:016x}", hash);
}

std::string gist_of(std::string_view message) {
  constexpr std::size_t kMostWords = 7;
  Strings words;
  bool quoted = false;
  for (std::string word : split(collapse(message.substr(0, 300)), ' ')) {
    const bool was_quoted = quoted;
    quoted = quoted != (std::ranges::count_if(word, [](char c) { return c == '"' || c == '\''; }) % 2 == 1);
    if (word.ends_with(':') || word.ends_with(',') || word.ends_with(';')) word.pop_back();
    if (!was_quoted && word.size() < 16 && made_of(word, is_letter) && words.size() < kMostWords)
      words.push_back(word);
  }
  return join(words, " ");
}

}  // namespace cmscheck::fuzz
