#include "server.hpp"

#include <exception>

#include "bugs.hpp"
#include "usages.hpp"

namespace faulty {

struct Usage {
  std::string_view auid;
  const char* mime;
  bool global;  // or else in the user's tree
  Fault (*check)(const Element& root, std::string_view known_domain);
};

namespace {

constexpr size_t kLargestBody = 16 << 20;

constexpr Usage kUsages[] = {
    {"org.3gpp.mcvideo.ue-config", "application/vnd.3gpp.mcvideo-ue-config+xml", false, check_ue_config},
    {"org.3gpp.mcdata.service-config", "application/vnd.3gpp.mcdata-service-config+xml", true,
     check_mcdata_config},
};

Response conflict(const Refusal& refusal) {
  return {409, {{"content-type", "application/xcap-error+xml"}}, error_body(refusal)};
}

std::string percent_decode(std::string_view text) {
  std::string decoded;
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '%' && i + 2 < text.size() && made_of(text.substr(i + 1, 2), is_hex)) {
      decoded += static_cast<char>(std::stoi(std::string(text.substr(i + 1, 2)), nullptr, 16));
      i += 2;
    } else {
      decoded += text[i];
    }
  }
  return decoded;
}

std::optional<std::string_view> header(const Request& request, const std::string& name) {
  const auto found = request.headers.find(name);
  if (found == request.headers.end()) return std::nullopt;
  return found->second;
}

// Whether an If-Match or If-None-Match list has the tag, which is empty if there is no document.
bool lists(std::string_view list, const std::string& etag, bool weak_too) {
  for (std::string_view tag : split(list, ',')) {
    tag = trim(tag);
    if (weak_too) consume(tag, "W/");
    if (!etag.empty() && (tag == "*" || tag == etag)) return true;
  }
  return false;
}

// The answer to a document that cannot be stored; its status is 0 if the document can.
Response judge(std::string_view body, const Usage& usage, std::string_view domain) {
  try {
    Document document;
    Fault fault = parse(body, document);
    if (!fault) fault = usage.check(document.front(), domain);
    return fault ? conflict(*fault) : Response{};
  } catch (const std::exception&) {
    return {500};
  }
}

}  // namespace

Response Server::handle(const Request& request) {
  std::vector<std::string> path;
  for (const auto step : split(request.uri.substr(0, request.uri.find('?')), '/')) {
    path.push_back(percent_decode(step));
  }
  const Usage* usage = std::find_if(std::begin(kUsages), std::end(kUsages),
                                    [&](const Usage& each) { return each.auid == path[0]; });
  if (usage == std::end(kUsages)) return conflict(constraint("invalid application id used"));
  if (path.size() < 3 || (path[1] != "global" && path[1] != "users")) return {404};
  if (path[1] == "global" && !usage->global) return conflict(constraint("invalid application id used"));
  if (path[1] == "users" && (usage->global || path[2] != xui_)) return conflict(constraint("invalid XUI"));
  if (std::find(path.begin(), path.end(), "~~") != path.end()) return {404};  // no node operations

  const size_t depth = usage->global ? 3 : 4;
  if (path.size() > depth && request.method == "PUT") return conflict({"no-parent", "no such directory"});
  if (path.size() != depth || path.back().empty()) return {404};
  return handle_document(request, *usage, path[0] + "/" + path.back());
}

Response Server::handle_document(const Request& request, const Usage& usage, const std::string& key) {
  const bool reads = request.method == "GET" || request.method == "HEAD";
  if (!reads && request.method != "PUT" && request.method != "DELETE") {
    return {405, {{"allow", "GET, HEAD, PUT, DELETE"}}};
  }
  const auto stored = documents_.find(key);
  const std::string etag = stored == documents_.end() ? "" : stored->second.etag;
  if (etag.empty() && request.method != "PUT") return {404};
  if (const auto list = header(request, "if-match"); list && !lists(*list, etag, false)) return {412};
  if (const auto list = header(request, "if-none-match"); list && lists(*list, etag, true)) {
    return {reads ? 304 : 412, {{"etag", etag}}};
  }
  if (request.method == "PUT") return put(request, usage, key);
  if (request.method == "DELETE") {
    documents_.erase(stored);
    return {200};
  }
  return {200,
          {{"content-type", usage.mime}, {"etag", etag}, {"cache-control", "no-cache"}},
          request.method == "GET" ? stored->second.body : ""};
}

Response Server::put(const Request& request, const Usage& usage, const std::string& key) {
  const std::string_view type = header(request, "content-type").value_or("");
  if (lower(trim(type.substr(0, type.find(';')))) != usage.mime) return {415};
  if (request.body.size() > kLargestBody) return {413};
  Response refusal = judge(request.body, usage, domain_);
  trace_wrong_answers([&] {
    const Response answer = judge(request.body, usage, domain_);
    return std::to_string(answer.status) + answer.body;
  });
  if (refusal.status != 0) return refusal;
  const std::string etag = '"' + std::to_string(++writes_) + '"';
  const bool created = documents_.insert_or_assign(key, Stored{std::string(request.body), etag}).second;
  return {created ? 201 : 200, {{"etag", etag}}};
}

}  // namespace faulty
