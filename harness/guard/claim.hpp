// What the backup knows of one document URI. Only its own source files include this.
#pragma once

#include <mutex>
#include <optional>
#include <string>

#include "harness/guard/backup.hpp"
#include "harness/guard/sighting.hpp"

namespace cmscheck {

struct Claim {
  Claim(std::string at, const DocumentType* of) : uri(std::move(at)), type(of) {}

  const std::string uri;
  const DocumentType* const type;  // null unless it is a configured document
  std::mutex mutex;

  // It is made afresh once the writes are undone.
  struct State {
    Sighting found{};
    std::optional<std::size_t> entry{};  // in the ledger; without one nothing may be written
    std::optional<Obstacle> obstacle{};
    bool unproven = false;    // no document was seen, and the server has yet to confirm that
    bool alias = false;       // it showed one of our own test documents
    bool accepted = false;    // some write may have taken effect
    bool nodes_land = false;  // a node write was seen to change the document itself
  } state;
};

}  // namespace cmscheck
