#include "harness/guard/backup.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <filesystem>

#include "common/support/error.hpp"
#include "common/support/interrupt.hpp"
#include "common/support/json.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/uri.hpp"

namespace cmscheck {
namespace {

namespace fs = std::filesystem;

constexpr int kFormat = 1;
constexpr const char* kManifest = "/backup.json";

// As it is spelled, since a server may keep two spellings apart.
std::string document_of(const std::string& uri) {
  Strings segments = split(uri.substr(0, uri.find('?')), '/');
  const auto separates = [](const std::string& segment) { return percent_decode(segment) == "~~"; };
  segments.erase(std::ranges::find_if(segments, separates), segments.end());
  return join(segments, "/");
}

const DocumentType* type_at(const Deployment& deployment, const std::string& uri) {
  const Strings selector = parse_uri(uri).value_or(XcapUri{}).document;
  for (const DocumentType& type : deployment.edition->documents) {
    if (deployment.selector(type) == selector) return &type;
  }
  return nullptr;
}

// Whether the answer to a GET shows that no document is there. TS 24.484 answers a wrong AUID or XUI with a
// constraint failure, and where the URI is wrong on purpose a server may turn the GET away in other ways too.
bool shows_absence(const Response& response, bool genuine_uri) {
  const int status = response.status;
  if (status == 404 || status == 410 || (status == 409 && contains(response.body, kConstraintFailure)))
    return true;
  if (!genuine_uri && (status == 301 || status == 307 || status == 308))
    return true;  // to its plain spelling
  return !genuine_uri && is_client_error(status) && status != 401 && status != 408 && status != 429;
}

std::string describe(const char* method, const Reply& reply) {
  if (const auto* none = std::get_if<NoResponse>(&reply)) return none->cause;
  const int status = std::get<Response>(reply).status;
  const std::string_view advice = advice_on(status);
  return fmt::format("{} got {}{}{}", method, status, advice.empty() ? "" : "; ", advice);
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
                          item.at("type"), item.at("status"), item.at("restored")});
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
    documents.push_back({{"uri", entry.uri},
                         {"file", entry.file},
                         {"type", entry.type},
                         {"status", entry.status},
                         {"restored", entry.restored}});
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

std::optional<NoResponse> Backup::save_ahead(Adapter& adapter, const Strings& uris) {
  const std::lock_guard guard(mutex_);
  std::optional<NoResponse> obstacle;
  for (const std::string& uri : uris) {
    if (interrupted()) break;
    obstacle = fetch(adapter, uri);
    if (obstacle && !known_.contains(document_of(uri))) break;
  }
  return entries_.empty() ? obstacle : std::nullopt;
}

// Adds the entry, which is safe only once it is in the manifest.
std::optional<NoResponse> Backup::fetch(Adapter& adapter, const std::string& uri) {
  if (const auto found = known_.find(uri); found != known_.end()) return found->second;
  const std::string document = document_of(uri);
  if (const auto found = known_.find(document); found != known_.end()) return found->second;

  const Reply reply = adapter.send({"GET", document});
  const auto* response = std::get_if<Response>(&reply);
  const DocumentType* type = type_at(target_.deployment, document);
  if (response == nullptr || (response->status != 200 && !shows_absence(*response, type != nullptr))) {
    NoResponse obstacle{NoResponse::Kind::unreachable,
                        fmt::format("nothing was written, because no backup of {} could be read: {}",
                                    document, describe("GET", reply))};
    if (response != nullptr) known_[document] = obstacle;
    return obstacle;
  }
  Entry entry{document, "",
              type != nullptr ? target_.deployment.address(*type).mime : media_type(response->headers),
              response->status};
  if (response->status == 200) {
    entry.file = fmt::format("document-{}.xml", entries_.size() + 1);
    write_file(folder_ + '/' + entry.file, response->body, Readers::owner);
  }
  entries_.push_back(std::move(entry));
  known_.emplace(document, std::nullopt);
  return std::nullopt;
}

std::optional<std::string> Backup::put_back(Adapter& adapter, const Entry& entry, bool& answering) const {
  const bool absent = entry.file.empty();
  const std::string saved = absent ? "" : read_file(folder_ + '/' + entry.file);
  const auto is_as_found = [&](const Reply& reply) {
    const auto* response = std::get_if<Response>(&reply);
    if (response == nullptr) return false;
    return absent ? response->status == entry.status || response->status == 404 || response->status == 410
                  : response->status == 200 && response->body == saved;
  };
  const Reply before = adapter.send({"GET", entry.uri});
  if (is_as_found(before)) return std::nullopt;
  const auto* none = std::get_if<NoResponse>(&before);
  answering = none == nullptr || none->kind != NoResponse::Kind::timeout;
  if (!answering) return none->cause;

  const char* method = absent ? "DELETE" : "PUT";
  const Reply written =
      adapter.send({method, entry.uri, absent ? Headers{} : Headers{{"Content-Type", entry.type}}, saved});
  const auto* response = std::get_if<Response>(&written);
  answering = response != nullptr;
  if (!answering || !(is_success(response->status) || (absent && response->status == 404)))
    return describe(method, written);

  const Reply after = adapter.send({"GET", entry.uri});
  if (is_as_found(after)) return std::nullopt;
  // A server may write the same document out differently each time, but the test's must be gone.
  const auto* was = std::get_if<Response>(&before);
  const auto* is = std::get_if<Response>(&after);
  if (!absent && is != nullptr && is->status == 200 && (was == nullptr || was->body != is->body))
    return std::nullopt;
  return fmt::format("{} was accepted and had no effect: {}", method, describe("GET", after));
}

void Backup::reopen() {
  for (Entry& entry : entries_) entry.restored = false;
  target_ = read_target(read_versioned_json(folder_ + kManifest, kFormat).at("target"));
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
