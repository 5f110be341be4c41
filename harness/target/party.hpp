// Somebody in whose name requests are sent: the administrator, or one of the `identities`.
#pragma once

#include <cmscheck/adapter.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "harness/target/secret.hpp"

namespace cmscheck {

inline constexpr std::string_view kWrongSecret = "cmscheck-wrong-credentials";
inline constexpr std::string_view kUser = "user";
inline constexpr std::string_view kOtherUser = "other-user";
inline constexpr std::string_view kUnscoped = "unscoped";

using SecretHeaders = std::vector<std::pair<std::string, Secret>>;

struct Password {
  std::string user;
  Secret secret;
  bool basic = false;  // or else Digest
};

struct Certificate {
  std::string file;
  std::string key_file{};
  std::optional<Secret> key_password{};
};

// A client that is registered with an OpenID provider (TS 33.180 annex B).
struct OAuth {
  std::string issuer;  // for discovering the endpoints that are not given
  std::string token_endpoint;
  std::string authorization_endpoint;
  std::string client_id;
  std::optional<Secret> client_secret;
  bool secret_in_form = false;  // client_secret_post, in place of client_secret_basic
  std::string scope;
  std::string acr_values;
  std::string redirect_uri;
  std::string refresh_token_file;
};

struct Party {
  std::string name{};  // under `identities`; empty for the administrator
  // At most one of these three.
  std::optional<Secret> bearer{};
  std::optional<Password> password{};
  std::optional<OAuth> oauth{};
  // What is its alone.
  Headers headers{};
  SecretHeaders secret_headers{};
  std::optional<Certificate> certificate{};

  // "the administrator", "the identity `user`"
  std::string title() const;
  // Whether its token can be had anew: from a command, a file or a provider.
  bool is_renewable() const;
};

// All that goes with one request to say who sends it.
struct Access {
  Headers headers;
  SecretHeaders secret_headers;  // a bearer token among them
  std::optional<Password> password;
  std::optional<Certificate> certificate;
  bool withholds_certificate = false;  // there is one to be had, and none is sent

  // With their values, and with Basic's. Digest is left to the HTTP client.
  Headers all_headers() const;
};

}  // namespace cmscheck
