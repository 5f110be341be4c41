// What runs, probes and campaigns talk through: an adapter with the guard in front of it.
//
//   Link link(connect(target), guard);
//   ... link.send(request) ...
//   const Strings unrestored = link.restore();
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <optional>
#include <string>

#include "harness/guard/backup.hpp"
#include "harness/guard/guard.hpp"

namespace cmscheck {

// For one thread.
class Link : public Adapter {
 public:
  Link(std::unique_ptr<Adapter> adapter, Guard& guard);

  // A write that is banned, or that could not be undone, is not sent and comes back as unreachable. Throws
  // NoVerdict if the CMS cannot be asked.
  Reply send(const Request& request) override;
  // These three are the backup's, and do nothing without one.
  std::optional<NoResponse> survey(const Strings& uris);
  std::optional<Obstacle> obstacle_at(const std::string& uri) const;
  bool tidy();
  // Returns what could not be put back, and never throws NoVerdict.
  Strings restore();
  // For a backup that is opened again: straight to the target, and never throws NoVerdict.
  Adapter& restoring_wire();

  std::size_t requests() const { return wire_.line.requests; }
  bool ever_answered() const { return wire_.line.ever_answered; }
  // Nothing if the last request was answered, or a new one is now; otherwise why not.
  std::optional<std::string> cause_of_death();

 private:
  // One exchange, in its turn. What the guard sends of its own accord comes here directly.
  struct Line : Adapter {
    std::unique_ptr<Adapter> adapter;
    Guard* guard = nullptr;
    std::size_t requests = 0;
    bool ever_answered = false;
    std::optional<NoResponse> last_failure;
    Reply send(const Request& request) override;
  };

  // One request, in as many exchanges as it takes to get the CMS's own answer.
  struct Wire : Adapter {
    Line line;
    bool restoring = false;  // NoVerdict is then one more reason why a document was not put back
    Reply send(const Request& request) override;
  };

  Wire wire_;
  Backup* backup_;
  Backup::Tab tab_;
};

}  // namespace cmscheck
