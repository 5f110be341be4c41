// The threads of a process group, as /proc shows them.
#pragma once

#include <sys/types.h>

#include <vector>

namespace cmscheck::fuzz {

struct Thread {
  pid_t process = 0;
  pid_t id = 0;
  bool running = false;
  double seconds = 0;  // of processor time
};

std::vector<Thread> threads_of_group(pid_t group);

// Sends the group SIGTERM, but for a filter such as `tee`, which has to pass on what the server says last and
// then ends by itself.
void ask_to_exit(pid_t group);

// Has the runtime print the stack of the thread that is likeliest to be stuck. Most then end the process.
void demand_stack(const std::vector<Thread>& threads);

}  // namespace cmscheck::fuzz
