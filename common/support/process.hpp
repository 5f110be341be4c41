// Child processes. Each is ended by its own id, and only by the object that started it.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <optional>
#include <string>

#include "common/support/files.hpp"
#include "common/support/text.hpp"

namespace cmscheck {

class Process {
 public:
  enum class Streams {
    inherited,
    piped,  // and in a process group of its own, which Ctrl-C does not reach
  };

  // `environment` holds NAME=VALUE entries that go ahead of this process's. Throws Error if it cannot start.
  Process(const Strings& arguments, Streams streams, const Strings& environment = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  // Kills it, and its group, if it still runs.
  ~Process();

  // The wait status, or nothing if it still runs after that long.
  std::optional<int> wait(std::chrono::milliseconds patience);
  int wait();
  void signal(int number) const;
  // With Streams::piped, also that of its group. Once it has been waited for, another may have it.
  pid_t id() const { return pid_; }

  // With Streams::piped: our ends of its standard streams, which do not block.
  Descriptor input;
  Descriptor output;
  Descriptor errors;

 private:
  void reap();

  pid_t pid_ = -1;
  bool grouped_;
  std::optional<int> status_;
};

// "exited with status 3", "was killed by signal 11 (SIGSEGV)"
std::string describe_exit(int wait_status);

std::string own_executable();
// A file or folder that comes with cmscheck, such as "share/cmscheck/python": beside the binary in a build
// tree, under the prefix once installed.
std::optional<std::string> find_installed(const std::string& relative_path);

}  // namespace cmscheck
