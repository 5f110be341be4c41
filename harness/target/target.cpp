#include "harness/target/target.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <uriparser/Uri.h>

#include <filesystem>

#include "common/support/error.hpp"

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

bool is_http_url(const std::string& text) {
  const ParsedUrl url(text);
  return has({"http", "https"}, lower(url.part(&UriUriA::scheme).value_or(""))) && !host_of(text).empty() &&
         !url.part(&UriUriA::userInfo) && !url.part(&UriUriA::fragment);
}

std::string port_of(const std::string& url) {
  return ParsedUrl(url).part(&UriUriA::portText).value_or("");
}

bool is_loopback(const std::string& host) {
  in_addr v4{};
  in6_addr v6{};
  if (inet_pton(AF_INET, host.c_str(), &v4) == 1) return ntohl(v4.s_addr) >> 24U == 127;
  if (inet_pton(AF_INET6, host.c_str(), &v6) == 1) return IN6_IS_ADDR_LOOPBACK(&v6) != 0;
  return equal_ignoring_case(host, "localhost");
}

}  // namespace cmscheck
