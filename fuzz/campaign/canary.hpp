// cmscheck's own listener, which proves that a target fetches what a document refers to. Each input names it
// with a mark of its own, so a visit shows which input caused it. Several threads may call it.
#pragma once

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

#include "fuzz/campaign/plan.hpp"

struct MHD_Daemon;

namespace cmscheck::fuzz {

class Canary {
 public:
  // `address` is HOST:PORT, where the target can reach this machine; port 0 takes a free one. Throws Error.
  Canary(const std::string& address, const Edition& edition);
  Canary(const Canary&) = delete;
  Canary& operator=(const Canary&) = delete;
  ~Canary();

  const std::string& url() const { return url_; }

  // Runs the trial. Unless the target fell silent, a visit meanwhile is its fault.
  std::optional<Fault> watch(const std::string& input, Patience patience, const Trial& trial);
  // The inputs that were followed up only after their answers, since the last call.
  std::vector<std::pair<std::string, Fault>> late_visits();

  // Set before the first trial, it has each one of full patience wait for a late visit.
  bool patient = false;

  // For the HTTP server's thread.
  void note_visit(std::string_view path);

 private:
  struct Bait {
    std::string input;
    bool watched = true;
    bool slow = false;    // a visit came late before
    std::string visit{};  // what it asked for, after the mark
  };

  const Edition& edition_;
  std::string secret_;  // keeps a stranger's or an earlier campaign's visit from counting
  std::string url_;
  std::mutex mutex_;
  std::condition_variable visited_;
  std::map<std::string, Bait> baits_;  // by mark
  std::deque<std::string> marks_;      // the oldest first
  std::vector<std::pair<std::string, Fault>> late_;
  MHD_Daemon* daemon_ = nullptr;
};

// The trial, with the plan's listener watching if it has one.
Trial with_canary(const Plan& plan, Trial trial);

}  // namespace cmscheck::fuzz
