// Stands between a command and the target's documents: nothing is overwritten that cannot be put back.
// docs/backup.md states the guarantee.
//
// Before the first write to a URI it finds out what is there. A document is saved, and the server has to show
// that it takes that document back. Where there is none, writes go on the condition that this is so.
#pragma once

#include <cmscheck/adapter.hpp>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "harness/guard/ledger.hpp"
#include "harness/guard/tenancy.hpp"

namespace cmscheck {

// Whether anything can be written that outlasts the command.
inline bool needs_backup(const Target& target) {
  return target.kind != Target::Kind::reference && !target.deployment.read_only;
}

struct Claim;

// Why a document is left alone.
struct Obstacle {
  std::string cause;
  std::optional<Response> refusal{};  // the server's answer to a PUT of the very document that it serves
  std::string document{};             // and that document
  bool passing = false;               // the server did not answer, so the next write tries again
};

// Several threads may call it, each with its own wire and tab.
class Backup {
 public:
  // What one link has written since it last tidied up.
  struct Tab {
    Strings uris;
    Claim* document = nullptr;  // the last configured one
  };

  // Throws Error if the folder or the target is in use, or the folder holds a backup that was not restored.
  Backup(const std::string& out, Target target);
  ~Backup();

  // Only reads. Says why if none of the documents can be read. Throws NoVerdict if the target still holds the
  // test documents of a run that died.
  std::optional<NoResponse> survey(Adapter& wire, const Strings& uris);
  // A write that could not be undone is not sent, and comes back as unreachable.
  Reply send(Adapter& wire, const Request& request, Tab& tab);
  // Calls `send_all`, which sends the writes itself, if they go to one document and earlier writes have shown
  // that such writes can be undone.
  bool cover(const std::vector<Request>& writes, const std::function<void()>& send_all);
  std::optional<Obstacle> obstacle_at(const std::string& uri);
  // Undoes the writes that went anywhere but to a configured document. True if it had to write.
  bool tidy(Adapter& wire, Tab& tab);
  // Undoes all writes. Returns what it could not, each with the cause; that stays in the backup for another
  // try.
  Strings restore(Adapter& wire);
  // Whether it has a document of the operator's that has not been seen back in place.
  bool holds_an_original() const;

 private:
  Claim& claim_on(const std::string& uri);
  void note_read(const Request& request, const Reply& reply);
  void take_over(Adapter& wire);
  bool is_ours(const std::string& document);
  Reply write(Adapter& wire, Claim& claim, const Request& request);
  Reply write_node(Adapter& wire, Claim& claim, const Request& request);
  Reply record(Adapter& wire, Claim& claim, const Request& request);
  Footprint footprint_of(std::size_t number);
  void release(Claim& claim);
  bool undo(Adapter& wire, Claim& claim);

  // In claim.cpp.
  std::optional<Obstacle> stake(Adapter& wire, Claim& claim, const Request& first);
  std::optional<Obstacle> try_beside(Adapter& wire, Claim& claim, const std::string& type);
  std::optional<Obstacle> rehearse(Adapter& wire, Claim& claim, bool& stale);
  Reply write_if_absent(Adapter& wire, Claim& claim, const Request& request);
  std::optional<Reply> write_scratch(Adapter& wire, Claim& scratch, const Request& request);

  Target target_;
  Tenancy tenancy_;
  Ledger ledger_;
  std::mutex taking_over_;
  bool taken_over_ = false;
  std::mutex mutex_;                                      // of all below
  std::map<std::string, std::unique_ptr<Claim>> claims_;  // by document URI
  std::map<std::size_t, Footprint> footprints_;           // by the number of their entry
  bool trail_begun_ = false;
};

}  // namespace cmscheck
