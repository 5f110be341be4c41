// Reads a target's configuration file.
#include <fmt/core.h>

#include <cstdlib>
#include <filesystem>
#include <map>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/limits.hpp"
#include "common/support/yaml.hpp"
#include "common/xcap/message.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {
namespace {

const std::string& line_of(const Yaml& value) {
  if (trim(value.text()).empty() || !is_valid_header("x", value.text())) {
    value.fail(fmt::format("{} has to be one line of text, and not empty", quote(value.key())));
  }
  return value.text();
}

class ConfigReader {
 public:
  ConfigReader(const std::string& path, Secrets secrets, Target& target)
      : folder_(std::filesystem::absolute(path).parent_path()), secrets_(secrets), target_(target) {}

  void read(const Yaml& config) {
    if (config.members().empty()) config.fail("the configuration is empty");
    config.require_format(1);
    config.allow_only({"format", "root", "label", "edition", "domain", "unknown-domain", "xui", "unknown-xui",
                       "relay-code", "profile-index", "documents", "without", "credentials", "tls", "headers",
                       "timeout", "rate"});
    if (const Yaml* root = config.find("root")) {
      const std::string& url = root->text();
      root->blame([&] { target_.locate(Target::Kind::http, url); });
    }
    target_.label = config.text_or("label", "");
    if (const Yaml* without = config.find("without")) {
      for (const Yaml& feature : without->items())
        add_once(target_.without, feature.one_of("feature", feature_names()));
    }
    if (const Yaml* timeout = config.find("timeout")) target_.timeout = timeout->number(0.001, 3600);
    if (const Yaml* rate = config.find("rate")) target_.rate = rate->number(0, 1e6);
    read_provisioning(config);
    if (const Yaml* documents = config.find("documents")) read_addresses(*documents);
    if (const Yaml* credentials = config.find("credentials")) read_credentials(*credentials);
    if (const Yaml* tls = config.find("tls")) read_tls(*tls);
    if (const Yaml* headers = config.find("headers")) read_headers(*headers);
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
      *field = line_of(*value);
      // They go into starting documents as they are.
      if (field->find_first_of("<>&\"'$ ") != std::string::npos)
        value->fail(fmt::format("{} may not hold a space or any of <>&\"'$", quote(key)));
      if (value->key().ends_with("domain") && (!is_word(*field, "-.") || has(split(*field, '.'), "")))
        value->fail(fmt::format("{} is no host name such as example.org", quote(*field)));
    }
    if (equal_ignoring_case(deployment.domain, deployment.unknown_domain))
      config.fail("`domain` and `unknown-domain` have to differ");
    if (deployment.xui == deployment.unknown_xui) config.fail("`xui` and `unknown-xui` have to differ");
    if (const Yaml* index = config.find("profile-index"))
      deployment.profile_index = index->whole_number(0, 255);
  }

  void read_addresses(const Yaml& documents) {
    const Edition& edition = *target_.deployment.edition;
    documents.allow_only(edition.document_names());
    for (const Yaml& document : documents.members()) {
      document.allow_only({"auid", "mime", "path", "access"});
      Address& address = target_.deployment.addresses[document.key()];
      if (const Yaml* access = document.find("access"))
        address.read_only = access->one_of("access", {"read-write", "read-only"}) == "read-only";
      if (const Yaml* mime = document.find("mime")) address.mime = line_of(*mime);
      if (const Yaml* auid = document.find("auid")) {
        address.auid = line_of(*auid);
        if (contains(address.auid, "/")) auid->fail("an AUID is one segment of the path, without a slash");
      }
      if (const Yaml* path = document.find("path")) {
        address.path = line_of(*path);
        const bool placed =
            glob_matches("global/?*", address.path) || glob_matches("users/?*/?*", address.path);
        if (!placed || has(split(address.path, '/'), ""))
          path->fail("a path is what follows the AUID: global/NAME or users/<xui>/NAME");
        if (contains(target_.deployment.uri(*edition.find(document.key())), "%3C"))
          path->fail("a path may hold <xui>, <domain> and <index>, and no other placeholder");
      }
    }
    std::map<std::string, std::string> owners;
    for (const DocumentType& type : edition.documents) {
      const auto [first, fresh] = owners.emplace(target_.deployment.address(type).auid, type.name);
      if (fresh) continue;
      documents.fail(fmt::format("{} and {} have the same AUID, and an AUID names one kind of document",
                                 first->second, type.name));
    }
  }

