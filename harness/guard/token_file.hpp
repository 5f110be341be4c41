// The file that keeps a refresh token. A provider may take each token only once, so whoever uses one holds
// the file locked until the next is in it. That goes for other processes too.
#pragma once

#include <string>

#include "common/support/files.hpp"

namespace cmscheck {

class TokenFile {
 public:
  // Follows symbolic links, and waits for the lock if the file exists. Throws Error.
  explicit TokenFile(const std::string& path);

  std::string read() const;
  // Atomically, and for the owner's eyes only.
  void write(const std::string& token) const;
  // Throws Error if write() is bound to fail.
  void require_writable() const;

 private:
  std::string path_;
  Descriptor lock_;
};

}  // namespace cmscheck
