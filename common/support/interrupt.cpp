#include "common/support/interrupt.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <string_view>

namespace cmscheck {
namespace {

std::atomic<int> signals_seen = 0;

void on_signal(int /*number*/) {
  // Two can come of one keystroke: from the terminal, and passed on by a wrapper such as timeout.
  if (++signals_seen < 3) return;
  constexpr std::string_view kMessage =
      "\ncmscheck: stopped at once; `cmscheck restore` puts saved documents back\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, kMessage.data(), kMessage.size());
  _exit(2);
}

}  // namespace

void defer_interrupts() {
  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  struct sigaction hangup {};
  sigaction(SIGHUP, nullptr, &hangup);
  if (hangup.sa_handler != SIG_IGN) sigaction(SIGHUP, &action, nullptr);  // not under nohup
}

bool interrupted() {
  return signals_seen > 0;
}

}  // namespace cmscheck
