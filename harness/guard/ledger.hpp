// The backup's folder: backup.json, which lists each URI that may have been written, and the copies beside
// it.
#pragma once

#include <deque>
#include <mutex>
#include <optional>
#include <string>

#include "common/support/files.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

// A URI, and what was there.
struct Saved {
  std::string uri;
  std::string file{};  // empty if there was no document
  std::string type{};
  int status = 0;  // of the GET
  bool restored = false;
  // Where there was no document and no write has been accepted yet: the digest of what was sent. Anything
  // else that turns up there is somebody else's.
  std::string only_if{};
  Strings nodes{};        // node URIs that the server may have stored as documents of their own
  std::string absence{};  // where there was no document: the look of the reply that said so
};

// Several threads may call it. Each change is on the disk when the call returns.
class Ledger {
 public:
  // Starts a new one. Throws Error if the folder is in use, or holds a backup that was not restored.
  Ledger(const std::string& out, const Target& target);
  // Opens the one that is there. Throws Error if there is none.
  explicit Ledger(const std::string& out);

  const std::string& id() const { return id_; }
  const std::string& folder() const { return folder_; }
  // The one that it was taken from. `config`, if not empty, takes the place of the configuration that was
  // used.
  Target saved_target(const std::string& config = {}) const;
  // Its XCAP root; empty for another kind of target.
  std::string saved_root() const;

  // Returns the entry's number.
  std::size_t add(Saved entry, const std::optional<std::string>& document);
  void update(std::size_t number, const Saved& entry);
  // Unlike the rest, this waits for the next change or `flush`, since losing it does no harm.
  void mark_restored(std::size_t number, bool restored = true);
  void flush();

  std::size_t size() const;
  std::size_t outstanding() const;
  Saved at(std::size_t number) const;
  std::string document(const Saved& entry) const;
  // Saves the bytes under kept/, which no later run clears, and returns the path.
  std::string keep(const std::string& uri, std::string_view role, std::string_view bytes) const;

 private:
  void lock(const std::string& out);
  void write();

  std::string folder_;
  std::string id_;
  std::string target_;  // as JSON
  Descriptor lock_;
  mutable std::mutex mutex_;
  std::deque<Saved> entries_;
};

}  // namespace cmscheck
