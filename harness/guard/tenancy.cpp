#include "harness/guard/tenancy.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <filesystem>

#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "harness/guard/sighting.hpp"

namespace cmscheck {
namespace {

namespace fs = std::filesystem;

// The same for the usual spellings of one root.
std::string key_of(const std::string& root) {
  const std::string host = lower(host_of(root));
  std::string port = port_of(root);
  if (port.empty()) port = lower(root).starts_with("https") ? "443" : "80";
  Strings path = split(root.substr(root.find('/', root.find("//") + 2)), '/');
  std::erase(path, "");
  return sha256(fmt::format("{} {} {}", host == "localhost" || host == "::1" ? "127.0.0.1" : host, port,
                            join(path, "/")))
      .substr(0, 32);
}

std::string variable(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): nothing sets one
  return value != nullptr && *value == '/' ? value : "";
}

// The first that can be made and is this user's; empty if none is.
std::string state_folder() {
  const std::string state = variable("XDG_STATE_HOME");
  const std::string home = variable("HOME");
  const std::string temporary = variable("TMPDIR");
  for (const std::string& folder :
       {state.empty() ? "" : state + "/cmscheck", home.empty() ? "" : home + "/.local/state/cmscheck",
        fmt::format("{}/cmscheck-{}", temporary.empty() ? "/tmp" : temporary, geteuid())}) {
    std::error_code ignored;
    struct stat found {};
    if (folder.empty()) continue;
    fs::create_directories(folder, ignored);
    if (lstat(folder.c_str(), &found) == 0 && S_ISDIR(found.st_mode) && found.st_uid == geteuid() &&
        chmod(folder.c_str(), 0700) == 0)
      return folder;
  }
  return {};
}

// A name in Linux's abstract namespace is one for all users, and is free again however its holder ends.
Descriptor bind_name(const std::string& key, const std::string& root) {
  Descriptor lock(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
  sockaddr_un address{.sun_family = AF_UNIX};
  ("cmscheck-" + key).copy(&address.sun_path[1], sizeof address.sun_path - 1);
  if (bind(lock.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0 &&
      errno == EADDRINUSE) {
    throw Error(
        fmt::format("another cmscheck is using {}, and each would take the other's test documents for the "
                    "server's own; wait for it, or give --read-only",
                    printable(root)));
  }
  return lock;
}

Strings owner_of(const std::string& folder) {
  std::error_code unknown;
  if (folder.empty() || !fs::exists(folder + "/owner", unknown)) return {"", ""};
  const std::string text = read_file(folder + "/owner");
  const std::size_t end = std::min(text.find('\n'), text.size());
  return {text.substr(0, end), text.substr(std::min(end + 1, text.size()))};
}

// "DELETED EDITED URI-SIZE SENT-SIZE SEEN-SIZE", a line end, and the three texts. More may follow from
// before.
std::optional<Footprint> parse_footprint(const std::string& text) {
  const std::size_t end = text.find('\n');
  const Strings head = split(text.substr(0, end), ' ');
  if (end == std::string::npos || head.size() != 5) return std::nullopt;
  Footprint footprint{.deleted = head[0] == "1", .edited = head[1] == "1"};
  std::size_t at = end + 1;
  std::size_t field = 2;
  for (std::string* part : {&footprint.uri, &footprint.sent, &footprint.seen}) {
    const std::size_t size = std::strtoull(head[field++].c_str(), nullptr, 10);
    if (size > text.size() - at) return std::nullopt;
    *part = text.substr(at, size);
    at += size;
  }
  return footprint;
}

}  // namespace

bool Footprint::accounts_for(const std::optional<std::string>& document) const {
  if (!document) return deleted;
  if (edited || *document == sent || *document == seen) return true;
  const std::string digest = content_digest(*document);
  return digest == content_digest(sent) || digest == content_digest(seen);
}

Tenancy::Tenancy(const std::string& root) {
  if (root.empty()) return;
  key_ = key_of(root);
  lock_ = bind_name(key_, root);
  if (const std::string state = state_folder(); !state.empty()) folder_ = state + '/' + key_;
}

bool Tenancy::holds(const std::string& root) const {
  return !root.empty() && key_of(root) == key_;
}

std::string Tenancy::former_id() const {
  return owner_of(folder_)[0];
}

std::string Tenancy::former_folder() const {
  return owner_of(folder_)[1];
}

std::vector<Footprint> Tenancy::former_trail() const {
  std::vector<Footprint> trail;
  if (former_id().empty()) return trail;
  for (const std::string& file : files_under(folder_)) {
    if (!made_of(file, is_digit)) continue;
    if (auto footprint = parse_footprint(read_file(folder_ + '/' + file)))
      trail.push_back(std::move(*footprint));
  }
  return trail;
}

void Tenancy::begin(const std::string& id, const std::string& backup_folder) {
  clear();
  if (!folder_.empty())
    write_file(folder_ + "/owner", id + '\n' + fs::absolute(backup_folder).parent_path().string(),
               Readers::owner);
}

void Tenancy::leave(std::size_t number, const Footprint& footprint) const {
  if (folder_.empty()) return;
  const Descriptor file(
      open(fmt::format("{}/{}", folder_, number).c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
  file.write_all(fmt::format("{:d} {:d} {} {} {}\n{}{}{}", footprint.deleted, footprint.edited,
                             footprint.uri.size(), footprint.sent.size(), footprint.seen.size(),
                             footprint.uri, footprint.sent, footprint.seen));
}

void Tenancy::erase(std::size_t number) const {
  if (!folder_.empty()) unlink(fmt::format("{}/{}", folder_, number).c_str());
}

void Tenancy::clear() const {
  std::error_code ignored;
  if (!folder_.empty()) fs::remove_all(folder_, ignored);
}

}  // namespace cmscheck
