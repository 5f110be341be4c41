#include "fuzz/driver/supervisor.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <new>

#include "common/support/error.hpp"
#include "common/support/limits.hpp"
#include "fuzz/driver/caution.hpp"
#include "fuzz/driver/subject.hpp"

extern "C" __attribute__((weak)) void __sanitizer_print_stack_trace();

namespace cmscheck::fuzz {
namespace {

constexpr int kHungStatus = 70;

void on_timer(int /*number*/) {
  // Printing can wait for ever on a lock that the interrupted code holds, so the next signal ends it.
  static std::atomic<bool> printing = false;
  if (printing.exchange(true)) _exit(kHungStatus);
  alarm(2);
  if (__sanitizer_print_stack_trace != nullptr) __sanitizer_print_stack_trace();
  _exit(kHungStatus);
}

// 0 stops it.
void set_timer(decltype(ITIMER_REAL) which, double seconds) {
  const auto micros = static_cast<long>(seconds * 1e6);
  const itimerval timer{{}, {micros / 1'000'000, micros % 1'000'000}};
  setitimer(which, &timer, nullptr);
}

pid_t fork_or_throw() {
  const pid_t child = fork();
  if (child < 0) throw Error("cannot fork: " + system_error_text());
  return child;
}

// The copy would make the same mutations as the worker that died, had it not drawn more from libFuzzer's
// generator.
void shift_engine(std::size_t deaths) {
  Random unused(0);
  std::string scratch = "0";
  for (std::size_t count = 0; count < 2000 + deaths % 64 * 100; ++count) mutate_with_engine(scratch, unused);
}

bool has_outgrown_memory() {
  constexpr long kMostKibibytes = 2L << 20U;
  rusage usage{};
  return getrusage(RUSAGE_SELF, &usage) == 0 && usage.ru_maxrss > kMostKibibytes;
}

}  // namespace

// In memory that all the processes share.
struct Supervisor::Shared {
  std::atomic<pid_t> worker;
  std::atomic<bool> running;
  std::atomic<std::size_t> inputs, well_formed, schema_valid;
  Caution caution;
  std::size_t size;
  std::array<char, limits::kMebibyte> input;

  Event progress() const {
    return {"progress", std::to_string(inputs), std::to_string(well_formed), std::to_string(schema_valid)};
  }
};

void send_event(const Event& event) {
  Descriptor(dup(STDERR_FILENO)).write_all(encode_event(event));
}

Supervisor::Supervisor(std::function<Outcome(std::string_view)> run, double timeout)
    : run_(std::move(run)), timeout_(timeout) {
  void* memory = mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw Error("cannot map shared memory: " + system_error_text());
  shared_ = new (memory) Shared{};
  struct sigaction action {};
  action.sa_handler = on_timer;
  action.sa_flags = SA_NODEFER;
  sigaction(SIGALRM, &action, nullptr);
  sigaction(SIGPROF, &action, nullptr);
  send_event({"ready"});
}

Outcome Supervisor::run_watched(std::string_view input, bool hasty) {
  shared_->size = input.copy(shared_->input.data(), shared_->input.size());
  shared_->running = true;
  // In processor time, which a busy machine does not stretch.
  if (hasty) set_timer(ITIMER_PROF, std::max(0.2, 30 * seconds_in_runs_ / static_cast<double>(runs_ + 1)));
  set_timer(ITIMER_REAL, timeout_);
  const Stopwatch watch;
  Outcome outcome;
  try {
    outcome = run_(input);
  } catch (const Error& error) {
    send_event({"error", error.what()});
    shared_->running = false;
    _exit(2);
  }
  set_timer(ITIMER_PROF, 0);
  set_timer(ITIMER_REAL, 0);
  shared_->running = false;
  seconds_in_runs_ += watch.seconds();
  ++runs_;
  return outcome;
}

void Supervisor::watch_worker() {
  int status = 0;
  for (pid_t ended = 0; ended != shared_->worker;) {
    ended = waitpid(-1, &status, 0);
    if (ended < 0 && errno != EINTR) _exit(2);
  }
  if (!shared_->running) {
    send_event(shared_->progress());
    _exit(WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
  }
  shared_->running = false;
  const std::string input(shared_->input.data(), shared_->size);
  shared_->caution.note_death(Caution::traits_of(input), hash_of(input));
  const bool hung = WIFEXITED(status) && WEXITSTATUS(status) == kHungStatus;
  send_event(hung ? Event{"hung", input} : Event{"died", input, std::to_string(status)});
}

void Supervisor::start_campaign() {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw Error("cannot make a pipe: " + system_error_text());
  alarm_clock_ = Descriptor(ends[0]);
  // Only this process holds the other end, so a standby ends with it.
  const Descriptor bell(ends[1]);
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  const pid_t worker = fork_or_throw();
  if (worker == 0) return;
  shared_->worker = worker;
  do {
    watch_worker();
  } while (bell.write_all("!"));
  _exit(2);
}

void Supervisor::renew_standby() {
  if (standby_ != 0) {
    kill(standby_, SIGKILL);
    waitpid(standby_, nullptr, 0);
  }
  if (has_outgrown_memory()) _exit(0);  // the campaign starts a new process
  standby_age_ = {};
  runs_since_standby_ = 0;
  while ((standby_ = fork_or_throw()) == 0) {
    char ring = 0;
    if (read(alarm_clock_.get(), &ring, 1) != 1) _exit(0);
    shared_->worker = getpid();
    shift_engine(shared_->caution.deaths());
  }
}

void Supervisor::run_in_campaign(std::string_view input) {
  // A fork is dear: every page that is written afterwards has to be copied.
  constexpr double kStandbySeconds = 2;
  constexpr double kProgressSeconds = 0.1;
  constexpr std::size_t kWarmUpRuns = 10;
  if (standby_ == 0 || (runs_since_standby_ > kWarmUpRuns && standby_age_.seconds() > kStandbySeconds))
    renew_standby();
  ++runs_since_standby_;
  if (since_progress_.seconds() > kProgressSeconds) {
    send_event(shared_->progress());
    since_progress_ = {};
  }
  const Caution::Traits traits = Caution::traits_of(input);
  if (shared_->caution.advises_against(traits, hash_of(input))) return;
  shared_->caution.note_run(traits);

  ++shared_->inputs;
  const Outcome outcome = run_watched(input, runs_ >= kWarmUpRuns);
  shared_->well_formed += outcome.well_formed ? 1 : 0;
  shared_->schema_valid += outcome.schema_valid ? 1 : 0;
  for (const std::string& rule : outcome.rules) {
    if (rules_seen_.insert(rule).second) send_event({"rule", rule});
  }
  if (outcome.fault) send_event(fault_event(input, *outcome.fault));
}

void Supervisor::serve_trials() {
  for (pid_t worker = 0; (worker = fork_or_throw()) != 0;) {
    shared_->worker = worker;
    watch_worker();
  }
  for (std::string line; std::getline(std::cin, line);) {
    const Strings fields = decode_fields(line);
    const Outcome outcome = run_watched(fields[0], fields.size() > 1);
    send_event(outcome.fault ? fault_event("", *outcome.fault) : Event{"passed"});
  }
  _exit(0);
}

}  // namespace cmscheck::fuzz
