#include "harness/run/probe_names.hpp"

#include <fmt/core.h>
#include <openssl/evp.h>

#include <algorithm>
#include <array>

#include "common/support/json.hpp"

namespace cmscheck {
namespace {

struct KnownPath {
  std::string_view types;  // a glob
  std::string_view path;
};

// Besides the placeholders of a configuration: <type> is the type's name, <service> its first word, <name>
// its default document name, <folder> an organisation's folder and <n> a profile index.
constexpr std::array kKnownPaths = std::to_array<KnownPath>({
    {"*-service-config", "global/service-config.xml"},
    {"*-service-config", "global/<type>.xml"},
    {"*-service-config", "global/<folder>/<name>"},
    {"*-service-config", "global/<folder>/service-config.xml"},
    {"*-service-config", "global/<folder>/<type>.xml"},
    {"*-service-config", "users/<xui>/service-config.xml"},
    {"*-service-config", "users/<xui>/service-config"},
    {"*-service-config", "users/<xui>/<type>.xml"},
    {"*-service-config", "global/service-config"},
    {"*-service-config", "global/index"},
    {"*-ue-config", "users/<xui>/<service>-ue-configuration.xml"},
    {"*-ue-config", "users/<xui>/ue-config.xml"},
    {"*-ue-config", "users/<xui>/ue-config"},
    {"*ue-init-config", "users/<xui>/DEFAULT-MCPTT-INITIAL-UE.xml"},
    {"*ue-*config", "users/<xui>/<type>.xml"},
    {"*ue-*config", kAnyUe},
    {"*ue-*config", "users/<xui>/urn:gsma:imei:35104463-401722-0"},
    {"*-user-profile", "users/<xui>/<type>-<n>.xml"},
    {"*-user-profile", "users/<xui>/<type>.xml"},
    {"*-user-profile", "users/<xui>/user-profile"},
    {"*-user-profile", "users/<xui>/user-profile.xml"},
    {"*-user-profile", "users/<xui>/user-profile-<index>.xml"},
    {"*", "users/<xui>/index"},
});

constexpr int kLastIndexTried = 15;

std::string letters_of(std::string_view text) {
  std::string letters = lower(text);
  std::erase_if(letters, [](char c) { return !is_letter(c); });
  return letters;
}

// The claims of a JSON Web Token (RFC 7519). Its signature is for the server to check.
Json claims_of(const std::string& token) {
  const Strings parts = split(token, '.');
  if (parts.size() != 3 || !is_word(parts[1], "-_=")) return {};
  std::string text = replace_all(replace_all(parts[1], "-", "+"), "_", "/");
  text.append((4 - text.size() % 4) % 4, '=');
  std::vector<unsigned char> bytes(text.size() + 1);
  const int size = EVP_DecodeBlock(bytes.data(), reinterpret_cast<const unsigned char*>(text.data()),
                                   static_cast<int>(text.size()));
  return size < 0 ? Json{} : Json::parse(bytes.begin(), std::ranges::find(bytes, 0), nullptr, false);
}

// An MC service ID is a URI, but some providers leave its scheme out. Empty if it can be no XUI.
std::string as_user(const std::string& id) {
  if (!is_word(id, "-._~+:@;=")) return {};
  if (id.starts_with("sip:") || id.starts_with("sips:") || id.starts_with("tel:")) return id;
  return contains(id, "@") && !contains(id, ":") ? "sip:" + id : "";
}

}  // namespace

Strings candidate_paths(const DocumentType& type, const Strings& folders) {
  Strings paths{type.path};
  for (const KnownPath& known : kKnownPaths) {
    if (!glob_matches(known.types, type.name)) continue;
    std::string path = replace_all(known.path, "<type>", type.name);
    path = replace_all(path, "<service>", split(type.name, '-').front());
    path = replace_all(path, "<name>", split(type.path, '/').back());
    for (const std::string& folder : folders) {
      for (int index = 0; index <= kLastIndexTried; ++index)
        add_once(paths, replace_all(replace_all(path, "<folder>", folder), "<n>", std::to_string(index)));
    }
  }
  return paths;
}

Strings auids_for(const DocumentType& type, const Strings& auids) {
  Strings found;
  for (const std::string& auid : auids) {
    if (is_word(auid, "-._~") && contains(letters_of(auid), letters_of(type.name))) add_once(found, auid);
  }
  return found;
}

std::vector<Guess> named_users(const Target& target, const std::string& identity, const std::string& domain) {
  const Party& party = target.party(identity);
  std::vector<Guess> users;
  for (const auto& [name, secret] : target.access(Credentials::configured, identity).secret_headers) {
    const Json claims =
        equal_ignoring_case(name, "Authorization") ? claims_of(split(secret.value, ' ').back()) : Json{};
    for (const char* claim : {"mcptt_id", "mcvideo_id", "mcdata_id", "sub"}) {
      if (!claims.is_object() || !claims.contains(claim) || !claims[claim].is_string()) continue;
      users.push_back({as_user(claims[claim].get<std::string>()),
                       fmt::format("The token of {} names this user in its {} claim.", party.title(), claim),
                       true});
    }
  }
  if (party.password) {
    const std::string& login = party.password->user;
    users.push_back({as_user(contains(login, "@") ? login : login + '@' + domain),
                     fmt::format("The login name of {} gives this user.", party.title())});
  }
  std::erase_if(users, [](const Guess& user) { return user.value.empty(); });
  return users;
}

std::string domain_of_user(const std::string& xui) {
  const std::size_t at = xui.find('@');
  const std::string host =
      at == std::string::npos ? "" : xui.substr(at + 1, xui.find_first_of(":;", at) - at - 1);
  return is_domain_name(host) ? host : "";
}

bool is_domain_name(const std::string& text) {
  return text.size() < 254 && is_word(text, "-.") && !has(split(text, '.'), "");
}

}  // namespace cmscheck
