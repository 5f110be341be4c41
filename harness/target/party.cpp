// Who sends what. docs/credentials.md states the rules.
#include "harness/target/party.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {
namespace {

constexpr std::string_view kAuthorization = "authorization";
constexpr std::string_view kAsserted = "x-3gpp-asserted-identity";

bool is_for_proxy(const std::string& header) {
  return equal_ignoring_case(header, "Proxy-Authorization");
}

// These speak for one sender, so they are never a gateway's.
bool names_sender(const std::string& header) {
  return has({std::string(kAuthorization), std::string(kAsserted), "x-3gpp-intended-identity", "cookie"},
             lower(header));
}

template <typename List>
bool has_header(const List& headers, std::string_view name) {
  return std::ranges::any_of(headers, [&](const auto& one) { return equal_ignoring_case(one.first, name); });
}

template <typename Test>
void drop_headers(Access& access, const Test& by_name) {
  std::erase_if(access.headers, [&](const auto& header) { return by_name(header.first); });
  std::erase_if(access.secret_headers, [&](const auto& header) { return by_name(header.first); });
}

std::string basic_value(const Password& password) {
  return base64(password.user + ':' + password.secret.value);
}

Secret literal(std::string_view text) {
  return {std::string(text), std::string(text)};
}

// Of the same scheme, so that a server has to look at the value.
Secret wrong_authorization(const Secret& right) {
  if (lower(right.value).starts_with("basic "))
    return literal("Basic " + base64(fmt::format("cmscheck:{}", kWrongSecret)));
  return literal(fmt::format("Bearer {}", kWrongSecret));
}

// A token from a provider is in no place that a shell could read, so a reproducer takes it from a variable.
std::string token_variable(const Party& party) {
  const std::string suffix = party.name.empty() ? "" : '_' + upper(replace_all(party.name, "-", "_"));
  return fmt::format("${{CMSCHECK_TOKEN{}:?set it to an access token}}", suffix);
}

bool has_authorization(const Access& access) {
  return access.password || has_header(access.secret_headers, kAuthorization);
}

bool has_key(const SecretHeaders& headers) {
  return !std::ranges::all_of(headers, is_for_proxy, &SecretHeaders::value_type::first);
}

// What the top of the configuration gives a party. A key or certificate there is a gateway's, which everybody
// needs, only if the administrator is known by something else.
Access common_access(const Target& target, const Party& party) {
  Access access{target.headers, target.secret_headers, {}, target.certificate};
  if (party.name.empty()) return access;
  drop_headers(access, names_sender);
  const Party& admin = target.administrator;
  if (!admin.bearer && !admin.password && !admin.oauth && !admin.certificate &&
      !has_key(admin.secret_headers) && !has_header(target.secret_headers, kAuthorization)) {
    std::erase_if(access.secret_headers, [](const auto& header) { return !is_for_proxy(header.first); });
    access.certificate.reset();
  }
  return access;
}

Access right_access(const Target& target, const Party& party) {
  Access access = common_access(target, party);
  drop_headers(access, [&](const std::string& name) {
    return has_header(party.headers, name) || has_header(party.secret_headers, name);
  });
  access.headers.insert(access.headers.end(), party.headers.begin(), party.headers.end());
  access.secret_headers.insert(access.secret_headers.end(), party.secret_headers.begin(),
                               party.secret_headers.end());
  if (party.certificate) access.certificate = party.certificate;
  access.password = party.password;
  if (party.bearer || party.oauth) {
    const Secret given = party.bearer.value_or(Secret{"", token_variable(party)});
    const std::string token = target.vault->token(party.name).value_or(given.value);
    access.secret_headers.emplace_back("Authorization", Secret{"Bearer " + token, "Bearer " + given.shell});
  }
  return access;
}

// Spoils what says who the sender is, and leaves what a gateway needs.
void spoil(Access& access, const Party& party) {
  const bool authorized = has_authorization(access);
  const bool own = party.certificate || has_key(party.secret_headers);
  if (access.password) access.password->secret = literal(kWrongSecret);
  for (auto& [name, secret] : access.secret_headers) {
    if (equal_ignoring_case(name, kAuthorization)) {
      secret = wrong_authorization(secret);
    } else if (!is_for_proxy(name) && (has_header(party.secret_headers, name) || (!authorized && !own))) {
      secret = literal(kWrongSecret);
    }
  }
  if (party.certificate || (!authorized && !own)) access.certificate.reset();
}

Account account_of(const Target& target, const Party& party) {
  if (party.oauth) {
    throw Error(
        "the reference CMS cannot check the tokens of an OpenID provider; take `oauth` out of the "
        "configuration, or give --target");
  }
  if (party.bearer && party.bearer->source == Secret::Source::command && !target.vault->token(party.name))
    target.vault->set_token(party.name, read_secret(*party.bearer));
  Account account{.identity = party.name};
  if (!party.name.empty())
    account.xui = party.name == kOtherUser ? target.deployment.other_xui : target.deployment.xui;
  const Access access = right_access(target, party);
  if (access.password) {
    account.user = access.password->user;
    account.password = access.password->secret.value;
    account.basic = access.password->basic;
    return account;
  }
  // The party's own come last, and so win.
  for (const auto& [name, secret] : access.secret_headers) {
    const bool authorization = equal_ignoring_case(name, kAuthorization);
    if (is_for_proxy(name) || (has_authorization(access) && !authorization)) continue;
    if (authorization && secret.value.starts_with("Bearer ")) {
      account.token = secret.value.substr(secret.value.find(' ') + 1);
    } else {
      account.key_header = name;
      account.key = secret.value;
    }
  }
  return account;
}

void add_secrets(Redactor& redactor, const SecretHeaders& headers,
                 const std::optional<Certificate>& certificate) {
  if (certificate && certificate->key_password) redactor.add(certificate->key_password->value);
  for (const auto& [header, secret] : headers) {
    redactor.add(secret.value);
    // A server may echo just the token of `Bearer TOKEN`, or the value of `name=VALUE`.
    for (const std::string& part : split(replace_all(replace_all(secret.value, ";", " "), "=", " "), ' ')) {
      if (part.size() >= 8) redactor.add(part);
    }
  }
}

}  // namespace

