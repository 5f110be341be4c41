#include "harness/target/access_config.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "common/support/files.hpp"
#include "common/support/pasted.hpp"
#include "common/support/paths.hpp"
#include "common/xcap/message.hpp"
#include "harness/target/tls_files.hpp"
#include "harness/target/token_form.hpp"

namespace cmscheck {
namespace {

// TS 33.180 B.4.2.2, and the scopes of the three services' CMS.
constexpr std::string_view kPasswordAcr = "3gpp:acr:password";
constexpr std::string_view kCmsScopes =
    "openid 3gpp:mc:ptt_config_management_service 3gpp:mc:video_config_management_service "
    "3gpp:mc:data_config_management_service";

const std::string& one_line(const Yaml& value) {
  if (trim(value.text()).empty() || !is_valid_header("x", value.text())) {
    value.fail(fmt::format("{} has to be one line of text, and not empty", quote(value.key())));
  }
  return value.text();
}

// No message here may repeat what was written: it could be a secret.
class AccessReader {
 public:
  AccessReader(const std::string& folder, Secrets secrets, Target& target)
      : folder_(folder), secrets_(secrets), target_(target) {}

  void read(const Yaml& config) {
    if (const Yaml* tls = config.find("tls")) {
      tls->allow_only({"ca", "certificate", "key", "key-password"});
      if (const Yaml* ca = tls->find("ca")) target_.ca_file = certificate_path(*ca);
      target_.certificate = certificate(*tls);
    }
    const Yaml* headers = config.find("headers");
    if (headers != nullptr) read_headers(*headers, target_.headers, target_.secret_headers);
    if (const Yaml* credentials = config.find("credentials")) target_.administrator = party(*credentials, "");
    if (const Yaml* identities = config.find("identities")) read_identities(*identities);
  }

 private:
  void read_identities(const Yaml& identities) {
    if (identities.is_scalar()) identities.fail("`identities` takes `user`, `other-user` and `unscoped`");
    identities.allow_only({std::string(kUser), std::string(kOtherUser), std::string(kUnscoped)});
    Deployment& deployment = target_.deployment;
    for (const Yaml& identity : identities.members()) {
      const Party& added = target_.identities.emplace_back(party(identity, identity.key()));
      if (!added.bearer && !added.password && !added.oauth && !added.certificate && added.headers.empty() &&
          added.secret_headers.empty())
        identity.fail(fmt::format("`{}` needs credentials of its own, such as `bearer`", added.name));
      const Yaml* xui = identity.find("xui");
      if (added.name != kOtherUser) {
        if (xui != nullptr)
          xui->fail(fmt::format("`{}` is the one who is `xui` at the top; give it there", added.name));
        continue;
      }
      if (xui == nullptr) identity.fail("`other-user` needs its `xui`, such as sip:other@example.org");
      deployment.other_xui = plain_word_of(*xui);
      if (equal_ignoring_case(deployment.other_xui, deployment.xui) ||
          equal_ignoring_case(deployment.other_xui, deployment.unknown_xui))
        xui->fail("the `xui` of `other-user` has to differ from `xui` and from `unknown-xui`");
    }
  }

  Party party(const Yaml& given, const std::string& name) const {
    if (given.is_scalar())
      given.fail(fmt::format("`{}` takes `bearer`, `oauth`, `basic` or `digest`", given.key()));
    Strings keys{"bearer", "oauth", "basic", "digest", "headers", "tls"};
    if (!name.empty()) keys.emplace_back("xui");
    given.allow_only(keys);
    Party party{name};
    int ways = 0;
    for (const Yaml& member : given.members()) {
      const std::string& key = member.key();
      if (key == "bearer") party.bearer = secret(member, true);
      if (key == "oauth") party.oauth = oauth(member, name);
      if (key == "basic" || key == "digest") party.password = password(member);
      if (key == "headers") read_headers(member, party.headers, party.secret_headers);
      if (key == "tls") {
        member.allow_only({"certificate", "key", "key-password"});
        member.at("certificate");
        party.certificate = certificate(member);
      }
      if (has({"bearer", "oauth", "basic", "digest"}, key) && ++ways > 1)
        member.fail("give only one of `bearer`, `oauth`, `basic` and `digest`");
    }
    return party;
  }

  Password password(const Yaml& given) const {
    if (given.is_scalar()) given.fail(fmt::format("`{}` takes `user` and `password`", given.key()));
    given.allow_only({"user", "password"});
    const bool basic = given.key() == "basic";
    const std::string& user = line_of(given.at("user"));
    if (basic && contains(user, ":"))
      given.at("user").fail("Basic allows no colon in a user's name (RFC 7617)");
    return {user, secret(given.at("password")), basic};
  }

