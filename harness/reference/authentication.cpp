#include "harness/reference/authentication.hpp"

#include <fmt/core.h>

#include <map>
#include <random>

#include "common/support/codec.hpp"
#include "common/support/text.hpp"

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
  Authenticator(std::unique_ptr<Adapter> inner, Account account)
      : inner_(std::move(inner)), account_(std::move(account)) {}

  Reply send(const Request& request) override {
    const std::string given = find_header(request.headers, "Authorization").value_or("");
    if (is_bearer(given) || is_digest(given, request)) return inner_->send(request);
    return Response{401,
                    {{"WWW-Authenticate",
                      account_.user.empty()
                          ? fmt::format("Bearer realm=\"{}\"", kRealm)
                          : fmt::format(R"(Digest realm="{}", qop="auth", nonce="{}")", kRealm, nonce_)}}};
  }

 private:
  bool is_bearer(const std::string& header) const {
    return !account_.token.empty() && header == "Bearer " + account_.token;
  }

  // RFC 2617 section 3.2.2
  bool is_digest(std::string_view header, const Request& request) const {
    if (account_.user.empty() || !header.starts_with("Digest ")) return false;
    auto given = parameters(header.substr(7));
    const std::string who = md5(fmt::format("{}:{}:{}", account_.user, kRealm, account_.password));
    const std::string what = md5(fmt::format("{}:{}", request.method, given["uri"]));
    return given["uri"].ends_with(request.uri) &&
           given["response"] ==
               md5(fmt::format("{}:{}:{}:{}:auth:{}", who, nonce_, given["nc"], given["cnonce"], what));
  }

  std::unique_ptr<Adapter> inner_;
  Account account_;
  std::string nonce_ = md5(std::to_string(std::random_device{}()));
};

}  // namespace

std::unique_ptr<Adapter> require_credentials(std::unique_ptr<Adapter> inner, Account account) {
  if (account.token.empty() && account.user.empty()) return inner;
  return std::make_unique<Authenticator>(std::move(inner), std::move(account));
}

}  // namespace cmscheck
