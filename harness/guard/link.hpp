// What runs, probes and campaigns talk through: an adapter with the guard in front of it.
//
//   Link link(connect(target), guard);
//   ... link.send(request) ...
//   const Strings unrestored = link.restore();
#pragma once

#include <cmscheck/adapter.hpp>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "harness/adapters/overlapping.hpp"
#include "harness/guard/backup.hpp"
#include "harness/guard/courier.hpp"
#include "harness/guard/guard.hpp"

namespace cmscheck {

// For one thread.
class Link : public Overlapping {
 public:
  using Connect = std::function<std::unique_ptr<Adapter>()>;

  // `another` opens one more connection to the same server. Without it, requests never overlap.
  Link(std::unique_ptr<Adapter> adapter, Guard& guard, Connect another = {});

  // A write that is banned, or that could not be undone, is not sent and comes back as unreachable. Throws
  // NoVerdict if the CMS cannot be asked.
  Reply send(const Request& request) override;
  // Only to a document that this link has written before. The replies may be a gateway's.
  std::optional<std::vector<Reply>> send_at_once(const std::vector<Request>& writes) override;
  // These three are the backup's, and do nothing without one.
  std::optional<NoResponse> survey(const Strings& uris);
  std::optional<Obstacle> obstacle_at(const std::string& uri) const;
  bool tidy();
  // Returns what could not be put back, and never throws NoVerdict.
  Strings restore();
  // For a backup that is opened again: straight to the target, and never throws NoVerdict.
  Adapter& restoring_wire();

  // Since it was last taken.
  const Trace& trace() const { return courier_.trace; }
  Trace take_trace() { return std::exchange(courier_.trace, {}); }
  // These three are the front's (front.hpp).
  ProxySign proxy() { return guard_.front().proxy(admitted_); }
  void rule_out_wall(const Request& request, const Response& response) {
    guard_.front().rule_out_wall(admitted_, request, response);
  }
  void rule_out_lost_route(const Request& request, const Response& response) {
    guard_.front().rule_out_lost_route(admitted_, request, response);
  }

  const Target& target() const { return guard_.target(); }
  std::size_t requests() const { return line_.requests; }
  bool ever_answered() const { return line_.ever_answered; }
  // Nothing if the last request was answered, or a new one is now; otherwise why not. Throws NoVerdict if a
  // gateway answers that the CMS is gone.
  std::optional<std::string> cause_of_death();

 private:
  // One exchange, in its turn.
  struct Line : Connected {
    Line(std::unique_ptr<Adapter> inner, Guard& shared) : adapter(std::move(inner)), guard(shared) {}
    Reply send(const Request& request) override;
    Passage passage() const override { return last_passage; }

    std::unique_ptr<Adapter> adapter;
    const Connected* connected = dynamic_cast<const Connected*>(adapter.get());
    Guard& guard;
    std::size_t requests = 0;
    bool ever_answered = false;
    std::optional<NoResponse> last_failure;
    Passage last_passage;
  };

  // With credentials that work.
  struct Admitted : Adapter {
    explicit Admitted(Link& owner) : link(owner) {}
    Reply send(const Request& request) override { return link.guard_.admit(link.courier_, request); }
    Link& link;
  };

  // One request, in as many exchanges as it takes to get the CMS's own answer.
  struct Wire : Adapter {
    explicit Wire(Link& owner) : link(owner) {}
    Reply send(const Request& request) override;
    Link& link;
  };

  // A request passes these from the last to the first.
  Guard& guard_;
  Line line_;
  Courier courier_{line_, guard_};
  Admitted admitted_{*this};
  Wire wire_{*this};
  Backup* backup_;
  Backup::Tab tab_;
  Connect another_;
};

}  // namespace cmscheck
