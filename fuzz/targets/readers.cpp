// The readers of what a target sends back. An input that starts with `{` is a child's output, one that starts
// with `HTTP/` is the head of a response, and any other is a body.
#include <memory>

#include "common/support/error.hpp"
#include "fuzz/mutator/spelling.hpp"
#include "fuzz/targets/targets.hpp"
#include "harness/adapters/child_protocol.hpp"
#include "harness/adapters/http.hpp"
#include "harness/run/checks.hpp"
#include "harness/run/grade.hpp"
#include "harness/run/round_trip.hpp"

namespace cmscheck::fuzz {
namespace {

// What is made of a child's output when it arrives in pieces of that size.
std::string read_child(std::string_view output, std::size_t piece) {
  std::string account;
  std::string buffer;
  bool greeted = !output.starts_with("{\"protocol\"");
  try {
    for (std::size_t at = 0; at < output.size(); at += piece) {
      buffer += output.substr(at, piece);
      greeted = greeted || take_greeting(buffer);
      while (const auto response = greeted ? take_response(buffer) : std::nullopt) {
        require(response->status >= 200 && response->status <= 599,
                "a child's status is a final HTTP status");
        account += describe(*response) + response->body;
      }
    }
  } catch (const Error& error) {
    require(is_printable(error.what()), "a protocol error is printable", error.what());
    account += "error";
  }
  return account;
}

void check_message(const std::string& message) {
  require(is_printable(message), "what is said of a response is printable", message);
}

void read_head(std::string_view head) {
  Response response{200};
  for (const std::string& line : split(head, '\n')) add_header_line(response.headers, line + '\n');
  check_message(failed_check(response, {.type = std::string(kElementType)}, ""));
  check_message(failed_check(response, {.etag = "changed"}, "\"1\""));
  check_message(failed_check(response, {.headers = {{"Allow", "GET"}}}, ""));
}

void read_body(const std::string& body, const DocumentMutator& mutator) {
  const DocumentType& type = mutator.builder().document();
  if (contains(body, type.ns)) {
    Random random(1);
    const Start start{.type = &type, .text = render_document(mutator.builder().make_document(random)).bytes};
    check_message(difference(start.text, body, start));
    return;
  }
  const Response response{409, {{"Content-Type", std::string(kErrorType)}}, body};
  const Report report = read_report(response);
  require(report.conflict.has_value() == report.fault.empty(), "a 409 has a report or a reason why not");
  check_message(describe(response));
  const cmscheck::Outcome refusal{cmscheck::Outcome::Kind::refuse, {"semantic error"}, {"<TAC>"}};
  const Grade graded = grade(response, {refusal}, {});
  require(graded.mark == Mark::fail || report.conflict, "without a report a named refusal fails",
          graded.message);
  check_message(graded.message);
  check_message(failed_check(response, {.xml = "<a b='c'>d</a>"}, ""));
  check_message(failed_check(response, {.attribute = "c"}, ""));
  check_message(failed_check(response, {.valid = "xcap-caps"}, ""));
}

}  // namespace

Subject readers_target(const Deployments& deployments) {
  const auto mutators = std::make_shared<std::deque<DocumentMutator>>(mutators_for(deployments));
  const auto run = [mutators](std::string_view input) {
    if (input.starts_with('{')) {
      require(read_child(input, input.size()) == read_child(input, input.size() / 7 + 1),
              "how a child's output is cut up does not matter");
    } else if (input.starts_with("HTTP/")) {
      read_head(input);
    } else {
      read_body(std::string(input), mutator_of(*mutators, input));
    }
    return Outcome{};
  };
  const auto mutate = [mutators](std::string_view input, Random& random) {
    const DocumentMutator& mutator = mutator_of(*mutators, input);
    if (contains(input, mutator.builder().document().ns)) return mutator.mutate(input, random);
    if (!input.starts_with('<'))
      return random.percent(80) ? mutate_with_engine(std::string(input), random)
                                : mutate_bytes(std::string(input), http_tokens(), random);
    return random.percent(40) ? respell(input, std::nullopt, random)
                              : mutator.damage(std::string(input), random);
  };
  return {run, mutate};
}

}  // namespace cmscheck::fuzz
