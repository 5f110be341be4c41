// What the target held before cmscheck wrote to it, kept on disk in OUT/backup so that it outlasts a kill.
#pragma once

#include <cmscheck/adapter.hpp>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "common/support/files.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

// Whether anything can be written that outlasts the command.
inline bool needs_backup(const Target& target) {
  return target.kind != Target::Kind::reference && !target.deployment.read_only;
}

class Backup {
 public:
  // Starts a new one. Throws Error if the folder is in use, or holds a backup that was not restored.
  Backup(const std::string& out, Target target);
  // Opens the one that is there, with the target that it was taken from. Throws Error if there is none.
  explicit Backup(const std::string& out);

  const Target& target() const { return target_; }
  // How many URIs have yet to be put back.
  std::size_t outstanding() const;

  // Counts them all as outstanding again.
  void reopen();

  // Saves the document that the URI is in, unless that is done. If it cannot, says why, and then the caller
  // must not write there. Several threads may call it.
  std::optional<NoResponse> save(Adapter& adapter, const std::string& uri);

  // Reads many at once, so that the next `save` writes them all to the disk together. It stops at the first
  // that gets no response. If it could read none, it says why.
  std::optional<NoResponse> save_ahead(Adapter& adapter, const Strings& uris);

  // Puts back what was there and deletes what was not. Returns what it could not, each with the cause; that
  // stays in the backup for another try.
  Strings restore(Adapter& adapter);

 private:
  struct Entry {
    std::string uri;
    std::string file;  // empty if there was no document
    std::string type;
    int status = 0;  // of the GET
    bool restored = false;
  };

  void lock();
  std::optional<NoResponse> fetch(Adapter& adapter, const std::string& uri);
  void write_manifest();
  std::optional<std::string> put_back(Adapter& adapter, const Entry& entry, bool& answering) const;

  std::string out_;
  std::string folder_;
  Target target_;
  Descriptor lock_;
  std::mutex mutex_;
  std::vector<Entry> entries_;
  std::size_t on_disk_ = 0;                                 // how many of them the manifest lists
  std::map<std::string, std::optional<NoResponse>> known_;  // by URI: nothing if saved, else why not
};

}  // namespace cmscheck
