#include "harness/adapters/backup.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <filesystem>

#include "harness/support/error.hpp"
#include "harness/support/interrupt.hpp"
#include "harness/support/json.hpp"
#include "harness/xcap/message.hpp"
#include "harness/xcap/uri.hpp"

namespace cmscheck {
namespace {

namespace fs = std::filesystem;

constexpr int kFormat = 1;
constexpr const char* kManifest = "/backup.json";

std::string document_of(const std::string& uri) {
  const auto parsed = parse_uri(uri);
  return parsed ? parsed->document_uri() : uri.substr(0, uri.find("/~~"));
}

const DocumentType* type_at(const Deployment& deployment, const std::string& uri) {
  for (const DocumentType& type : deployment.edition->documents) {
    if (deployment.uri(type) == uri) return &type;
  }
  return nullptr;
}

// Whether the answer to a GET shows that no document is there. At a URI that is wrong on purpose (another
// AUID, an unknown user) a server may turn the GET away in any manner.
bool shows_absence(int status, bool genuine_uri) {
  if (status == 404 || status == 410 || status == 409) return true;
  return !genuine_uri && is_client_error(status) && status != 408 && status != 429;
}

std::string describe(const char* method, const Reply& reply) {
  const auto* none = std::get_if<NoResponse>(&reply);
  return none != nullptr ? none->cause : fmt::format("{} got {}", method, std::get<Response>(reply).status);
}

Target read_target(const Json& saved) {
  const std::string config = saved.at("config_path");
  Target target = config.empty() ? Target{} : parse_config(saved.at("config").get<std::string>(), config);
  target.deployment.edition = &edition_named(saved.at("edition").get<std::string>());
  target.timeout = saved.at("timeout");
  target.rate = saved.at("rate");
  for (const Target::Kind kind : {Target::Kind::http, Target::Kind::exec, Target::Kind::plugin}) {
    if (saved.at("kind") == name_of(kind)) target.locate(kind, saved.at("location"));
  }
  if (target.kind == Target::Kind::exec) {
    target.location = fmt::format("cd {} || exit\n{}", shell_quote(saved.at("directory").get<std::string>()),
                                  target.location);
  }
  return target;
}

}  // namespace

Backup::Backup(const std::string& out, Target target)
    : out_(out), folder_(out + "/backup"), target_(std::move(target)) {
  make_folder(folder_);
  lock();
  if (!fs::exists(folder_ + kManifest)) return;
  const Json old = read_versioned_json(folder_ + kManifest, kFormat);
  if (!old.value("restored", false)) {
    throw Error(fmt::format(
        "{} holds documents that an earlier run saved and did not put back; run `cmscheck restore {}` first",
        printable(folder_), printable(shell_quote(out))));
  }
  fs::remove(folder_ + kManifest);
  for (const std::string& file : files_under(folder_)) {
    if (glob_matches("document-*.xml", file)) fs::remove(folder_ + '/' + file);
  }
}

Backup::Backup(const std::string& out)
    : out_(out), folder_(fs::exists(out + kManifest) ? out : out + "/backup") {
  if (!fs::exists(folder_ + kManifest))
    throw Error(fmt::format("{} holds no backup; give the --out folder of the run", printable(out)));
  lock();
  const Json manifest = read_versioned_json(folder_ + kManifest, kFormat);
  try {
    for (const Json& item : manifest.at("documents")) {
      entries_.push_back({item.at("uri"), fs::path(item.at("file").get<std::string>()).filename(),
                          item.at("type"), item.at("restored")});
    }
    if (outstanding() > 0) target_ = read_target(manifest.at("target"));
  } catch (const Json::exception& error) {
    throw Error(fmt::format("{}{} is damaged: {}", printable(folder_), kManifest, printable(error.what())));
  }
}

void Backup::lock() {
  lock_ = Descriptor(open(folder_.c_str(), O_RDONLY | O_CLOEXEC));
  if (flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw Error(
        fmt::format("another cmscheck is using {}; wait for it, or give another --out", printable(out_)));
  }
}

std::size_t Backup::outstanding() const {
  return static_cast<std::size_t>(std::ranges::count(entries_, false, &Entry::restored));
}

void Backup::write_manifest() {
  Json documents = Json::array();
  for (const Entry& entry : entries_) {
    documents.push_back(
        {{"uri", entry.uri}, {"file", entry.file}, {"type", entry.type}, {"restored", entry.restored}});
  }
  // A backup that is opened again keeps the target as it was first written.
  const std::string path = folder_ + kManifest;
  const Json target =
      known_.empty()
          ? read_versioned_json(path, kFormat).at("target")
          : Json{{"kind", name_of(target_.kind)},      {"location", target_.location},
                 {"directory", fs::current_path()},    {"edition", target_.deployment.edition->name},
                 {"timeout", target_.timeout},         {"rate", target_.rate},
                 {"config_path", target_.config_path}, {"config", target_.config_text}};
  write_file(path,
             dump({{"format", kFormat},
                   {"restored", outstanding() == 0},
                   {"target", target},
                   {"documents", documents}},
                  2) +
                 '\n',
             Readers::owner);
  on_disk_ = entries_.size();
}

std::optional<NoResponse> Backup::save(Adapter& adapter, const std::string& uri) {
  const std::lock_guard guard(mutex_);
  auto obstacle = fetch(adapter, uri);
  if (on_disk_ < entries_.size()) write_manifest();
  return obstacle;
}

void Backup::save_ahead(Adapter& adapter, const Strings& uris) {
  const std::lock_guard guard(mutex_);
  for (const std::string& uri : uris) {
    if (interrupted() || (fetch(adapter, uri) && !known_.contains(document_of(uri)))) break;
  }
}

// Adds the entry, which is safe only once it is in the manifest.
std::optional<NoResponse> Backup::fetch(Adapter& adapter, const std::string& uri) {
  if (const auto found = known_.find(uri); found != known_.end()) return found->second;
  const std::string document = document_of(uri);
  if (const auto found = known_.find(document); found != known_.end()) return found->second;

  const Reply reply = adapter.send({"GET", document});
  const auto* response = std::get_if<Response>(&reply);
  const DocumentType* type = type_at(target_.deployment, document);
  if (response == nullptr || (response->status != 200 && !shows_absence(response->status, type != nullptr))) {
    const bool denied = response != nullptr && (response->status == 401 || response->status == 403);
    NoResponse obstacle{
        NoResponse::Kind::unreachable,
        fmt::format("nothing was written, because no backup of {} could be read: {}{}", document,
                    describe("GET", reply), denied ? "; check the `credentials` in the configuration" : "")};
    if (response != nullptr) known_[document] = obstacle;
    return obstacle;
  }
  Entry entry{document, "",
              type != nullptr ? target_.deployment.address(*type).mime : media_type(response->headers)};
  if (response->status == 200) {
    entry.file = fmt::format("document-{}.xml", entries_.size() + 1);
    write_file(folder_ + '/' + entry.file, response->body, Readers::owner);
  }
  entries_.push_back(std::move(entry));

  return known_[document] = std::nullopt;
}

std::optional<std::string> Backup::put_back(Adapter& adapter, const Entry& entry, bool& answering) const {
  const std::string saved = entry.file.empty() ? "" : read_file(folder_ + '/' + entry.file);
  const Reply now = adapter.send({"GET", entry.uri});
  if (const auto* current = std::get_if<Response>(&now)) {
    const bool absent = shows_absence(current->status, type_at(target_.deployment, entry.uri) != nullptr);
    if (entry.file.empty() ? absent : current->status == 200 && current->body == saved) return std::nullopt;
  } else if (std::get<NoResponse>(now).kind == NoResponse::Kind::timeout) {
    answering = false;
    return describe("GET", now);
  }
  const char* method = entry.file.empty() ? "DELETE" : "PUT";
  const Reply reply = adapter.send(
      {method, entry.uri, entry.file.empty() ? Headers{} : Headers{{"Content-Type", entry.type}}, saved});
  const auto* response = std::get_if<Response>(&reply);
  answering = response != nullptr;
  if (answering && (is_success(response->status) || (entry.file.empty() && response->status == 404)))
    return std::nullopt;
  return describe(method, reply);
}

Strings Backup::restore(Adapter& adapter) {
  const std::lock_guard guard(mutex_);
  Strings failures;
  bool answering = true;
  // Last first: where a server takes two URIs for one document, the copy from before any write goes back
  // last.
  for (auto entry = entries_.rbegin(); entry != entries_.rend(); ++entry) {
    if (entry->restored) continue;
    const auto cause =
        answering ? put_back(adapter, *entry, answering) : "not tried, since the target does not answer";
    if (cause) failures.push_back(target_.redact(fmt::format("{}: {}", entry->uri, *cause)));
    // For the same reason a second try has to go over everything from the first failure on.
    entry->restored = failures.empty();
  }
  if (!entries_.empty()) write_manifest();
  return failures;
}

}  // namespace cmscheck
