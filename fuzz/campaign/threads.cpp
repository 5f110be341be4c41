#include "fuzz/campaign/threads.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>
#include <tuple>

#include "common/support/text.hpp"

namespace cmscheck::fuzz {
namespace {

// The numbers in a folder of /proc, any of which may be gone a moment later.
std::vector<pid_t> ids_in(const std::string& folder) {
  std::vector<pid_t> ids;
  std::error_code gone;
  for (std::filesystem::directory_iterator entry(folder, gone), end; !gone && entry != end;
       entry.increment(gone)) {
    const std::string name = entry->path().filename();
    if (made_of(name, is_digit)) ids.push_back(std::stoi(name));
  }
  return ids;
}

bool is_java(pid_t process) {
  std::ifstream maps(fmt::format("/proc/{}/maps", process));
  for (std::string line; std::getline(maps, line);) {
    if (line.ends_with("/libjvm.so")) return true;
  }
  return false;
}

std::string file_of(pid_t process, int descriptor) {
  std::error_code gone;
  return std::filesystem::read_symlink(fmt::format("/proc/{}/fd/{}", process, descriptor), gone);
}

// It reads from another process of the group, and talks to nobody.
bool is_filter(pid_t process, pid_t group) {
  const std::string input = file_of(process, STDIN_FILENO);
  const auto is_socket = [&](int descriptor) { return file_of(process, descriptor).starts_with("socket:"); };
  return input.starts_with("pipe:") && input != file_of(group, STDIN_FILENO) &&
         std::ranges::none_of(ids_in(fmt::format("/proc/{}/fd", process)), is_socket);
}

}  // namespace

void ask_to_exit(pid_t group) {
  std::vector<pid_t> members = ids_in("/proc");
  std::erase_if(members,
                [&](pid_t process) { return getpgid(process) != group || is_filter(process, group); });
  for (const pid_t process : members) kill(process, SIGTERM);
}

std::vector<Thread> threads_of_group(pid_t group) {
  // In proc(5), counted from the state.
  constexpr std::size_t kUserTime = 11;
  constexpr std::size_t kSystemTime = 12;
  std::vector<Thread> threads;
  for (const pid_t process : ids_in("/proc")) {
    if (getpgid(process) != group) continue;
    for (const pid_t id : ids_in(fmt::format("/proc/{}/task", process))) {
      std::ifstream file(fmt::format("/proc/{}/task/{}/stat", process, id));
      std::string line;
      if (!std::getline(file, line) || !contains(line, ") ")) continue;
      const Strings fields = split(line.substr(line.rfind(") ") + 2), ' ');
      if (fields.size() <= kSystemTime || fields[0] == "Z") continue;
      const double ticks = std::stod(fields[kUserTime]) + std::stod(fields[kSystemTime]);
      threads.push_back({process, id, fields[0] == "R", ticks / static_cast<double>(sysconf(_SC_CLK_TCK))});
    }
  }
  return threads;
}

void demand_stack(const std::vector<Thread>& threads) {
  if (threads.empty()) return;
  // Where none runs, the newest is likeliest to have been made for the request.
  const Thread& stuck = *std::ranges::max_element(threads, {}, [](const Thread& thread) {
    return std::tuple(thread.running, thread.running ? thread.seconds : 0, thread.id);
  });
  if (is_java(stuck.process)) {
    kill(stuck.process, SIGQUIT);
  } else {
    // The sanitizers, Go and Python's faulthandler all answer this one.
    tgkill(stuck.process, stuck.id, SIGABRT);
  }
}

}  // namespace cmscheck::fuzz
