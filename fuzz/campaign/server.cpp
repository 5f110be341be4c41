#include "fuzz/campaign/server.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "common/support/error.hpp"
#include "common/support/interrupt.hpp"
#include "common/xcap/message.hpp"
#include "harness/adapters/http.hpp"
#include "harness/guard/signs.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr double kStartSeconds = 60;
constexpr double kExitSeconds = 5;

// The user's own options come last, and so win.
std::string options(const char* variable, std::string_view ours) {
  const char* theirs = std::getenv(variable);  // NOLINT(concurrency-mt-unsafe): nothing sets variables
  return fmt::format("{}=symbolize=0:{}:{}", variable, ours, theirs == nullptr ? "" : theirs);
}

Strings environment_for(Server::Unwinding unwinding, const Feedback& feedback) {
  // atexit=1 prints statistics, which show that the exit was one at which leaks are looked for.
  const std::string asan = fmt::format(
      "handle_abort=1:handle_sigill=1:print_legend=0:atexit=1:max_allocation_size_mb=2048:"
      "quarantine_size_mb=16:malloc_context_size=30:fast_unwind_on_malloc={:d}",
      unwinding == Server::Unwinding::quick);
  return {options("ASAN_OPTIONS", asan), options("UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1"),
          "PYTHONFAULTHANDLER=1", "PYTHONUNBUFFERED=1", feedback.variable()};
}

// A gateway answers for a server that is not there.
bool is_own_answer(const Reply& reply) {
  const auto* response = std::get_if<Response>(&reply);
  return response != nullptr && !is_gateway_error(response->status);
}

}  // namespace

struct Server::Line : Connected {
  explicit Line(Server& owner) : server(owner) {}
  Reply send(const Request& request) override { return server.send(request, last); }
  Passage passage() const override { return last; }

  Server& server;
  Passage last;
};

Server::Server(const Plan& plan) : plan_(plan) {}

// A server that saves its documents when it exits gets the chance to.
Server::~Server() {
  if (instance_) instance_->terminate(kExitSeconds);
}

std::unique_ptr<Adapter> Server::adapter() {
  return std::make_unique<Line>(*this);
}

bool Server::answers() {
  return is_own_answer(http_->send({"GET", "xcap-caps/global/index"}));
}

void Server::start(Unwinding unwinding) {
  if (instance_) return;
  // A new client, since what the last one learnt of connections and nonces is of a process that is gone.
  http_ = make_http_adapter(plan_.target);
  const std::string root = printable(plan_.target.location);
  // The last instance may still be on its way out.
  for (const Stopwatch watch; answers(); std::this_thread::sleep_for(std::chrono::milliseconds(20))) {
    if (starts_ == 0 || watch.seconds() > kExitSeconds) {
      throw Error(
          fmt::format("a server already answers at {}. Stop it or leave out --launch; the command has to "
                      "keep its server in "
                      "the foreground, and in its own process group",
                      root));
    }
  }
  instance_.emplace(plan_.launch, environment_for(unwinding, feedback_));
  ++starts_;
  for (const Stopwatch watch; !answers();) {
    const auto ending = instance_->ending(std::clamp(watch.seconds() / 20, 0.002, 0.2));
    // After an interrupt the server may still be needed, to put its documents back.
    if (!ending && watch.seconds() < kStartSeconds && !(interrupted() && starts_ == 1)) continue;
    const std::string output = symbolize(report_within(instance_->take_output()));
    instance_.reset();
    if (!ending && watch.seconds() < kStartSeconds) throw Error("interrupted");
    throw Error(
        fmt::format("the command of --launch {} at {}; it has to run the server in the foreground{}{}",
                    ending ? *ending + " before anything answered"
                           : fmt::format("gave no answer in {:.0f} s", watch.seconds()),
                    root, output.empty() ? "" : ". Its last output:\n", printable_lines(trim(output))));
  }
}

std::string Server::stop() {
  if (!instance_) return "";
  http_.reset();  // a server may wait for its connections to close
  instance_->take_output();
  instance_->terminate(kExitSeconds);
  std::string output = instance_->take_output();
  instance_.reset();
  return output;
}

NoResponse Server::bury(const Request& request) {
  const bool hung = instance_->condemned();
  const std::string ending = instance_->ending(kExitSeconds).value_or("stopped answering");
  const std::string report = symbolize(report_within(instance_->take_output(0.05)));
  instance_.reset();
  const std::string actual =
      hung ? fmt::format("none within {} s", plan_.target.timeout) : "the server " + ending;
  if (!incident_) {
    incident_ = {.kind = hung ? Fault::Kind::hang : Fault::Kind::crash,
                 .expected = "an answer",
                 .actual = actual,
                 .detail = report,
                 .at_write = is_write(request.method)};
  }
  return {hung ? NoResponse::Kind::timeout : NoResponse::Kind::dropped, actual};
}

Reply Server::send(const Request& request, Passage& passage) {
  passage = {};
  try {
    start();
  } catch (const Error& error) {
    return NoResponse{NoResponse::Kind::unreachable, error.what()};
  }
  instance_->begin_request(patience_ == Patience::full ? std::nullopt : std::optional(limits_));
  Reply reply = http_->send(request);
  const Effort effort = instance_->end_request();
  const Passage own = dynamic_cast<const Connected&>(*http_).passage();
  const auto* none = std::get_if<NoResponse>(&reply);
  if (none != nullptr && none->kind == NoResponse::Kind::timeout) instance_->condemn();
  if (instance_->condemned()) return bury(request);
  if (none == nullptr)
    limits_ = {std::max(limits_.busy, 3 * effort.busy), std::max(limits_.idle, 3 * effort.idle)};
  // A server that still answers has lost no more than a connection or a worker, which is the guard's matter.
  if (!is_own_answer(reply) && (instance_->ending() || !answers()) &&
      (none != nullptr || instance_->ending(0.2)))
    return bury(request);
  passage = own;
  return reply;
}

void Server::begin_input(Patience patience) {
  start();
  instance_->take_output();
  incident_.reset();
  feedback_.clear();
  patience_ = patience;
}

std::optional<Fault> Server::end_input(std::optional<Fault> seen) {
  const bool patient = std::exchange(patience_, Patience::full) == Patience::full;
  if (incident_) return std::exchange(incident_, std::nullopt);
  if (!instance_ || !seen || (seen->kind != Fault::Kind::crash && seen->kind != Fault::Kind::server_error))
    return seen;
  // Go, Java and Python mostly outlive an exception, and print it.
  const std::string report = symbolize(report_within(instance_->take_output(patient ? 0.1 : 0.005)));
  if (!stack_in(report).frames.empty()) seen->detail = report;
  return seen;
}

}  // namespace cmscheck::fuzz
