// One run of a launched server: a shell command in a process group of its own, and what it prints.
#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "common/support/clock.hpp"
#include "common/support/process.hpp"

namespace cmscheck::fuzz {

// What a request takes, in seconds.
struct Effort {
  double busy = 0;  // of processor time, which a loaded machine does not stretch
  double idle = 0;  // on the clock, while no thread runs
};

class Instance {
 public:
  // The group is killed with this object, and also if cmscheck itself is killed.
  Instance(const std::string& command, const Strings& environment);

  // "exited with status 3", once it has. Waits that many seconds for it.
  std::optional<std::string> ending(double patience = 0);
  // What it has printed since the last call, once it has been quiet for that many seconds.
  std::string take_output(double quiet = 0);

  // Around a request. Past a limit it is taken to hang, and is ended as by `condemn`.
  void begin_request(std::optional<Effort> limits);
  Effort end_request();
  // Asks for its stack, and kills it when that has been printed.
  void condemn();
  bool condemned();

  // Asks it to exit, by SIGTERM, and waits that long for it.
  void terminate(double patience);

 private:
  void keep_watch(const std::stop_token& stop);
  // These need the mutex.
  void drain();
  void weigh_request();
  void sentence();

  std::mutex mutex_;
  Process process_;
  std::optional<int> status_;
  std::string output_;
  bool output_ended_ = false;
  Stopwatch since_output_;

  struct Request {
    std::optional<Effort> limits{};
    Stopwatch watch{};
    std::optional<double> busy_at_first{};
    double last_running = 0;
    Effort effort{};
  };
  std::optional<Request> request_;
  std::optional<Stopwatch> since_sentence_;
  std::jthread watcher_;  // last, so that it ends first
};

}  // namespace cmscheck::fuzz
