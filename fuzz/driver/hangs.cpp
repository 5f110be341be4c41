#include "fuzz/driver/hangs.hpp"

#include <fmt/core.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <ctime>
#include <fstream>

#include "fuzz/driver/backtrace.hpp"
#include "fuzz/referee/wire.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr int kBusySignal = SIGALRM;
// A signal may end a sleep, so for this one the first stack has to do.
constexpr int kAsleepSignal = SIGPROF;

std::array<Backtrace, 150> stacks;
std::atomic<std::size_t> samples = 0;

void print(std::string_view text) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

void print(const Backtrace& stack) {
  static std::array<char, 32'000> text;
  print({text.data(), format_backtrace(stack, text)});
}

[[noreturn]] void print_and_end() {
  const itimerval never{};
  setitimer(ITIMER_REAL, &never, nullptr);
  const std::span taken(stacks.data(), samples);
  Backtrace shared = taken.front();
  for (const Backtrace& stack : taken) shared.narrow_to(stack);
  print(shared);

  Backtrace places{};
  for (const Backtrace& stack : taken) {
    if (shared.size == 0 || stack.size < shared.size || places.size == places.frames.size()) continue;
    void* place = stack.frames.at(stack.size - shared.size);
    if (std::ranges::count(places.frames, place) == 0) places.frames.at(places.size++) = place;
  }
  print(kPlacesInLoop);
  print(places);
  _exit(1);
}

void on_signal(int number) {
  Backtrace& stack = stacks.at(samples) = Backtrace::from(__builtin_return_address(0));
  // The first frame only returns from this handler. The second was interrupted, and so holds no return
  // address.
  std::shift_left(stack.frames.begin(), stack.frames.end(), 1);
  stack.size -= stack.size > 0 ? 1 : 0;
  stack.frames[0] = static_cast<char*>(stack.frames[0]) + 1;
  if (++samples == stacks.size() || number == kAsleepSignal) print_and_end();
  // Uneven, so as not to keep step with the loop. Growing, since on a slow machine a short one is over before
  // the loop has moved.
  const itimerval next{{}, {0, static_cast<long>(100 + samples % 7 * 13 + samples * samples / 20)}};
  setitimer(ITIMER_REAL, &next, nullptr);
}

bool is_asleep(pid_t process) {
  std::string status;
  std::getline(std::ifstream(fmt::format("/proc/{}/stat", process)), status);
  return status.find(") S ") != std::string::npos;
}

}  // namespace

void prepare_for_hangs() {
  Backtrace::from(nullptr);
  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_RESTART;
  sigaction(kBusySignal, &action, nullptr);
  sigaction(kAsleepSignal, &action, nullptr);
}

void end_if_given_up() {
  if (samples > 0) print_and_end();
}

RunWatch::RunWatch(pid_t worker) : worker_(worker), processor_before_(processor_seconds()) {}

double RunWatch::processor_seconds() const {
  clockid_t clock{};
  timespec time{};
  if (clock_getcpuclockid(worker_, &clock) != 0 || clock_gettime(clock, &time) != 0) return 0;
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

void RunWatch::check(double timeout, double patience) {
  const double now = age_.seconds();
  if (given_up_) {
    // It may have blocked the signal, or wait for a lock that the interrupted code holds.
    constexpr double kLastWordsSeconds = 3;
    if (now > last_check_ + kLastWordsSeconds) kill(worker_, SIGKILL);
    return;
  }
  const bool asleep = is_asleep(worker_);
  if (asleep) seconds_asleep_ += now - last_check_;
  last_check_ = now;
  const double used = processor_seconds() - processor_before_ + seconds_asleep_;
  given_up_ = now >= timeout || (patience > 0 && used >= patience);
  if (given_up_) kill(worker_, asleep ? kAsleepSignal : kBusySignal);
}

}  // namespace cmscheck::fuzz
