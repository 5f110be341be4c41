#include "harness/adapters/target.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <uriparser/Uri.h>

#include <algorithm>
#include <filesystem>

#include "harness/adapters/child.hpp"
#include "harness/adapters/http.hpp"
#include "harness/reference/authentication.hpp"
#include "harness/reference/cms.hpp"
#include "harness/support/error.hpp"
#include "harness/support/process.hpp"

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

void blank_out(std::string& text, const std::string& secret) {
  constexpr std::string_view kBlank = "[secret]";
  const std::string start = secret.substr(0, 12);
  for (std::size_t at = 0; (at = text.find(start, at)) != std::string::npos; at += kBlank.size()) {
    const auto end =
        std::mismatch(secret.begin(), secret.end(), text.begin() + static_cast<long>(at), text.end()).first;
    text.replace(at, static_cast<std::size_t>(end - secret.begin()), kBlank);
  }
}

// Gives a child, plugin or the reference the headers that an HTTP request would carry.
class WithHeaders : public Adapter {
 public:
  WithHeaders(std::unique_ptr<Adapter> inner, Target target)
      : inner_(std::move(inner)), target_(std::move(target)) {}

  Reply send(const Request& request) override {
    const Headers extra = target_.headers_for(request.credentials);
    if (extra.empty()) return inner_->send(request);
    Request whole = request;
    whole.headers.insert(whole.headers.end(), extra.begin(), extra.end());
    return inner_->send(whole);
  }

 private:
  std::unique_ptr<Adapter> inner_;
  Target target_;
};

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

Headers Target::headers_for(Credentials credentials) const {
  Headers all = headers;
  if (credentials == Credentials::configured) {
    for (const auto& [header, secret] : secret_headers) all.emplace_back(header, secret.value);
  }
  if (bearer && credentials != Credentials::none) {
    all.emplace_back("Authorization", fmt::format("Bearer {}", credentials == Credentials::wrong
                                                                   ? kWrongSecret
                                                                   : std::string_view(bearer->value)));
  }
  return all;
}

std::string Target::redact(std::string text) const {
  for (const auto* secret : {&bearer, &digest_password, &key_password}) {
    if (*secret) blank_out(text, (*secret)->value);
  }
  for (const auto& [header, secret] : secret_headers) blank_out(text, secret.value);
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

Strings feature_names() {
  Strings names = editions().back().document_names();
  names.insert(names.begin(), {"node-operations", "xcap-caps", "credentials"});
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

std::unique_ptr<Adapter> with_headers(std::unique_ptr<Adapter> adapter, const Target& target) {
  return std::make_unique<WithHeaders>(std::move(adapter), target);
}

std::unique_ptr<Adapter> reference_for(const Target& target) {
  return require_credentials(std::make_unique<ReferenceCms>(target.deployment),
                             {target.bearer.value_or(Secret{}).value, target.digest_user,
                              target.digest_password.value_or(Secret{}).value});
}

std::unique_ptr<Adapter> connect(const Target& target) {
  if (target.kind == Target::Kind::http) return make_http_adapter(target);
  if (target.digest_password || !target.certificate_file.empty()) {
    throw Error(
        "Digest and client certificates need an HTTP target; take them out of the configuration, or give "
        "--target");
  }
  if (target.kind == Target::Kind::reference) return with_headers(reference_for(target), target);
  // A plugin runs in a child too, so that its crash is a verdict and not the end of the run.
  const Strings command = target.kind == Target::Kind::exec
                              ? Strings{"/bin/sh", "-c", target.location}
                              : Strings{own_executable(), "serve", "--stdio", "--plugin", target.location};
  const Deployment& deployment = target.deployment;
  return with_headers(
      make_child_adapter(command, {deployment.edition->name, deployment.domain, deployment.xui},
                         target.timeout),
      target);
}

}  // namespace cmscheck
