#include "fuzz/campaign/instance.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <utility>

#include "common/support/limits.hpp"
#include "fuzz/campaign/threads.hpp"

namespace cmscheck::fuzz {
namespace {

// The first line outlives cmscheck: when the pipe from it closes, it kills the group. The shell outlives
// SIGTERM, so that the server has time to exit. A core file for each crash would fill the disk.
constexpr const char* kPrelude =
    "exec 3<&0; (trap '' TERM; read -r line <&3; kill -KILL 0) >/dev/null 2>&1 &\n"
    "exec 2>&1 3<&-; trap : TERM; ulimit -S -c 0\n";

constexpr std::size_t kKeptBytes = 4 * limits::kMebibyte;
constexpr int kTickMilliseconds = 20;
// A request that is answered sooner costs no look at /proc.
constexpr double kQuickSeconds = 0.05;

void pause_briefly() {
  std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

}  // namespace

Instance::Instance(const std::string& command, const Strings& environment)
    : process_({"/bin/sh", "-c", kPrelude + command}, Process::Streams::piped, environment),
      watcher_([this](const std::stop_token& stop) { keep_watch(stop); }) {}

void Instance::drain() {
  std::array<char, 65536> block;  // filled by read
  // Bounded, since a server can print without end.
  for (int blocks = 0; blocks < 16 && !output_ended_; ++blocks) {
    const ssize_t count = read(process_.output.get(), block.data(), block.size());
    output_ended_ = count == 0;
    if (count <= 0) return;
    output_.append(block.data(), static_cast<std::size_t>(count));
    since_output_ = {};
    if (output_.size() > 2 * kKeptBytes) output_.erase(0, output_.size() - kKeptBytes);
  }
}

void Instance::keep_watch(const std::stop_token& stop) {
  std::array<int, 2> ends{-1, -1};
  const bool has_bell = pipe2(ends.data(), O_CLOEXEC) == 0;
  const Descriptor bell(ends[0]);
  const Descriptor rope(ends[1]);
  const std::stop_callback ring(stop, [&] { return has_bell && rope.write_all("!"); });
  for (bool listening = true; !stop.stop_requested();) {
    std::array<pollfd, 2> streams = {
        {{listening ? process_.output.get() : -1, POLLIN, 0}, {bell.get(), POLLIN, 0}}};
    poll(streams.data(), streams.size(), kTickMilliseconds);
    const std::lock_guard lock(mutex_);
    drain();
    listening = !output_ended_;
    if (status_) continue;
    if (!since_sentence_) {
      if (request_ && request_->watch.seconds() > kQuickSeconds) weigh_request();
    } else if (const double waited = since_sentence_->seconds();
               waited > 3 || (since_output_.seconds() < waited && since_output_.seconds() > 1)) {
      process_.signal(SIGKILL);
    }
  }
}

void Instance::weigh_request() {
  Request& request = *request_;
  double busy = 0;
  for (const Thread& thread : threads_of_group(process_.id())) {
    busy += thread.seconds;
    if (thread.running) request.last_running = request.watch.seconds();
  }
  if (!request.busy_at_first) request.busy_at_first = busy;
  request.effort = {busy - *request.busy_at_first,
                    std::max(request.effort.idle, request.watch.seconds() - request.last_running)};
  if (request.limits &&
      (request.effort.busy > request.limits->busy || request.effort.idle > request.limits->idle))
    sentence();
}

void Instance::sentence() {
  if (status_ || since_sentence_) return;
  since_sentence_.emplace();
  demand_stack(threads_of_group(process_.id()));
}

void Instance::begin_request(std::optional<Effort> limits) {
  const std::lock_guard lock(mutex_);
  request_ = Request{limits};
}

Effort Instance::end_request() {
  const std::lock_guard lock(mutex_);
  return std::exchange(request_, std::nullopt).value_or(Request{}).effort;
}

void Instance::condemn() {
  const std::lock_guard lock(mutex_);
  sentence();
}

bool Instance::condemned() {
  const std::lock_guard lock(mutex_);
  return since_sentence_.has_value();
}

std::optional<std::string> Instance::ending(double patience) {
  for (const Stopwatch watch;; pause_briefly()) {
    const std::lock_guard lock(mutex_);
    status_ = process_.wait(std::chrono::milliseconds(0));
    if (status_) {
      // This is how a shell passes on that its command was killed by a signal.
      const int signal = WIFEXITED(*status_) ? WEXITSTATUS(*status_) - 128 : 0;
      return describe_exit(signal > 0 && signal < SIGRTMIN ? signal : *status_);
    }
    if (watch.seconds() >= patience) return std::nullopt;
  }
}

std::string Instance::take_output(double quiet) {
  for (const Stopwatch watch;; pause_briefly()) {
    const std::lock_guard lock(mutex_);
    drain();
    if (output_ended_ || std::min(watch.seconds(), since_output_.seconds()) >= quiet ||
        watch.seconds() > 10 * quiet)
      return std::exchange(output_, "");
  }
}

void Instance::terminate(double patience) {
  std::unique_lock lock(mutex_);
  if (!status_) ask_to_exit(process_.id());
  // A script between the shell and the server may end at once, so it is the server's output that has to end.
  const Stopwatch watch;
  for (; !output_ended_ && watch.seconds() < patience; drain()) {
    lock.unlock();
    pause_briefly();
    lock.lock();
  }
  lock.unlock();
  ending(patience - watch.seconds());
}

}  // namespace cmscheck::fuzz
