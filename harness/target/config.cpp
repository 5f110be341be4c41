// Reads a target's configuration file.
#include <fmt/core.h>

#include <filesystem>
#include <map>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/limits.hpp"
#include "common/support/yaml.hpp"
#include "common/support/yaml_slips.hpp"
#include "harness/target/access_config.hpp"
#include "harness/target/host_name.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {
namespace {

const std::string& path_of(const Yaml& value) {
  const std::string& path = identifier_of(value);
  const bool placed = glob_matches("global/?*", path) || glob_matches("users/?*/?*", path);
  if (!placed || has(split(path, '/'), ""))
    value.fail("a path is what follows the AUID: global/NAME or users/<xui>/NAME");
  std::string rest = path;
  for (const char* placeholder : {"<xui>", "<domain>", "<index>"}) rest = replace_all(rest, placeholder, "x");
  if (contains(rest, "<"))
    value.fail("a path may hold <xui>, <domain> and <index>, and no other placeholder");
  return path;
}

Strings top_keys() {
  return {"format",  "root",        "label",      "edition",       "domain",    "unknown-domain",
          "xui",     "unknown-xui", "relay-code", "profile-index", "documents", "with",
          "without", "credentials", "identities", "tls",           "headers",   "timeout",
          "rate"};
}

// Under `headers` any key would do, so that a `without` there would be sent and not obeyed.
void refuse_top_keys_in(const Yaml& section) {
  if (!section.is_map()) return;
  for (const Yaml& member : section.members()) {
    const bool may_be_meant =
        has({"xui", "tls", "headers"}, member.key()) ||
        (section.key() == "headers" && has({"format", "label", "domain"}, member.key()));
    if (has(top_keys(), member.key()) && !may_be_meant) {
      member.fail(fmt::format(
          "{} is indented under {}; start it at the left margin{}", quote(member.key()), quote(section.key()),
          section.key() == "headers" ? ", or write a header of that name with a capital" : ""));
    }
    refuse_top_keys_in(member);
  }
}

// YAML lets a value go on in lines that are indented further, even if they were meant as keys.
void refuse_swallowed_keys(const Yaml& value, const Strings& lines) {
  if (!value.is_scalar()) {
    for (const Yaml& inner : value.is_map() ? value.members() : value.items())
      refuse_swallowed_keys(inner, lines);
    return;
  }
  const auto depth = [&](std::size_t at) { return lines.at(at).find_first_not_of(' '); };
  for (std::size_t at = value.line(); at < lines.size() && depth(at) > depth(value.line() - 1); ++at) {
    const std::string key = split(trim(lines[at]), ':')[0];
    if ((has(top_keys(), key) || key == "access") && contains(value.text(), key + ':')) {
      value.fail(
          fmt::format("this value takes in the line with `{}:`; close its quote, and start that line {}", key,
                      key == "access" ? "in line with the key above" : "at the left margin"));
    }
  }
}

void check_indentation(const Yaml& config) {
  const std::map<std::string, Strings> inner = {
      {"tls", {"ca", "certificate", "key", "key-password"}},
      {"credentials", {"bearer", "oauth", "basic", "digest"}},
      {"identities", {std::string(kUser), std::string(kOtherUser), std::string(kUnscoped)}},
      {"documents", editions().back().document_names()}};
  for (const Yaml& member : config.members()) {
    for (const auto& [section, keys] : inner) {
      if (has(keys, member.key()))
        member.fail(
            fmt::format("{} belongs under `{}:`; indent it there with spaces", quote(member.key()), section));
    }
    refuse_top_keys_in(member);
  }
}

class ConfigReader {
 public:
  ConfigReader(const std::string& path, Secrets secrets, Target& target)
      : folder_(std::filesystem::absolute(path).parent_path()), secrets_(secrets), target_(target) {}

