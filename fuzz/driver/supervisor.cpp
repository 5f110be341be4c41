#include "fuzz/driver/supervisor.hpp"

#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <iostream>
#include <new>
#include <thread>
#include <utility>

#include "common/support/error.hpp"
#include "common/support/limits.hpp"
#include "fuzz/driver/caution.hpp"
#include "fuzz/driver/hangs.hpp"
#include "fuzz/driver/subject.hpp"

namespace cmscheck::fuzz {
namespace {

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

constexpr double kProgressSeconds = 0.1;

// Leaves the core to the trials, though for no longer than it has just had it.
void rest_as_told() {
  std::array<char, static_cast<std::size_t>(kProgressSeconds / kRestSeconds)> orders{};
  pollfd input{STDIN_FILENO, POLLIN, 0};
  const ssize_t count = poll(&input, 1, 0) > 0 ? read(STDIN_FILENO, orders.data(), orders.size()) : 0;
  if (count > 0)
    std::this_thread::sleep_for(std::chrono::duration<double>(kRestSeconds * static_cast<double>(count)));
}

// The processor time of those that have ended, in the microseconds of std::clock.
std::clock_t clock_of_children() {
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
  return (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * CLOCKS_PER_SEC + usage.ru_utime.tv_usec +
         usage.ru_stime.tv_usec;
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
  std::atomic<std::size_t> runs;
  std::atomic<std::size_t> run;  // the number of the one that is under way, or 0
  std::atomic<double> timeout, patience;
  std::atomic<std::clock_t> trial_start;  // by the worker's processor time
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

Supervisor::Supervisor(std::function<Outcome(std::string_view)> run, const Settings& settings)
    : run_(std::move(run)), timeout_(settings.timeout), only_(settings.only) {
  void* memory = mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw Error("cannot map shared memory: " + system_error_text());
  shared_ = new (memory) Shared{};
  prepare_for_hangs();
  send_event({"ready"});
}

void Supervisor::watched(double timeout, double patience, const std::function<void()>& work) {
  shared_->timeout = timeout;
  shared_->patience = patience;
  shared_->run = ++shared_->runs;
  try {
    work();
  } catch (const Error& error) {
    send_event({"error", error.what()});
    shared_->run = 0;
    _exit(2);
  }
  end_if_given_up();
  shared_->run = 0;
}

Outcome Supervisor::run_watched(std::string_view input, bool hasty) {
  shared_->size = input.copy(shared_->input.data(), shared_->input.size());
  const double patience = hasty ? std::max(0.1, 30 * seconds_in_runs_ / static_cast<double>(runs_ + 1)) : 0;
  const Stopwatch watch;
  Outcome outcome;
  watched(timeout_, patience, [&] { outcome = run_(input); });
  seconds_in_runs_ += watch.seconds();
  ++runs_;
  // A CMS that leaks on every request would otherwise hide all its other faults.
  const bool faultless = !outcome.fault || !only_.has(outcome.fault->kind);
  if (faultless && subject().may_have_leaked && subject().may_have_leaked()) {
    const bool confirm = !hasty && !alarm_clock_;
    watched(5 * timeout_ + kLeakSeconds, 0, [&] {
      if (auto leak = subject().find_leak(input, confirm)) outcome.fault = std::move(leak);
    });
  }
  return outcome;
}

void Supervisor::watch_worker() {
  sigset_t deaths;
  sigemptyset(&deaths);
  sigaddset(&deaths, SIGCHLD);
  pthread_sigmask(SIG_BLOCK, &deaths, nullptr);
  int status = 0;
  std::size_t last_run = 0;
  std::optional<RunWatch> watch;
  for (pid_t ended = 0; (ended = waitpid(-1, &status, WNOHANG)) != shared_->worker;) {
    if (ended < 0) _exit(2);
    if (ended > 0) continue;
    const timespec tick{0, 20'000'000};
    sigtimedwait(&deaths, nullptr, &tick);
    const std::size_t run = shared_->run;
    const bool same = std::exchange(last_run, run) == run && run != 0;
    if (watch && (same || watch->given_up())) {
      watch->check(shared_->timeout, shared_->patience);
    } else if (run != 0) {
      watch.emplace(shared_->worker);
    }
  }
  pthread_sigmask(SIG_UNBLOCK, &deaths, nullptr);
  const bool hung = watch && watch->given_up();
  if (shared_->run.exchange(0) == 0 && !hung) {
    send_event(shared_->progress());
    _exit(WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
  }
  const std::string input(shared_->input.data(), shared_->size);
  shared_->caution.note_death(Caution::traits_of(input), hash_of(input));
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
  constexpr std::size_t kWarmUpRuns = 10;
  if (standby_ == 0 || (runs_since_standby_ > kWarmUpRuns && standby_age_.seconds() > kStandbySeconds))
    renew_standby();
  ++runs_since_standby_;
  if (since_progress_.seconds() > kProgressSeconds) {
    send_event(shared_->progress());
    rest_as_told();
    since_progress_ = {};
  }
  if (shared_->caution.deaths() > 0) {
    const Caution::Traits traits = Caution::traits_of(input);
    if (shared_->caution.advises_against(traits, hash_of(input))) return;
    shared_->caution.note_run(traits);
  }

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
    const std::clock_t before = clock_of_children();
    watch_worker();
    send_event({"busy", std::to_string(clock_of_children() - before - shared_->trial_start)});
  }
  for (std::string line; std::getline(std::cin, line);) {
    shared_->trial_start = std::clock();
    const Strings fields = decode_fields(line);
    const Outcome outcome = run_watched(fields[0], fields.size() > 1);
    send_event(outcome.fault ? fault_event("", *outcome.fault) : Event{"passed"});
    send_event({"busy", std::to_string(std::clock() - shared_->trial_start)});
  }
  _exit(0);
}

}  // namespace cmscheck::fuzz
