#include "harness/guard/ledger.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <filesystem>
#include <random>

#include "common/support/clock.hpp"
#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "common/support/json.hpp"

namespace cmscheck {
namespace {

namespace fs = std::filesystem;

constexpr int kFormat = 1;
constexpr const char* kManifest = "/backup.json";

Json target_json(const Target& target, const std::string& folder) {
  Json object = {{"kind", name_of(target.kind)},      {"location", target.location},
                 {"directory", fs::current_path()},   {"edition", target.deployment.edition->name},
                 {"timeout", target.timeout},         {"rate", target.rate},
                 {"config_path", target.config_path}, {"config", target.config_text}};
  if (!target.config_path.empty())
    object["config_from_here"] = fs::path(target.config_path)
                                     .lexically_normal()
                                     .lexically_relative(fs::absolute(folder).lexically_normal());
  return object;
}

// Where the configuration was, or else where it is if it has moved along with the backup.
std::string config_place(const Json& saved, const std::string& folder) {
  std::string path = saved.at("config_path");
  const fs::path moved = (fs::absolute(folder) / saved.value("config_from_here", "")).lexically_normal();
  std::error_code unknown;
  return !path.empty() && !fs::exists(path, unknown) && fs::is_regular_file(moved, unknown) ? moved.string()
                                                                                            : path;
}

Target saved_config(const Json& saved, const std::string& folder) {
  const std::string path = config_place(saved, folder);
  try {
    return path.empty() ? Target{} : parse_config(saved.at("config").get<std::string>(), path);
  } catch (const Error& error) {
    throw Error(fmt::format(
        "{}\nThat is the configuration that the backup was taken with; --config FILE gives another.",
        error.what()));
  }
}

}  // namespace

Ledger::Ledger(const std::string& out, const Target& target)
    : folder_(out + "/backup"),
      id_(sha256(fmt::format("{} {}", utc_timestamp(), std::random_device()())).substr(0, 16)),
      target_(dump(target_json(target, folder_))) {
  make_folder(folder_);
  lock(out);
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

Ledger::Ledger(const std::string& out) : folder_(fs::exists(out + kManifest) ? out : out + "/backup") {
  if (!fs::is_directory(out + "/backup") && !fs::exists(folder_ + kManifest))
    throw Error(fmt::format("{} holds no backup; give the --out folder of the run", printable(out)));
  lock(out);
  if (!fs::exists(folder_ + kManifest)) return;  // the run wrote nothing
  const Json manifest = read_versioned_json(folder_ + kManifest, kFormat);
  try {
    id_ = manifest.value("id", "");
    target_ = dump(manifest.at("target"));
    for (const Json& item : manifest.at("documents")) {
      entries_.push_back({item.at("uri"), fs::path(item.at("file").get<std::string>()).filename(),
                          item.at("type"), item.at("status"), item.at("restored"), item.value("only_if", ""),
                          item.value("nodes", Strings{}), item.value("absence", "")});
    }
  } catch (const Json::exception& error) {
    throw Error(fmt::format("{}{} is damaged: {}", printable(folder_), kManifest, printable(error.what())));
  }
}

void Ledger::lock(const std::string& out) {
  lock_ = Descriptor(open(folder_.c_str(), O_RDONLY | O_CLOEXEC));
  if (flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw Error(
        fmt::format("another cmscheck is using {}; wait for it, or give another --out", printable(out)));
}

Target Ledger::saved_target(const std::string& config) const try {
  const Json saved = Json::parse(target_);
  Target target = config.empty() ? saved_config(saved, folder_) : load_config(config);
  target.deployment.edition = &edition_named(saved.at("edition").get<std::string>());
  if (config.empty()) {
    target.timeout = saved.at("timeout");
    target.rate = saved.at("rate");
  }
  for (const Target::Kind kind : {Target::Kind::http, Target::Kind::exec, Target::Kind::plugin}) {
    if (saved.at("kind") == name_of(kind)) target.locate(kind, saved.at("location"));
  }
  if (target.kind == Target::Kind::exec)
    target.location = fmt::format("cd {} || exit\n{}", shell_quote(saved.at("directory").get<std::string>()),
                                  target.location);
  return target;
} catch (const Json::exception& error) {
  throw Error(fmt::format("{}{} is damaged: {}", printable(folder_), kManifest, printable(error.what())));
}

std::string Ledger::saved_root() const {
  const Json saved = Json::parse(target_);
  return saved.is_object() && saved.value("kind", "") == "http" ? saved.value("location", "") : "";
}

std::size_t Ledger::add(Saved entry, const std::optional<std::string>& document) {
  const std::lock_guard guard(mutex_);
  if (document) {
    entry.file = fmt::format("document-{}.xml", entries_.size() + 1);
    write_file(folder_ + '/' + entry.file, *document, Readers::owner);
  }
  entries_.push_back(std::move(entry));
  write();
  return entries_.size() - 1;
}

void Ledger::update(std::size_t number, const Saved& entry) {
  const std::lock_guard guard(mutex_);
  entries_.at(number) = entry;
  write();
}

void Ledger::mark_restored(std::size_t number, bool restored) {
  const std::lock_guard guard(mutex_);
  entries_.at(number).restored = restored;
  if (restored) entries_[number].nodes.clear();
}

void Ledger::flush() {
  const std::lock_guard guard(mutex_);
  if (!entries_.empty()) write();
}

std::size_t Ledger::size() const {
  const std::lock_guard guard(mutex_);
  return entries_.size();
}

std::size_t Ledger::outstanding() const {
  const std::lock_guard guard(mutex_);
  return static_cast<std::size_t>(std::ranges::count(entries_, false, &Saved::restored));
}

Saved Ledger::at(std::size_t number) const {
  const std::lock_guard guard(mutex_);
  return entries_.at(number);
}

std::string Ledger::document(const Saved& entry) const {
  return entry.file.empty() ? "" : read_file(folder_ + '/' + entry.file);
}

std::string Ledger::keep(const std::string& uri, std::string_view role, std::string_view bytes) const {
  std::string name = uri.substr(uri.size() - std::min<std::size_t>(uri.size(), 150));
  std::ranges::replace_if(
      name, [](char c) { return !is_alnum(c) && c != '.' && c != '-'; }, '_');
  std::string path = fmt::format("{}/kept/{}-{}-{}", folder_, role, sha256(bytes).substr(0, 8), name);
  write_file(path, bytes, Readers::owner);
  return path;
}

void Ledger::write() {
  Json documents = Json::array();
  for (const Saved& entry : entries_) {
    Json item = {{"uri", entry.uri},
                 {"file", entry.file},
                 {"type", entry.type},
                 {"status", entry.status},
                 {"restored", entry.restored}};
    if (!entry.only_if.empty()) item["only_if"] = entry.only_if;
    if (!entry.nodes.empty()) item["nodes"] = entry.nodes;
    if (!entry.absence.empty()) item["absence"] = entry.absence;
    documents.push_back(std::move(item));
  }
  const Json manifest = {{"format", kFormat},
                         {"id", id_},
                         {"restored", std::ranges::all_of(entries_, &Saved::restored)},
                         {"target", Json::parse(target_)},
                         {"documents", std::move(documents)}};
  write_file(folder_ + kManifest, dump(manifest, 2) + '\n', Readers::owner);
}

}  // namespace cmscheck
