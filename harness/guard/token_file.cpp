#include "harness/guard/token_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <thread>

#include "common/support/clock.hpp"
#include "common/support/error.hpp"
#include "common/support/paths.hpp"
#include "harness/target/secret.hpp"
#include "harness/target/token_form.hpp"

namespace cmscheck {
namespace {

namespace fs = std::filesystem;

constexpr int kLockSeconds = 120;

bool is_at(const Descriptor& file, const std::string& path) {
  struct stat held {};
  struct stat named {};
  return fstat(file.get(), &held) == 0 && stat(path.c_str(), &named) == 0 && held.st_ino == named.st_ino;
}

}  // namespace

TokenFile::TokenFile(const std::string& path) : path_(behind_links(path)) {
  for (const Stopwatch watch; watch.seconds() < kLockSeconds;
       std::this_thread::sleep_for(std::chrono::milliseconds(10))) {
    Descriptor file(open(path_.c_str(), O_RDONLY | O_CLOEXEC));
    if (!file) return;
    if (flock(file.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) continue;
    // The last holder may have put a new file in its place.
    if (!is_at(file, path_)) continue;
    lock_ = std::move(file);
    return;
  }
  throw Error(fmt::format("{}: another program has kept it locked for {} s", printable(path), kLockSeconds));
}

std::string TokenFile::read() const {
  std::string token = read_secret(secret_from(Secret::Source::file, path_));
  check_token_form(token, "the token in " + printable(path_));
  return token;
}

void TokenFile::write(const std::string& token) const {
  write_file(path_, token + '\n', Readers::owner);
}

void TokenFile::require_writable() const {
  const std::string folder = fs::path(path_).parent_path();
  make_folder(folder);
  if (fs::is_directory(path_)) throw Error(printable(path_) + ": cannot write: it is a folder");
  if (access(folder.c_str(), W_OK) != 0)
    throw Error(fmt::format("{}: cannot write: {}", printable(path_), system_error_text()));
}

}  // namespace cmscheck
