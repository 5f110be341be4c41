#include "harness/reference/authentication.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <random>

#include "common/support/codec.hpp"
#include "common/support/text.hpp"
#include "harness/reference/policy.hpp"

namespace cmscheck {
namespace {

constexpr std::string_view kRealm = "cmscheck";

// `name=value, name="value"`
std::map<std::string, std::string> parameters(std::string_view text) {
  std::map<std::string, std::string> found;
  for (std::size_t equals = 0; (equals = text.find('=')) != std::string_view::npos;) {
    std::string& value = found[lower(trim(text.substr(0, equals)))];
    bool quoted = false;
    std::size_t at = equals + 1;
    for (; at < text.size() && (quoted || text[at] != ','); ++at) {
      if (text[at] == '"') {
        quoted = !quoted;
      } else {
        value += text[at] == '\\' && at + 1 < text.size() ? text[++at] : text[at];
      }
    }
    text.remove_prefix(std::min(at + 1, text.size()));
  }
  return found;
}

class Authenticator : public Adapter {
 public:
  Authenticator(std::unique_ptr<Adapter> inner, std::vector<Account> accounts)
      : inner_(std::move(inner)), accounts_(std::move(accounts)) {}

  Reply send(const Request& request) override {
    for (const Account& account : accounts_) {
      if (is_from(account, request))
        return is_allowed(account, request) ? inner_->send(request) : Response{403};
    }
    Headers challenges;
    for (const Account& account : accounts_) {
      const Headers::value_type header("WWW-Authenticate", challenge(account));
      if (std::ranges::count(challenges, header) == 0) challenges.push_back(header);
    }
    return Response{401, std::move(challenges)};
  }

 private:
  std::string challenge(const Account& account) const {
    if (account.user.empty() || account.basic)
      return fmt::format("{} realm=\"{}\"",
                         !account.user.empty()    ? "Basic"
                         : !account.token.empty() ? "Bearer"
                                                  : "Key",
                         kRealm);
    return fmt::format(R"(Digest realm="{}", qop="auth", nonce="{}")", kRealm, nonce_);
  }

  bool is_from(const Account& account, const Request& request) const {
    const std::string given = find_header(request.headers, "Authorization").value_or("");
    if (!account.token.empty()) return given == "Bearer " + account.token;
    if (account.user.empty())
      return !account.key.empty() && find_header(request.headers, account.key_header) == account.key;
    return account.basic ? given == "Basic " + base64(account.user + ':' + account.password)
                         : is_digest(given, account, request);
  }

  // RFC 2617 section 3.2.2
  bool is_digest(std::string_view header, const Account& account, const Request& request) const {
    if (!header.starts_with("Digest ")) return false;
    auto given = parameters(header.substr(7));
    const std::string who = md5(fmt::format("{}:{}:{}", account.user, kRealm, account.password));
    const std::string what = md5(fmt::format("{}:{}", request.method, given["uri"]));
    return given["uri"].ends_with(request.uri) &&
           given["response"] ==
               md5(fmt::format("{}:{}:{}:{}:auth:{}", who, nonce_, given["nc"], given["cnonce"], what));
  }

  std::unique_ptr<Adapter> inner_;
  std::vector<Account> accounts_;
  std::string nonce_ = md5(std::to_string(std::random_device{}()));
};

}  // namespace

std::unique_ptr<Adapter> require_credentials(std::unique_ptr<Adapter> inner, std::vector<Account> accounts) {
  if (accounts.empty()) return inner;
  return std::make_unique<Authenticator>(std::move(inner), std::move(accounts));
}

}  // namespace cmscheck
