// The client's side of an OpenID provider (TS 33.180 annex B, RFC 6749). Failures throw Error, which repeats
// nothing of a reply but its status and error code.
#pragma once

#include <optional>
#include <string>

#include "harness/target/target.hpp"

namespace cmscheck {

using Form = std::vector<std::pair<std::string, std::string>>;

// As application/x-www-form-urlencoded, which is also a query.
std::string encode_form(const Form& form);

struct Grant {
  std::string access_token;
  std::string refresh_token{};       // empty if there is no new one
  std::optional<double> lifetime{};  // of the access token, in seconds
};

class Provider {
 public:
  // Both have to outlive it. Throws Error if the party has no `oauth`.
  Provider(const Target& target, const Party& party);

  const OAuth& client() const { return client_; }
  const std::string& authorization_endpoint();
  // Asks the token endpoint. Every token in the answer is kept out of the output from then on.
  Grant grant(Form form);

 private:
  void discover();
  Response fetch(const std::string& url, const Request& request) const;

  const Target& target_;
  const Party& party_;
  OAuth client_;
};

}  // namespace cmscheck
