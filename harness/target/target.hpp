// The implementation under test: how to reach it, and how it is provisioned. examples/target.yaml shows the
// file.
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/xcap/account.hpp"
#include "harness/target/party.hpp"
#include "oracles/deployment.hpp"

namespace cmscheck {

struct Target {
  enum class Kind { reference, http, exec, plugin };

  Kind kind = Kind::reference;
  std::string location;  // the XCAP root with its final slash, the command, or the library
  std::string label;
  Deployment deployment;
  Strings without;      // features that it lacks
  double timeout = 10;  // seconds for one whole exchange
  double rate = 0;      // requests a second; 0 for no limit

  Party administrator;
  std::vector<Party> identities;
  // From `tls` and `headers`. access() says whose requests they go with.
  std::string ca_file;
  std::optional<Certificate> certificate;
  Headers headers;
  SecretHeaders secret_headers;
  std::shared_ptr<Vault> vault = std::make_shared<Vault>();

  // The configuration that it came from, which holds no secret. A backup keeps a copy.
  std::string config_path;
  std::string config_text;

  // Throws Error for a root that is no HTTP URL, or that has a query or a password in it.
  void locate(Kind new_kind, const std::string& new_location);
  // Throws Error for an unknown feature.
  void declare_lacking(const std::string& feature);
  std::string name() const;

  // The administrator first.
  std::vector<const Party*> parties() const;
  // The administrator for an empty name. Throws Error for one that is not configured.
  const Party& party(const std::string& identity) const;
  // Whether the administrator has a token, a password, a key in a secret header, or a certificate.
  bool has_credentials() const;
  // What goes with a request in that party's name. A token is the newest in the vault.
  Access access(Credentials credentials, const std::string& identity = {}) const;
  // What a server has to ask for to let each party in. It runs a token command, and throws Error for `oauth`.
  std::vector<Account> accounts() const;
  // Those under `identities`: "user", "other-user", "unscoped".
  Strings identity_names() const;
  // The text with every secret blanked out, whole or cut short, and also those obtained since.
  std::string redact(std::string text) const;
};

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
// The same for the port; empty if there is none.
std::string port_of(const std::string& url);
// With a host, and with no user, password or fragment.
bool is_http_url(const std::string& text);
// Whether it is `localhost` or a literal loopback address.
bool is_loopback(const std::string& host);

}  // namespace cmscheck