std::string Party::title() const {
  return name.empty() ? "the administrator" : fmt::format("the identity `{}`", name);
}

bool Party::is_renewable() const {
  return oauth ||
         (bearer && (bearer->source == Secret::Source::file || bearer->source == Secret::Source::command));
}

Headers Access::all_headers() const {
  Headers all = headers;
  for (const auto& [name, secret] : secret_headers) all.emplace_back(name, secret.value);
  if (password && password->basic) all.emplace_back("Authorization", "Basic " + basic_value(*password));
  return all;
}

std::vector<const Party*> Target::parties() const {
  std::vector<const Party*> all{&administrator};
  for (const Party& identity : identities) all.push_back(&identity);
  return all;
}

const Party& Target::party(const std::string& identity) const {
  for (const Party* one : parties()) {
    if (one->name == identity) return *one;
  }
  throw Error(fmt::format("the configuration has no {} under `identities`", quote(identity)));
}

bool Target::has_credentials() const {
  const Access all = right_access(*this, administrator);
  return all.password || all.certificate || has_key(all.secret_headers);
}

Access Target::access(Credentials credentials, const std::string& identity) const {
  const Party& sender = party(identity);
  Access access = right_access(*this, sender);
  if (credentials != Credentials::configured)
    drop_headers(access, [](const std::string& name) { return equal_ignoring_case(name, kAsserted); });
  if (credentials == Credentials::wrong) spoil(access, sender);
  if (credentials == Credentials::none) {
    std::erase_if(access.headers,
                  [&](const auto& header) { return has_header(sender.headers, header.first); });
    std::erase_if(access.secret_headers, [](const auto& header) { return !is_for_proxy(header.first); });
    access.password.reset();
    access.certificate.reset();
  }
  access.withholds_certificate =
      !access.certificate && (certificate || administrator.certificate || sender.certificate);
  return access;
}

std::vector<Account> Target::accounts() const {
  std::vector<Account> all;
  for (const Party* one : parties()) {
    Account account = account_of(*this, *one);
    if (!account.token.empty() || !account.user.empty() || !account.key_header.empty() || !one->name.empty())
      all.push_back(std::move(account));
  }
  return all;
}

Strings Target::identity_names() const {
  Strings names;
  for (const Party& identity : identities) names.push_back(identity.name);
  return names;
}

std::string Target::redact(std::string text) const {
  Redactor given;
  add_secrets(given, secret_headers, certificate);
  for (const Party* one : parties()) {
    add_secrets(given, one->secret_headers, one->certificate);
    if (one->bearer) given.add(one->bearer->value);
    if (one->oauth && one->oauth->client_secret) given.add(one->oauth->client_secret->value);
    if (one->password) given.add(one->password->secret.value);
    if (one->password && one->password->basic) given.add(basic_value(*one->password));
  }
  return vault->redact(std::move(text), given);
}

}  // namespace cmscheck