  void read(const Yaml& config) {
    if (config.members().empty()) config.fail("the configuration is empty");
    config.require_format(1);
    check_indentation(config);
    refuse_swallowed_keys(config, split(target_.config_text, '\n'));
    config.allow_only(top_keys());
    if (const Yaml* root = config.find("root")) {
      const std::string& url = root->text();
      root->blame([&] { target_.locate(Target::Kind::http, url); });
    }
    if (const Yaml* label = config.find("label"))
      target_.label = with_hash(label->text(), line_of_text(target_.config_text, label->line()));
    if (const Yaml* without = config.find("without")) {
      for (const Yaml& feature : without->items())
        add_once(target_.without, feature.one_of("feature", feature_names()));
    }
    if (const Yaml* timeout = config.find("timeout")) target_.timeout = timeout->number(0.001, 3600);
    if (const Yaml* rate = config.find("rate")) target_.rate = rate->number(0, 1e6);
    read_provisioning(config);
    if (const Yaml* documents = config.find("documents")) read_addresses(*documents);
    if (const Yaml* with = config.find("with")) {
      for (const Yaml& type : with->items()) {
        const std::string& name = type.text();
        type.blame([&] { target_.deployment.turn_on(name); });
      }
    }
    read_access(config, folder_, secrets_, target_);
  }

 private:
  void read_provisioning(const Yaml& config) {
    Deployment& deployment = target_.deployment;
    if (const Yaml* edition = config.find("edition"))
      deployment.edition = &edition_named(edition->one_of("edition", edition_names()));
    for (const auto& [key, field] : {std::pair{"domain", &deployment.domain},
                                     {"unknown-domain", &deployment.unknown_domain},
                                     {"xui", &deployment.xui},
                                     {"unknown-xui", &deployment.unknown_xui},
                                     {"relay-code", &deployment.relay_code}}) {
      const Yaml* value = config.find(key);
      if (value == nullptr) continue;
      *field = plain_word_of(*value);
      if (value->key().ends_with("domain") && !is_host_name(*field))
        value->fail(fmt::format("{} is no host name such as example.org", quote(*field)));
    }
    if (equal_ignoring_case(deployment.domain, deployment.unknown_domain))
      config.fail("`domain` and `unknown-domain` have to differ");
    if (deployment.xui == deployment.unknown_xui) config.fail("`xui` and `unknown-xui` have to differ");
    // Until `identities` names one, the second user is anybody but these two.
    while (equal_ignoring_case(deployment.other_xui, deployment.xui) ||
           equal_ignoring_case(deployment.other_xui, deployment.unknown_xui))
      deployment.other_xui = replace_all(deployment.other_xui, "@", "2@");
    if (const Yaml* index = config.find("profile-index"))
      deployment.profile_index = index->whole_number(0, 255);
  }

  void read_addresses(const Yaml& documents) {
    const Edition& edition = *target_.deployment.edition;
    documents.allow_only(edition.document_names());
    for (const Yaml& document : documents.members()) {
      document.allow_only({"auid", "mime", "path", "read-path", "access"});
      Address& address = target_.deployment.addresses[document.key()];
      if (const Yaml* access = document.find("access"))
        address.read_only = access->one_of("access", {"read-write", "read-only"}) == "read-only";
      if (const Yaml* mime = document.find("mime")) address.mime = identifier_of(*mime);
      if (const Yaml* auid = document.find("auid")) {
        address.auid = identifier_of(*auid);
        if (contains(address.auid, "/")) auid->fail("an AUID is one segment of the path, without a slash");
      }
      if (const Yaml* path = document.find("path")) address.path = path_of(*path);
      if (const Yaml* path = document.find("read-path")) address.read_path = path_of(*path);
    }
    std::map<std::string, std::string> owners;
    for (const DocumentType* type : target_.deployment.types_on()) {
      const auto [first, fresh] = owners.emplace(target_.deployment.address(*type).auid, type->name);
      if (fresh) continue;
      documents.fail(fmt::format("{} and {} have the same AUID, and an AUID names one kind of document",
                                 first->second, type->name));
    }
  }

  std::filesystem::path folder_;
  Secrets secrets_;
  Target& target_;
};

}  // namespace

Target parse_config(std::string_view bytes, const std::string& path, Secrets secrets) {
  Target target;
  target.config_path = std::filesystem::absolute(path);
  target.config_text = decode_text(bytes, path);
  ConfigReader(path, secrets, target).read(parse_yaml_document(bytes, path));
  return target;
}

Target load_config(const std::string& path, Secrets secrets) {
  return path.empty() ? Target{} : parse_config(read_file(path, limits::kDocumentBytes), path, secrets);
}

}  // namespace cmscheck
