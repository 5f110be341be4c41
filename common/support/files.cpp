#include "common/support/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <set>
#include <system_error>
#include <tuple>

#include "common/support/error.hpp"
#include "common/support/paths.hpp"
#include "common/support/text.hpp"

namespace cmscheck {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot(std::string_view action, const std::string& path, const std::string& cause) {
  throw Error(fmt::format("{}: cannot {}: {}", printable(path), action, cause));
}

std::string read_all(int fd, const std::string& path, std::size_t longest) {
  std::string content;
  std::array<char, 65536> block;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled by read
  while (content.size() <= longest) {
    const ssize_t count = read(fd, block.data(), std::min(block.size(), longest + 1 - content.size()));
    if (count == 0) break;
    if (count < 0 && errno != EINTR) cannot("read", path, system_error_text());
    if (count > 0) content.append(block.data(), static_cast<std::size_t>(count));
  }
  return content;
}

}  // namespace

std::string system_error_text() {
  return std::generic_category().message(errno);
}

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
  std::swap(fd_, other.fd_);
  return *this;
}

Descriptor::~Descriptor() {
  if (fd_ >= 0) close(fd_);
}

bool Descriptor::write_all(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = write(fd_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

std::string read_file(const std::string& path, std::size_t longest) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file) {
    const bool missing = errno == ENOENT;
    const std::string cause = system_error_text();
    cannot("read", path, missing ? cause + why_missing(path) : cause);
  }
  return read_all(file.get(), path, longest);
}

std::string read_standard_input(std::size_t longest) {
  return read_all(STDIN_FILENO, "standard input", longest);
}

std::string decode_text(std::string_view bytes, const std::string& path) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0") || bytes.starts_with("{\\rtf"))
    cannot("read", path, "it is a word processor's file or an archive; save or unpack it as plain text");
  if (bytes.starts_with("\x1F\x8B")) cannot("read", path, "it is compressed; unpack it with gunzip");
  std::optional<std::string> converted;
  if (const char* encoding = wide_encoding(bytes)) {
    converted = transcode(bytes, encoding, "UTF-8");
    if (!converted) cannot("read", path, fmt::format("it starts as {} but does not go on so", encoding));
    bytes = *converted;
  }
  if (bytes.starts_with(kUtf8Bom)) bytes.remove_prefix(kUtf8Bom.size());
  std::string text = replace_all(replace_all(bytes, "\r\n", "\n"), "\r", "\n");
  if (const auto at = first_invalid_utf8(text)) {
    throw Error(fmt::format("{}:{}: byte {} is not UTF-8; save the file as UTF-8", printable(path),
                            line_at(text, *at), printable(text.substr(*at, 1))));
  }
  return text;
}

void make_folder(const std::string& path) {
  std::error_code error;
  fs::create_directories(is_dangling_link(path) ? behind_links(path) : path, error);
  if (error) cannot("make the folder", path, error.message() + why_missing(path));
}

void require_writable(const std::string& path) {
  std::error_code unknown;
  if (fs::is_other(path, unknown)) return;
  fs::path folder = fs::absolute(behind_links(path)).parent_path();
  while (!fs::exists(folder, unknown)) folder = folder.parent_path();
  if (!fs::is_directory(folder, unknown)) cannot("write", path, printable(folder.string()) + " is no folder");
  if (access(folder.c_str(), W_OK | X_OK) != 0) cannot("write", path, system_error_text());
}

void write_file(const std::string& path, std::string_view content, Readers readers) {
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {  // a device or a pipe must not be replaced
    const Descriptor stream(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!stream || !stream.write_all(content)) cannot("write", path, system_error_text());
    return;
  }
  const std::string real = behind_links(path);
  const std::string folder = fs::absolute(real).parent_path();
  make_folder(folder);
  const std::string draft = fmt::format("{}.{}.part", real, gettid());
  const bool shared = readers == Readers::anyone;
  const Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, shared ? 0666 : 0600));
  if (file && exists) {
    // As far as this user and this file system allow.
    std::ignore = fchown(file.get(), old.st_uid, old.st_gid);
    if (shared) fchmod(file.get(), old.st_mode & 0777U);
  }
  if (!file || !file.write_all(content) || fsync(file.get()) != 0 ||
      rename(draft.c_str(), real.c_str()) != 0) {
    const std::string cause = system_error_text();
    unlink(draft.c_str());
    cannot("write", path, cause);
  }
  if (const Descriptor parent(open(folder.c_str(), O_RDONLY | O_CLOEXEC)); parent) fsync(parent.get());
}

std::vector<std::string> files_under(const std::string& folder) {
  // Links are followed, and each folder is read once: under a name that is not hidden if it has one, and
  // then under one without a link.
  std::set<std::tuple<bool, bool, fs::path>> waiting = {{false, false, ""}};
  std::set<fs::path> seen;
  std::vector<std::string> files;
  while (!waiting.empty()) {
    const auto [hidden, linked, inner] = waiting.extract(waiting.begin()).value();
    const fs::path here = inner.empty() ? fs::path(folder) : folder / inner;
    std::error_code error;
    if (!seen.insert(fs::canonical(here, error)).second && !error) continue;
    for (fs::directory_iterator entry(here, error), end; !error && entry != end; entry.increment(error)) {
      const std::string name = entry->path().filename();
      std::error_code unknown_kind;  // a broken link is listed, and fails when it is read
      if (entry->is_directory(unknown_kind)) {
        waiting.emplace(hidden || name.starts_with('.'), linked || entry->is_symlink(), inner / name);
      } else {
        files.push_back(inner / name);
      }
    }
    if (error) cannot("read the folder", here, error.message() + why_missing(here));
  }
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace cmscheck