  void read_credentials(const Yaml& credentials) {
    if (credentials.is_scalar()) credentials.fail("`credentials` takes `bearer` or `digest`");
    credentials.allow_only({"bearer", "digest"});
    if (credentials.members().size() > 1) credentials.fail("give `bearer` or `digest`, not both");
    if (const Yaml* bearer = credentials.find("bearer")) target_.bearer = secret(*bearer);
    if (const Yaml* digest = credentials.find("digest")) {
      if (digest->is_scalar()) digest->fail("`digest` takes `user` and `password`");
      digest->allow_only({"user", "password"});
      target_.digest_user = line_of(digest->at("user"));
      target_.digest_password = secret(digest->at("password"));
    }
  }

  void read_tls(const Yaml& tls) {
    tls.allow_only({"ca", "certificate", "key", "key-password"});
    for (const auto& [key, field] : {std::pair{"ca", &target_.ca_file},
                                     {"certificate", &target_.certificate_file},
                                     {"key", &target_.key_file}}) {
      const Yaml* value = tls.find(key);
      if (value == nullptr) continue;
      *field = path_in(*value);
      value->blame([path = *field] { read_file(path, 0); });
    }
    if (const Yaml* password = tls.find("key-password")) target_.key_password = secret(*password);
  }

  void read_headers(const Yaml& headers) {
    for (const Yaml& header : headers.members()) {
      if (!is_valid_header(header.key(), ""))
        header.fail(fmt::format("{} is no header name", quote(header.key())));
      if (header.is_map() || has({"authorization", "proxy-authorization", "cookie"}, lower(header.key()))) {
        target_.secret_headers.emplace_back(header.key(), secret(header));
      } else {
        target_.headers.emplace_back(header.key(), line_of(header));
      }
    }
  }

  std::string path_in(const Yaml& value) const { return (folder_ / line_of(value)).lexically_normal(); }

  // No message here may repeat what was written: it could be the secret itself.
  Secret secret(const Yaml& source) const {
    const Yaml* name = source.is_map() ? source.find("env") : nullptr;
    const Yaml* file = source.is_map() ? source.find("file") : nullptr;
    if ((name == nullptr && file == nullptr) || source.members().size() != 1) {
      source.fail(
          fmt::format("{} is a secret and stays out of this file; give {{env: NAME}} or {{file: PATH}}",
                      quote(source.key())));
    }
    if (secrets_ == Secrets::unread) return {};
    Secret found;
    if (name != nullptr) {
      if (!is_word(name->text(), "_"))
        name->fail("`env` takes the name of a variable, without a dollar sign");
      const char* value =
          std::getenv(name->text().c_str());  // NOLINT(concurrency-mt-unsafe): no thread runs yet
      if (value == nullptr) name->fail(fmt::format("the environment variable {} is not set", name->text()));
      found = {std::string(trim(value)), fmt::format("${{{}}}", name->text())};
    } else {
      const std::string path = path_in(*file);
      const std::string text = file->blame([&] { return decode_text(read_file(path, 65536), path); });
      found = {std::string(trim(text)),
               fmt::format("$(tr -d '\\r\\n\\357\\273\\277' <{})", shell_quote(path))};
    }
    if (found.value.empty() || !is_valid_header("x", found.value)) {
      source.fail(fmt::format("the secret for {} is empty or longer than one line", quote(source.key())));
    }
    return found;
  }

  std::filesystem::path folder_;
  Secrets secrets_;
  Target& target_;
};

}  // namespace

Target parse_config(std::string_view bytes, const std::string& path, Secrets secrets) {
  Target target;
  ConfigReader(path, secrets, target).read(parse_yaml_document(bytes, path));
  target.config_path = std::filesystem::absolute(path);
  target.config_text = decode_text(bytes, path);
  return target;
}

Target load_config(const std::string& path, Secrets secrets) {
  return path.empty() ? Target{} : parse_config(read_file(path, limits::kDocumentBytes), path, secrets);
}

}  // namespace cmscheck
