// Keeps two commands from writing to one server, whatever their --out folders.
//
// A lock stops a second command while the first runs. A trail in the user's state folder outlasts a kill: it
// tells which documents on the server are a dead run's, so that nobody takes them for the operator's.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common/support/files.hpp"

namespace cmscheck {

// The last that one command did to a URI.
struct Footprint {
  std::string uri;
  std::string sent{};    // the last whole document
  std::string seen{};    // in the last GET
  bool deleted = false;  // the last write was a DELETE of the document
  bool edited = false;   // it may have been changed since, in a way that was not seen

  // Whether what is there now, or nothing, is that command's doing.
  bool accounts_for(const std::optional<std::string>& document) const;
};

class Tenancy {
 public:
  // With no root it does nothing. Throws Error if another command holds the server.
  explicit Tenancy(const std::string& root);

  // Whether that is a spelling of its root.
  bool holds(const std::string& root) const;

  // Where the trail lies.
  const std::string& folder() const { return folder_; }
  // Of the run that left a trail: its backup's ID and folder, and the trail.
  std::string former_id() const;
  std::string former_folder() const;
  std::vector<Footprint> former_trail() const;

  // Clears the trail, and starts one for this backup.
  void begin(const std::string& id, const std::string& backup_folder);
  // One thread at a time for each number. It outlasts a kill, though not a loss of power.
  void leave(std::size_t number, const Footprint& footprint) const;
  void erase(std::size_t number) const;
  void clear() const;

 private:
  std::string key_;
  std::string folder_;  // empty if there is no trail to keep
  Descriptor lock_;
};

}  // namespace cmscheck
