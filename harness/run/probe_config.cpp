#include "harness/run/probe_config.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/limits.hpp"
#include "harness/run/probe_yaml.hpp"

namespace cmscheck {
namespace {

namespace fs = std::filesystem;

using Use = TypeFinding::Use;

// Relative paths start beside the configuration, and so does a command.
void relocate(DraftNode& parent, const fs::path& from, const fs::path& to) {
  const auto moved = [&](const std::string& path) {
    const fs::path place = (from / path).lexically_normal();
    const fs::path relative = place.lexically_relative(to);
    // Where a symbolic link is on the way, `..` may lead elsewhere.
    return (fs::weakly_canonical(to / relative) == fs::weakly_canonical(place) ? relative : place).string();
  };
  for (DraftNode& node : parent.children) {
    relocate(node, from, to);
    if (node.kind != DraftNode::Kind::scalar || parent.key == "headers") continue;
    const bool is_path = node.key == "file" || (parent.key == "tls" && node.key != "key-password");
    if (is_path && fs::path(node.value).is_relative() && !node.value.starts_with("~/"))
      node.set(moved(node.value));
    if (node.key == "command")
      node.set(
          fmt::format("cd {} || exit; {}", shell_quote((fs::path(".") / moved(".")).string()), node.value));
  }
}

std::string sentence(std::string text) {
  if (!text.empty()) text.replace(0, 1, upper(text.substr(0, 1)));
  return text + '.';
}

class ConfigWriter {
 public:
  ConfigWriter(const Probe& probe, DraftNode& top) : probe_(probe), found_(probe.found), top_(top) {}

  void write() {
    const Target before =
        probe_.given.config_path.empty()
            ? Target{}
            : parse_config(probe_.given.config_text, probe_.given.config_path, Secrets::unread);
    if (top_.children.empty())
      top_["format"].set("1", "Written by `cmscheck probe`. docs/probe.md says how each value was found.");
    if (found_.kind == Target::Kind::http && found_.location != before.location)
      top_["root"].set(found_.location);
    if (found_.timeout != before.timeout) top_["timeout"].set(fmt::format("{}", found_.timeout));
    if (found_.rate != before.rate) top_["rate"].set(fmt::format("{}", found_.rate));
    write_provisioning();
    for (const TypeFinding& finding : probe_.types) write_document(finding);
    for (const std::string& type : found_.deployment.with) {
      if (!has(before.deployment.with, type)) add_type(type);
    }
    for (const std::string& feature : found_.without) {
      if (!has(before.without, feature)) add_lack(feature);
    }
  }

 private:
  std::string reason(const std::string& key, const std::string& otherwise) const {
    return probe_.reasons.contains(key) ? probe_.reasons.at(key) : otherwise;
  }

  void write_provisioning() {
    const Deployment& deployment = found_.deployment;
    top_["edition"].set(deployment.edition->name,
                        has(probe_.given_keys, "edition") ? "" : reason("edition", ""));
    // A default is not written, so that a later probe is free to find better.
    for (const auto& [key, value] : {std::pair{"domain", deployment.domain},
                                     {"xui", deployment.xui},
                                     {"profile-index", std::to_string(deployment.profile_index)}}) {
      if (probe_.reasons.contains(key) && !has(probe_.given_keys, key))
        top_[key].set(value, probe_.reasons.at(key));
    }
  }

  void write_document(const TypeFinding& finding) {
    if (finding.use == Use::left_out) return;
    const DocumentType& type = *finding.type;
    const Address was = probe_.given.deployment.address(type);
    const Address is = found_.deployment.address(type);
    const auto entry = [&]() -> DraftNode& { return top_["documents"][type.name]; };
    if (is.auid != was.auid) entry()["auid"].set(is.auid, "The server's xcap-caps lists this AUID.");
    if (is.mime != was.mime) entry()["mime"].set(is.mime, "The server uses this MIME type.");
    if (is.path != was.path) entry()["path"].set(is.path, "The server serves the document here.");
    if (is.read_path != was.read_path && is.read_path != is.path)
      entry()["read-path"].set(is.read_path, "The server serves a document here.");
    if (is.read_only && !was.read_only) {
      entry()["access"].set(
          "read-only", finding.refused ? found_.redact(sentence(finding.why)) +
                                             " The cases that write are skipped, so the result is partial."
                                       : "Writing was not tried, because of --read-only, so the result is "
                                         "partial. To have it tried, take "
                                         "this line out and probe again.");
    } else if (finding.unchecked && !was.read_only && !is_noted(type)) {
      entry()["access"].set("read-write",
                            "The server stores invalid documents of this type. A run reports that.");
    }
  }

  bool is_noted(const DocumentType& type) const {
    return probe_.given.deployment.addresses.contains(type.name);
  }

  void add_type(const std::string& type) {
    DraftNode& with = top_["with"];
    if (with.children.empty())
      with.explain("The document types that are off by default and that a run tests too.");
    with.add(type, reason(type, "--with named it."));
  }

  void add_lack(const std::string& feature) {
    const auto finding =
        std::ranges::find(probe_.types, feature, [](const TypeFinding& item) { return item.type->name; });
    const std::string why = has(probe_.given.without, feature) ? "--without named it"
                            : finding != probe_.types.end()    ? finding->why
                                                               : probe_.lacks.at(feature);
    DraftNode& without = top_["without"];
    if (without.children.empty())
      without.explain("What the server lacks. The cases that need it are skipped, so the result is partial.");
    without.add(feature, found_.redact(sentence(why)));
  }

  const Probe& probe_;
  const Target& found_;
  DraftNode& top_;
};

}  // namespace

void require_replaceable(const std::string& path) {
  std::error_code unknown;
  if (!fs::exists(path, unknown)) return;
  try {
    if (!fs::is_regular_file(path)) throw Error("it is no plain file");
    const std::string text = read_file(path, limits::kDocumentBytes);
    if (!trim(text).empty()) parse_config(text, path, Secrets::unread);
  } catch (const Error& error) {
    throw Error(
        fmt::format("--write-config would replace {}, which is no configuration ({}); give another name",
                    printable(path), error.what()));
  }
}

std::string write_config(const Probe& probe, const std::string& path) {
  YamlDraft draft(probe.given.config_text);
  const fs::path folder = fs::absolute(path).lexically_normal().parent_path();
  const fs::path given = fs::path(probe.given.config_path).lexically_normal();
  if (!given.empty() && given.parent_path() != folder) relocate(draft.top, given.parent_path(), folder);
  ConfigWriter(probe, draft.top).write();
  const std::string text = draft.text();
  parse_config(text, path, Secrets::unread);  // nothing is replaced by a file that a run would refuse

  require_replaceable(path);
  if (!fs::exists(path)) {
    write_file(path, text);
    return {};
  }
  const std::string old = read_file(path);
  std::string copy;
  std::error_code gone;
  if (!fs::equivalent(path, given, gone) && !trim(old).empty() && old != text) {
    for (int number = 1; copy.empty() || fs::exists(copy); ++number)
      copy = fmt::format("{}.{}.old", path, number);
    fs::copy_file(path, copy);
  }
  const fs::perms permissions = fs::status(path).permissions();
  write_file(fs::canonical(path), text);
  fs::permissions(path, permissions);
  return copy;
}

}  // namespace cmscheck
