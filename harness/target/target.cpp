#include "harness/target/target.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <uriparser/Uri.h>

#include <algorithm>
#include <filesystem>

#include "common/support/error.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/uri.hpp"

namespace cmscheck {
namespace {

class ParsedUrl {
 public:
  explicit ParsedUrl(const std::string& text)
      : valid_(uriParseSingleUriA(&uri_, text.c_str(), nullptr) == URI_SUCCESS) {}
  ParsedUrl(const ParsedUrl&) = delete;
  ParsedUrl& operator=(const ParsedUrl&) = delete;
  ~ParsedUrl() {
    if (valid_) uriFreeUriMembersA(&uri_);
  }

  std::optional<std::string> part(UriTextRangeA UriUriA::*member) const {
    const UriTextRangeA& range = uri_.*member;
    if (!valid_ || range.first == nullptr) return std::nullopt;
    return std::string(range.first, range.afterLast);
  }

 private:
  UriUriA uri_{};
  bool valid_;
};

std::string checked_root(const std::string& root) {
  const ParsedUrl url(root);
  const std::string scheme = lower(url.part(&UriUriA::scheme).value_or(""));
  const bool usable = (scheme == "http" || scheme == "https") && !host_of(root).empty();
  if (url.part(&UriUriA::userInfo) || (!usable && contains(root, "@"))) {
    throw Error(
        "the XCAP root may not hold a user or password; give them under `credentials` in a configuration");
  }
  if (url.part(&UriUriA::query) || url.part(&UriUriA::fragment))
    throw Error("the XCAP root may not have a query or fragment");
  if (!usable) {
    throw Error(fmt::format("{} is no XCAP root; expected a URL such as https://cms.example.org/xcap-root/",
                            quote(root)));
  }
  return root.ends_with('/') ? root : root + '/';
}

bool is_authorization(const std::string& header) {
  return equal_ignoring_case(header, "Authorization");
}

// So many characters of a secret are not there by chance. A shorter one is blanked only as a whole word.
constexpr std::size_t kTellingLength = 8;

void blank_out(std::string& text, const std::string& secret) {
  constexpr std::string_view kBlank = "[secret]";
  const std::string start = secret.substr(0, kTellingLength);
  for (std::size_t at = 0; (at = text.find(start, at)) != std::string::npos; ++at) {
    const auto end =
        std::mismatch(secret.begin(), secret.end(), text.begin() + static_cast<long>(at), text.end());
    const bool in_a_word =
        (at > 0 && is_alnum(text[at - 1])) || (end.second != text.end() && is_alnum(*end.second));
    if (in_a_word && secret.size() < kTellingLength) continue;
    text.replace(at, static_cast<std::size_t>(end.first - secret.begin()), kBlank);
    at += kBlank.size() - 1;
  }
}

// Also as a URL, JSON or XML would carry it. Each spelling goes whole before any goes by its start, which
// they share.
void blank_out_spellings(std::string& text, const std::string& secret) {
  Strings spellings;
  for (const std::string& spelling :
       {secret, percent_encode(secret, "-._~"), replace_all(secret, "/", "\\/"), escape_attribute(secret)})
    add_once(spellings, spelling);
  for (const std::string& spelling : spellings) {
    if (spelling.size() >= kTellingLength) text = replace_all(text, spelling, "[secret]");
  }
  for (const std::string& spelling : spellings) blank_out(text, spelling);
}

}  // namespace

void Target::locate(Kind new_kind, const std::string& new_location) {
  if (trim(new_location).empty()) throw Error("the target is empty");
  kind = new_kind;
  location = kind == Kind::http ? checked_root(new_location) : new_location;
  if (kind == Kind::plugin) location = std::filesystem::absolute(location).lexically_normal();
}

void Target::declare_lacking(const std::string& feature) {
  if (!has(feature_names(), feature)) throw Error(unknown_word("feature", feature, feature_names()));
  add_once(without, feature);
}

std::string Target::name() const {
  return kind == Kind::reference ? "the embedded reference CMS" : location;
}

bool Target::has_authorization() const {
  return bearer || digest_password || std::ranges::any_of(secret_headers, [](const auto& header) {
           return is_authorization(header.first);
         });
}

bool Target::sends_certificate(Credentials credentials) const {
  return !certificate_file.empty() && (credentials == Credentials::configured ||
                                       (credentials == Credentials::wrong && has_authorization()));
}

std::vector<std::pair<std::string, Secret>> Target::secret_headers_for(Credentials credentials) const {
  if (credentials == Credentials::none) return {};
  auto all = secret_headers;
  if (bearer) all.emplace_back("Authorization", Secret{"Bearer " + bearer->value, "Bearer " + bearer->shell});
  for (auto& [name, secret] : all) {
    if (credentials != Credentials::wrong || !is_authorization(name)) continue;
    const std::string wrong = fmt::format("Bearer {}", kWrongSecret);
    secret = {wrong, wrong};
  }
  return all;
}

Headers Target::headers_for(Credentials credentials) const {
  Headers all = headers;
  for (auto& [name, secret] : secret_headers_for(credentials))
    all.emplace_back(name, std::move(secret.value));
  return all;
}

std::vector<Account> Target::accounts() const {
  if (!bearer && !digest_password) return {};
  return {{.token = bearer.value_or(Secret{}).value,
           .user = digest_user,
           .password = digest_password.value_or(Secret{}).value}};
}

Strings Target::identity_names() const {
  Strings names;
  for (const Account& account : accounts()) {
    if (!account.identity.empty()) names.push_back(account.identity);
  }
  return names;
}

std::string Target::redact(std::string text) const {
  for (const auto* secret : {&bearer, &digest_password, &key_password}) {
    if (*secret) blank_out_spellings(text, (*secret)->value);
  }
  for (const auto& [header, secret] : secret_headers) {
    blank_out_spellings(text, secret.value);
    // A server may echo just the token of `Bearer TOKEN`, or the value of `name=VALUE`.
    for (const std::string& part : split(replace_all(replace_all(secret.value, ";", " "), "=", " "), ' ')) {
      if (part.size() >= kTellingLength) blank_out_spellings(text, part);
    }
  }
  return text;
}

std::string_view name_of(Target::Kind kind) {
  switch (kind) {
    case Target::Kind::http: return "http";
    case Target::Kind::exec: return "exec";
    case Target::Kind::plugin: return "plugin";
    case Target::Kind::reference: break;
  }
  return "reference";
}

std::string_view advice_on(int status) {
  if (status == 401 || status == 403)
    return "check the `credentials` in the configuration, and what they may do";
  if (status == 429) return "the target asks for fewer requests; set --rate";
  if (status / 100 == 3 && status != 304)
    return "redirects are not followed; give the XCAP root that it leads to";
  return {};
}

Strings feature_names() {
  Strings names = editions().back().document_names();
  names.insert(names.begin(), {"node-operations", "deletion", "etags", "xcap-caps", "credentials"});
  return names;
}

std::string host_of(const std::string& root) {
  return ParsedUrl(root).part(&UriUriA::hostText).value_or("");
}

bool is_loopback(const std::string& host) {
  in_addr v4{};
  in6_addr v6{};
  if (inet_pton(AF_INET, host.c_str(), &v4) == 1) return ntohl(v4.s_addr) >> 24U == 127;
  if (inet_pton(AF_INET6, host.c_str(), &v6) == 1) return IN6_IS_ADDR_LOOPBACK(&v6) != 0;
  return equal_ignoring_case(host, "localhost");
}

}  // namespace cmscheck
