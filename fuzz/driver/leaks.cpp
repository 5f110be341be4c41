#include "fuzz/driver/leaks.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <csignal>
#include <unordered_map>

#include "fuzz/driver/backtrace.hpp"
#include "fuzz/driver/side.hpp"

extern "C" {
__attribute__((weak)) int __sanitizer_install_malloc_and_free_hooks(void (*taken)(const void*, std::size_t),
                                                                    void (*freed)(const void*));
__attribute__((weak)) void __lsan_disable();
__attribute__((weak)) void __lsan_enable();
__attribute__((weak)) int __lsan_do_recoverable_leak_check();
}

namespace cmscheck::fuzz {
namespace {

struct Block {
  std::size_t number;  // in the order in which they were taken
  std::size_t size;
  Backtrace stack;
};

// What the CMS takes and frees on the fuzzer's thread.
struct Ledger {
  std::int64_t held = 0;
  bool tracing = false;
  std::size_t traced = 0;
  std::unordered_map<const void*, Block>* blocks = nullptr;  // those that were traced and are not freed yet
};

constinit Ledger ledger;

void on_taken(const void* block, std::size_t size) {
  constexpr std::size_t kMostBlocks = 50'000;
  if (current_side != Side::cms) return;
  ++ledger.held;
  if (!ledger.tracing || ledger.blocks->size() >= kMostBlocks) return;
  const OnSide ours(Side::unchecked);
  (*ledger.blocks)[block] = {ledger.traced++, size, Backtrace::from(__builtin_return_address(0))};
}

void on_freed(const void* block) {
  if (current_side != Side::cms) return;
  --ledger.held;
  if (ledger.blocks == nullptr) return;
  const OnSide ours(Side::unchecked);
  ledger.blocks->erase(block);
}

bool leaves_blocks(const std::function<void()>& run) {
  const std::int64_t before = ledger.held;
  run();
  return ledger.held > before;
}

// In a copy of this process, so that only what this input loses counts.
bool loses_memory(const std::function<void()>& run) {
  constexpr int kLostStatus = 71;
  if (__lsan_do_recoverable_leak_check == nullptr) return false;
  const pid_t child = fork();
  if (child == 0) {
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    std::signal(SIGALRM, SIG_DFL);
    alarm(kLeakSeconds);
    __lsan_enable();
    // Twice, since a pointer from the last run may still lie on the stack.
    run();
    run();
    _exit(__lsan_do_recoverable_leak_check() != 0 ? kLostStatus : 0);
  }
  int status = 0;
  while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return WIFEXITED(status) && WEXITSTATUS(status) == kLostStatus;
}

std::optional<Fault> trace_leak(const std::function<void()>& run) {
  std::unordered_map<const void*, Block> blocks;
  ledger.blocks = &blocks;
  ledger.tracing = true;
  run();
  ledger.tracing = false;
  // This frees what is only kept from one call to the next, such as a library's last error.
  run();
  ledger.blocks = nullptr;
  if (blocks.empty()) return std::nullopt;

  std::size_t bytes = 0;
  const Block* first = &blocks.begin()->second;
  for (const auto& [address, block] : blocks) {
    bytes += block.size;
    if (block.number < first->number) first = &block;
  }
  std::string stack(32'000, '\0');
  stack.resize(format_backtrace(first->stack, stack));
  return Fault{.kind = Fault::Kind::leak,
               .expected = "no memory is lost between `open` and `close`",
               .actual = fmt::format("each run loses {} in {}", counted(bytes, "byte"),
                                     counted(blocks.size(), "block")),
               .detail = "The first block that is lost was allocated here:\n" + stack};
}

}  // namespace

LeakHunter::LeakHunter(bool confirms) {
  Backtrace::from(nullptr);
  if (confirms && __lsan_disable != nullptr) __lsan_disable();
  if (__sanitizer_install_malloc_and_free_hooks != nullptr)
    __sanitizer_install_malloc_and_free_hooks(on_taken, on_freed);
}

void LeakHunter::start_run() {
  before_ = ledger.held;
  highest_ = std::max(highest_, before_);
}

bool LeakHunter::suspects_run(bool in_campaign) {
  constexpr double kShareOfTime = 0.01;
  const std::int64_t left = ledger.held - before_;
  if (left <= 0) return false;
  if (!in_campaign) return true;
  // A leak that is known may not use up the time for one of another size.
  const bool news = ledger.held > highest_ && std::has_single_bit(++sightings_[left]);
  return news || seconds_spent_ < kShareOfTime * age_.seconds();
}

std::optional<Fault> LeakHunter::look_into(const std::function<void()>& run, bool confirm) {
  const Stopwatch watch;
  std::optional<Fault> leak = leaves_blocks(run) ? trace_leak(run) : std::nullopt;
  seconds_spent_ += watch.seconds();
  return leak && confirm && !loses_memory(run) ? std::nullopt : leak;
}

}  // namespace cmscheck::fuzz
