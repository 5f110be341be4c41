#include "fuzz/referee/referee.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "common/support/error.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/uri.hpp"
#include "fuzz/mutator/random.hpp"
#include "harness/adapters/reply.hpp"
#include "harness/reference/nodes.hpp"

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

class Referee {
 public:
  Referee(Adapter& cms, const DocumentType& type, const Deployment& deployment, const Kinds& only)
      : cms_(cms), type_(type), deployment_(deployment), only_(only), context_(deployment.context(type)) {}

  bool clear() { return send({"DELETE"}).has_value(); }

  // False once there is a fault.
  bool play(const Step& step) {
    const auto response = send(step);
    if (!response) return false;
    outcome.features.push_back(hash_of(
        fmt::format("{} {} {} {}", type_.name, step.method, step.on_node(), describe(*response, true))));
    if (!is_write(step.method)) return true;
    const bool accepted = is_success(response->status);
    if (!only_.need_oracle()) return !accepted || read_back();
    const std::optional<std::string> intended = step.puts_document() ? step.body
                                                : step.on_node()     ? result_of(step)
                                                                     : std::nullopt;
    if (intended) judge_answer(step, *intended, *response);
    if (outcome.fault) return false;
    if (!accepted && !stored_) return true;

    const std::optional<std::string> before = std::move(stored_);
    if (!read_back()) return false;
    if (accepted) whole_ = intended && stored_ && count_elements(*intended) <= count_elements(*stored_);
    // Without a verdict on the request there is still one on what it left behind.
    if (stored_ && stored_ != before && !step.elsewhere() && !(accepted && intended)) judge_stored(*response);
    return !outcome.fault;
  }

  Outcome outcome;

 private:
  static std::size_t count_elements(std::string_view document) { return Tree(document).elements().size(); }

  std::optional<Response> send(const Step& step) {
    Reply reply = cms_.send(request_for(step, type_, deployment_));
    const char* expected = "a 2xx or 4xx response";
    if (const auto* none = std::get_if<NoResponse>(&reply)) {
      if (none->kind == NoResponse::Kind::unreachable) throw Error(none->cause);
      outcome.fault = {none->kind == NoResponse::Kind::timeout ? Kind::hang : Kind::crash,
                       std::string(name_of(none->kind)), expected,
                       none->cause.substr(0, none->cause.find_first_of(";\n")), none->cause};
      return std::nullopt;
    }
    auto& response = std::get<Response>(reply);
    if (response.status == 401 && !step.elsewhere())
      throw Error("the target answers 401; check the `credentials` in the configuration");
    // Only a plugin in this process can say so; the other adapters call it malformed themselves.
    if (response.status < 200) {
      outcome.fault = {Kind::crash, std::string(name_of(NoResponse::Kind::malformed)), expected,
                       "a response without a final status"};
      return std::nullopt;
    }
    // The `http-latitude` reading only warns of it.
    const bool declines_head = step.method == "HEAD" && response.status == 501;
    if (response.status < 500 || declines_head) return std::move(response);
    outcome.fault = {
        Kind::server_error,
        fmt::format("{} to {}{}", response.status, step.method, step.on_node() ? " of a node" : ""), expected,
        describe(response, false), response.body.substr(0, 4000)};
    return std::nullopt;
  }

  bool read_back() {
    auto response = send({"GET"});
    stored_ = response && response->status == 200 ? std::optional(std::move(response->body)) : std::nullopt;
    return response.has_value();
  }

  // The document that a node write asks for, where that is beyond doubt.
  std::optional<std::string> result_of(const Step& step) const {
    const auto uri = parse_uri(step.target);
    if (!stored_ || !whole_ || !uri || !uri->node || !is_orthodox(step, *uri)) return std::nullopt;
    const auto parsed = parse_selector(*uri->node, uri->query, type_.ns);
    const auto* selector = std::get_if<Selector>(&parsed);
    if (selector == nullptr || selector->namespaces || find_header(step.headers, "Content-Type"))
      return std::nullopt;
    if (!judge(*stored_, *deployment_.edition, context_).must_accept()) return std::nullopt;
    NodeWrite write =
        step.method == "PUT" ? put_node(*stored_, *selector, step.body) : delete_node(*stored_, *selector);
    auto* edited = std::get_if<Edited>(&write);
    return edited == nullptr ? std::nullopt : std::optional(std::move(edited->document));
  }

  void judge_answer(const Step& step, const std::string& document, const Response& response) {
    const Verdict verdict = judge(document, *deployment_.edition, context_);
    if (!std::exchange(judged_any_, true)) {
      outcome.well_formed = verdict.well_formed;
      outcome.schema_valid = verdict.schema_valid;
    }
    outcome.note(verdict);
    if (is_success(response.status) && verdict.must_refuse()) {
      report_invalid(verdict, document, response, "");
    } else if (only_.has(Kind::valid_refused) && is_wrong_refusal(verdict, response.status) &&
               step.headers.empty()) {
      outcome.fault = {.kind = Kind::valid_refused,
                       .answer = describe(response, true),
                       .expected = "accepted: the document is valid under every reading",
                       .actual = describe(response, false),
                       .judged = document,
                       .status = response.status};
    }
  }

  void judge_stored(const Response& response) {
    const Verdict verdict = judge(*stored_, *deployment_.edition, context_);
    if (verdict.must_refuse())
      report_invalid(verdict, *stored_, response, ", and a GET then returns the invalid document");
  }

  void report_invalid(const Verdict& verdict, const std::string& document, const Response& response,
                      std::string_view sequel) {
    if (!only_.has(Kind::invalid_accepted)) return;
    // A DOCTYPE is open, and a server that skips the DTD sees other content than the oracle did.
    if (std::ranges::count(verdict.doubts, "doctype", &Violation::reading) > 0) return;
    const Violation& first = *std::ranges::find(verdict.violations, Force::binding, &Violation::force);
    outcome.fault = {.kind = Kind::invalid_accepted,
                     .answer = is_success(response.status) ? "accepted" : "refused but stored",
                     .expected = "refused: " + first.message,
                     .actual = describe(response, false).append(sequel),
                     .judged = document,
                     .rule = first.rule,
                     .requirement = first.requirement,
                     .value = first.value,
                     .violations = verdict.violations.size(),
                     .status = response.status};
  }

  Adapter& cms_;
  const DocumentType& type_;
  const Deployment& deployment_;
  const Kinds& only_;
  Context context_;
  std::optional<std::string> stored_;  // as the last GET returned it
  bool whole_ = false;                 // the server withholds none of it, so positions in it can be trusted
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
                Store store, const Kinds& only) {
  if (!deployment.is_on(*script.type) || has(without, script.type->name)) return {};
  Referee match(cms, *script.type, deployment, only);
  bool going = store == Store::disposable || match.clear();
  for (const Step& step : script.steps) {
    if (going && is_sent(step, without, store)) going = match.play(step);
  }
  return std::move(match.outcome);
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
