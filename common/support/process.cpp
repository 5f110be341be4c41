#include "common/support/process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <thread>

#include "common/support/error.hpp"

namespace cmscheck {
namespace {

struct SpawnSettings {
  posix_spawn_file_actions_t files{};
  posix_spawnattr_t attributes{};

  SpawnSettings() {
    posix_spawn_file_actions_init(&files);
    posix_spawnattr_init(&attributes);
  }
  SpawnSettings(const SpawnSettings&) = delete;
  SpawnSettings& operator=(const SpawnSettings&) = delete;
  ~SpawnSettings() {
    posix_spawn_file_actions_destroy(&files);
    posix_spawnattr_destroy(&attributes);
  }

  // Returns the child's end, which has to stay open until it has started.
  Descriptor pipe(int stream, Descriptor& ours) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw Error("cannot make a pipe: " + system_error_text());
    const bool to_child = stream == STDIN_FILENO;
    ours = Descriptor(ends[to_child ? 1 : 0]);
    Descriptor theirs(ends[to_child ? 0 : 1]);
    fcntl(ours.get(), F_SETFL, O_NONBLOCK);
    posix_spawn_file_actions_adddup2(&files, theirs.get(), stream);
    return theirs;
  }
};

std::vector<char*> pointers_to(Strings& texts) {
  std::vector<char*> pointers;
  for (std::string& text : texts) pointers.push_back(text.data());
  pointers.push_back(nullptr);
  return pointers;
}

Strings with_own_environment(Strings entries) {
  Strings names;
  for (const std::string& entry : entries) names.push_back(entry.substr(0, entry.find('=')));
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    if (!has(names, text.substr(0, text.find('=')))) entries.emplace_back(text);
  }
  return entries;
}

}  // namespace

Process::Process(const Strings& arguments, Streams streams, const Strings& environment)
    : grouped_(streams == Streams::piped) {
  SpawnSettings settings;
  std::array<Descriptor, 3> theirs;
  if (grouped_) {
    theirs = {settings.pipe(STDIN_FILENO, input), settings.pipe(STDOUT_FILENO, output),
              settings.pipe(STDERR_FILENO, errors)};
  }
  sigset_t ignored_here;
  sigemptyset(&ignored_here);
  sigaddset(&ignored_here, SIGPIPE);
  posix_spawnattr_setsigdefault(&settings.attributes, &ignored_here);
  posix_spawnattr_setflags(&settings.attributes,
                           POSIX_SPAWN_SETSIGDEF | (grouped_ ? POSIX_SPAWN_SETPGROUP : 0));

  Strings words = arguments;
  Strings entries = with_own_environment(environment);
  errno = posix_spawnp(&pid_, words.at(0).c_str(), &settings.files, &settings.attributes,
                       pointers_to(words).data(), pointers_to(entries).data());
  if (errno != 0) throw Error(fmt::format("cannot start {}: {}", printable(words[0]), system_error_text()));
}

Process::~Process() {
  reap();
}

void Process::signal(int number) const {
  if (!status_) kill(grouped_ ? -pid_ : pid_, number);
}

// Until it is waited for its id cannot be reused, so this is the last moment at which its group can be ended.
void Process::reap() {
  if (status_) return;
  signal(SIGKILL);
  int status = 0;
  while (waitpid(pid_, &status, 0) < 0 && errno == EINTR) {
  }
  status_ = status;
}

std::optional<int> Process::wait(std::chrono::milliseconds patience) {
  const auto deadline = std::chrono::steady_clock::now() + patience;
  while (!status_) {
    siginfo_t info{};
    if (waitid(P_PID, static_cast<id_t>(pid_), &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0) {
      reap();
    } else if (std::chrono::steady_clock::now() >= deadline) {
      break;
    } else {
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
  }
  return status_;
}

int Process::wait() {
  for (;;) {
    if (const auto status = wait(std::chrono::hours(1))) return *status;
  }
}

std::string describe_exit(int wait_status) {
  if (!WIFSIGNALED(wait_status)) return fmt::format("exited with status {}", WEXITSTATUS(wait_status));
  const char* name = sigabbrev_np(WTERMSIG(wait_status));
  return fmt::format("was killed by signal {} (SIG{})", WTERMSIG(wait_status), name == nullptr ? "?" : name);
}

std::string own_executable() {
  return std::filesystem::read_symlink("/proc/self/exe");
}

std::optional<std::string> find_installed(const std::string& relative_path) {
  const std::filesystem::path folder = std::filesystem::path(own_executable()).parent_path();
  for (const std::filesystem::path& prefix : {folder, folder.parent_path()}) {
    std::error_code ignored;
    if (std::filesystem::exists(prefix / relative_path, ignored)) return prefix / relative_path;
  }
  return std::nullopt;
}

}  // namespace cmscheck