  OAuth oauth(const Yaml& given, const std::string& name) const {
    if (given.is_scalar())
      given.fail("`oauth` takes `issuer` or `token-endpoint`, `client-id` and `refresh-token`");
    given.allow_only({"issuer", "token-endpoint", "authorization-endpoint", "client-id", "client-secret",
                      "client-authentication", "scope", "acr-values", "redirect-uri", "refresh-token"});
    OAuth client;
    for (const auto& [key, field] : {std::pair{"issuer", &client.issuer},
                                     {"token-endpoint", &client.token_endpoint},
                                     {"authorization-endpoint", &client.authorization_endpoint}}) {
      const Yaml* url = given.find(key);
      if (url == nullptr) continue;
      *field = line_of(*url);
      if (!is_http_url(*field))
        url->fail(fmt::format("`{}` has to be an http or https URL, with no password or fragment", key));
    }
    if (client.issuer.empty() && client.token_endpoint.empty())
      given.fail("`oauth` needs `token-endpoint`, or `issuer` to discover it from");
    client.client_id = line_of(given.at("client-id"));
    if (const Yaml* value = given.find("client-secret")) client.client_secret = secret(*value);
    if (const Yaml* method = given.find("client-authentication"))
      client.secret_in_form = method->one_of("client authentication", {"basic", "post"}) == "post";
    const auto words = [&](const char* key, std::string_view usual) {
      return given.find(key) == nullptr ? std::string(usual) : collapse(join(given.texts_at(key), " "));
    };
    client.scope = words("scope", name == kUnscoped ? "openid" : kCmsScopes);
    client.acr_values = words("acr-values", kPasswordAcr);
    if (const Yaml* redirect = given.find("redirect-uri")) client.redirect_uri = line_of(*redirect);
    const Yaml& refresh = given.at("refresh-token");
    if (!refresh.is_map() || refresh.members().size() != 1 || refresh.find("file") == nullptr)
      refresh.fail("`refresh-token` takes {file: PATH}, since a provider may hand out a new one to keep");
    client.refresh_token_file = path_in(refresh.at("file"));
    return client;
  }

  std::optional<Certificate> certificate(const Yaml& tls) const {
    Certificate found;
    if (const Yaml* file = tls.find("certificate")) found.file = certificate_path(*file);
    if (const Yaml* key = tls.find("key")) found.key_file = readable_path(*key);
    if (const Yaml* value = tls.find("key-password")) found.key_password = secret(*value);
    if (found.file.empty() && !found.key_file.empty())
      tls.at("key").fail("`key` needs its `certificate` beside it");
    if (found.file.empty()) return std::nullopt;
    if (secrets_ == Secrets::read) {
      const bool apart = !found.key_file.empty();
      const auto password = found.key_password ? std::optional(found.key_password->value) : std::nullopt;
      tls.at(apart ? "key" : "certificate").blame([&] {
        check_key(apart ? found.key_file : found.file, found.file, password);
      });
    }
    return found;
  }

  void read_headers(const Yaml& headers, Headers& plain, SecretHeaders& secrets) const {
    for (const Yaml& header : headers.members()) {
      if (!is_valid_header(header.key(), ""))
        header.fail(fmt::format("{} is no header name", quote(header.key())));
      if (header.is_map() || has({"authorization", "proxy-authorization", "cookie"}, lower(header.key()))) {
        secrets.emplace_back(header.key(), secret(header));
      } else {
        plain.emplace_back(header.key(), line_of(header));
      }
    }
  }

  std::string path_in(const Yaml& value) const {
    const std::string path = expand_home(one_line(value));
    const std::filesystem::path plain = (folder_ / path).lexically_normal();
    std::error_code unknown;
    if (std::filesystem::exists(plain, unknown)) return plain;
    // Where the configuration is reached through a link, its files may lie beside the real one.
    const auto real = std::filesystem::canonical(target_.config_path, unknown);
    const auto beside = (real.parent_path() / path).lexically_normal();
    return !unknown && std::filesystem::exists(beside, unknown) ? beside : plain;
  }

  std::string certificate_path(const Yaml& value) const {
    std::string path = readable_path(value);
    if (secrets_ == Secrets::read) value.blame([&] { check_certificate(path); });
    return path;
  }

  std::string readable_path(const Yaml& value) const {
    std::string path = path_in(value);
    value.blame([&] { read_file(path, 0); });
    return path;
  }

  Secret secret(const Yaml& given, bool by_command = false) const {
    const Yaml* source = given.is_map() && given.members().size() == 1 ? &given.members().front() : nullptr;
    const std::string kind = source == nullptr ? "" : source->key();
    if (kind == "command" && by_command)
      return secret_from(Secret::Source::command, line_of(*source), folder_);
    if (kind != "env" && kind != "file") {
      given.fail(
          fmt::format("{} is a secret and stays out of this file; give {{env: NAME}} or {{file: PATH}}{}",
                      quote(given.key()), by_command ? ", or {command: COMMAND}" : ""));
    }
    if (kind == "env" && !is_word(source->text(), "_"))
      source->fail("`env` takes the name of a variable, without a dollar sign");
    Secret found = kind == "env" ? secret_from(Secret::Source::environment, source->text())
                                 : secret_from(Secret::Source::file, path_in(*source));
    if (secrets_ == Secrets::read) found.value = source->blame([&] { return read_secret(found); });
    if (by_command)
      source->blame([&] { check_token_form(found.value, "the token in " + printable(found.where)); });
    return found;
  }

  std::filesystem::path folder_;
  Secrets secrets_;
  Target& target_;
};

}  // namespace

const std::string& line_of(const Yaml& value) {
  // Further in, such a character may be meant, as in a name.
  if (const auto pasted = pasted_at_start(one_line(value)))
    value.fail(fmt::format("{} starts with {}", quote(value.key()), pasted->advice));
  return value.text();
}

const std::string& identifier_of(const Yaml& value) {
  if (const auto pasted = first_pasted(line_of(value)))
    value.fail(fmt::format("{} holds {}", quote(value.key()), pasted->advice));
  return value.text();
}

const std::string& plain_word_of(const Yaml& value) {
  if (identifier_of(value).find_first_of("<>&\"'$ ") != std::string::npos)
    value.fail(fmt::format("{} may not hold a space or any of <>&\"'$", quote(value.key())));
  return value.text();
}

void read_access(const Yaml& config, const std::string& folder, Secrets secrets, Target& target) {
  AccessReader(folder, secrets, target).read(config);
}

}  // namespace cmscheck
