// What runs, probes and campaigns talk through: an adapter with the rate limit and the backup in front of it.
//
//   Pacer pacer(target.rate);
//   Backup backup(out, target);
//   Link link(connect(target), &pacer, &backup);
//   ... link.send(request) ...
//   const Strings unrestored = link.restore();
#pragma once

#include <chrono>
#include <cmscheck/adapter.hpp>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "harness/guard/backup.hpp"

namespace cmscheck {

// Spaces out the requests of all the links that share it.
class Pacer {
 public:
  explicit Pacer(double per_second) : per_second_(per_second) {}
  void wait_for_turn();

 private:
  double per_second_;  // 0 for no limit
  std::mutex mutex_;
  std::chrono::steady_clock::time_point next_;
};

// For one thread.
class Link : public Adapter {
 public:
  explicit Link(std::unique_ptr<Adapter> adapter, Pacer* pacer = nullptr, Backup* backup = nullptr);

  // A write whose backup cannot be read is not sent, and comes back as unreachable.
  Reply send(const Request& request) override;
  std::optional<NoResponse> save_ahead(const Strings& uris);
  Strings restore();

  std::size_t requests() const { return wire_.requests; }
  bool ever_answered() const { return wire_.ever_answered; }
  // Nothing if the last request was answered, or a new one is now; otherwise why not.
  std::optional<std::string> cause_of_death();

 private:
  struct Wire : Adapter {
    std::unique_ptr<Adapter> adapter;
    Pacer* pacer = nullptr;
    std::size_t requests = 0;
    bool ever_answered = false;
    std::optional<NoResponse> last_failure;
    Reply send(const Request& request) override;
  };

  Wire wire_;
  Backup* backup_;
};

}  // namespace cmscheck
