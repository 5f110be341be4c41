// The implementation under test: how to reach it, and how it is provisioned. examples/target.yaml shows the
// file.
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "common/xcap/account.hpp"
#include "oracles/deployment.hpp"

namespace cmscheck {

// A value from the environment or a file.
struct Secret {
  std::string value;
  std::string shell;  // what a shell expands to the same value, between double quotes
};

struct Target {
  enum class Kind { reference, http, exec, plugin };

  Kind kind = Kind::reference;
  std::string location;  // the XCAP root with its final slash, the command, or the library
  std::string label;
  Deployment deployment;
  Strings without;      // features that it lacks
  double timeout = 10;  // seconds for one whole exchange
  double rate = 0;      // requests a second; 0 for no limit

  std::optional<Secret> bearer;
  std::string digest_user;
  std::optional<Secret> digest_password;
  std::string ca_file;
  std::string certificate_file;
  std::string key_file;
  std::optional<Secret> key_password;
  Headers headers;
  std::vector<std::pair<std::string, Secret>> secret_headers;

  // The configuration that it came from, which holds no secret. A backup keeps a copy.
  std::string config_path;
  std::string config_text;

  // Throws Error for a root that is no HTTP URL, or that has a query or a password in it.
  void locate(Kind new_kind, const std::string& new_location);
  // Throws Error for an unknown feature.
  void declare_lacking(const std::string& feature);
  std::string name() const;
  // A token, a password, or a secret Authorization header.
  bool has_authorization() const;
  bool has_credentials() const { return has_authorization() || !certificate_file.empty(); }
  // Wrong credentials differ from the right ones in one thing: the authorization, or failing that the
  // certificate.
  bool sends_certificate(Credentials credentials) const;
  // The headers that hold secrets, the bearer token's among them, with what is sent in them.
  std::vector<std::pair<std::string, Secret>> secret_headers_for(Credentials credentials) const;
  // The headers that go with a request, the bearer token among them.
  Headers headers_for(Credentials credentials) const;
  // What a server has to ask for to let this target's credentials in.
  std::vector<Account> accounts() const;
  // Those under `identities`: "user", "other-user", "unscoped".
  Strings identity_names() const;
  // The text with every secret, whole or cut short, blanked out.
  std::string redact(std::string text) const;
};

inline constexpr std::string_view kWrongSecret = "cmscheck-wrong-credentials";

std::string_view name_of(Target::Kind kind);

// What to change where a status says that a request did not reach the CMS proper; otherwise empty.
std::string_view advice_on(int status);

// What `--without` takes.
Strings feature_names();

// A command that sends nothing has no need of them, and leaves them empty.
enum class Secrets { read, unread };

// Reads a configuration; `path` names it in errors, and its relative paths start beside it.
Target parse_config(std::string_view bytes, const std::string& path, Secrets secrets = Secrets::read);
// The same from the file; with no path, the defaults.
Target load_config(const std::string& path, Secrets secrets = Secrets::read);

// The host of an XCAP root as written, without brackets. Nothing is looked up.
std::string host_of(const std::string& root);
// Whether it is `localhost` or a literal loopback address.
bool is_loopback(const std::string& host);

}  // namespace cmscheck
