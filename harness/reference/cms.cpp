#include "harness/reference/cms.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmscheck/reference.hpp>

#include "common/support/limits.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/message.hpp"
#include "harness/reference/authentication.hpp"

namespace cmscheck {
namespace {

constexpr std::string_view kCapsNamespace = "urn:ietf:params:xml:ns:xcap-caps";

Response plain(int status, const std::string& text) {
  return {status, {{"Content-Type", "text/plain"}}, text + '\n'};
}

Response not_allowed(const char* methods) {
  return {405, {{"Allow", methods}}};
}

// The refusal that a clause names for a wrong URI; where it names none, RFC 4825's.
Response wrong_uri(const DocumentType& type, std::string_view check) {
  const Rule* rule = type.rule_checking(check);
  return rule == nullptr ? Response{404} : conflict_response({rule->error, rule->phrase});
}

bool lists_tag(const std::string& header, const std::string& etag, bool weak_counts) {
  return std::ranges::any_of(split(header, ','), [&](const std::string& item) {
    const std::string_view tag = trim(item);
    return tag == "*" || tag == etag || (weak_counts && tag == "W/" + etag);
  });
}

// `etag` is null if there is no document.
std::optional<Response> failed_precondition(const Request& request, const std::string* etag) {
  const auto match = find_header(request.headers, "If-Match");
  if (match && (etag == nullptr || !lists_tag(*match, *etag, false))) return Response{412};
  const auto none_match = find_header(request.headers, "If-None-Match");
  if (!none_match || etag == nullptr || !lists_tag(*none_match, *etag, true)) return std::nullopt;
  return is_write(request.method) ? Response{412} : Response{304, {{"ETag", *etag}}};
}

bool declares_another_charset(const Request& request) {
  const std::string type =
      replace_all(lower(find_header(request.headers, "Content-Type").value_or("")), "\"", "");
  return contains(type, "charset=") && !contains(type, "charset=utf-8") && !made_of(request.body, is_ascii);
}

}  // namespace

std::unique_ptr<Adapter> make_reference(const Setup& setup) {
  return std::make_unique<ReferenceCms>(
      Deployment{.edition = &edition_named(setup.edition), .domain = setup.domain, .xui = setup.xui});
}

std::unique_ptr<Adapter> guard_reference(std::unique_ptr<ReferenceCms> cms,
                                         const std::vector<Account>& accounts) {
  for (const Account& account : accounts) {
    if (!account.identity.empty()) cms->add_user(account.xui);
  }
  return require_credentials(std::move(cms), accounts);
}

std::unique_ptr<Adapter> deploy_reference(const Deployment& deployment,
                                          const std::vector<Account>& accounts) {
  return guard_reference(std::make_unique<ReferenceCms>(deployment), accounts);
}

ReferenceCms::ReferenceCms(const Deployment& deployment, Judge judge_with)
    : deployment_(deployment.with_every_type()), judge_(std::move(judge_with)) {
  std::string auids;
  std::string namespaces;
  for (const DocumentType& type : deployment_.edition->documents) {
    if (!deployment_.is_on(type)) continue;
    const Usage& usage =
        usages_.emplace_back(Usage{&type, deployment_.address(type), deployment_.selector(type),
                                   parse_uri(deployment_.read_uri(type)).value().document});
    auids += fmt::format("<auid>{}</auid>", escape_text(usage.address.auid));
    namespaces += fmt::format("<namespace>{}</namespace>", type.ns);
  }
  capabilities_ = {
      fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xcap-caps xmlns=\"{0}\">\n"
                  "<auids><auid>xcap-caps</auid>{1}</auids>\n"
                  "<namespaces><namespace>{0}</namespace>{2}"
                  "<namespace>urn:ietf:params:xml:ns:common-policy</namespace></namespaces>\n</xcap-caps>\n",
                  kCapsNamespace, auids, namespaces),
      "\"capabilities\""};
}

void ReferenceCms::provide(const DocumentType& type, std::string bytes) {
  stored_bytes_ += bytes.size();
  documents_[parse_uri(deployment_.read_uri(type)).value().document] = {std::move(bytes),
                                                                        fmt::format("\"r{}\"", ++revision_)};
}

// HEAD is answered as GET is: an HTTP server drops the body, and keeps its length.
Reply ReferenceCms::send(const Request& request) {
  auto uri = parse_uri(request.uri);
  if (!uri) return plain(400, "the URI has a percent sign without two hexadecimal digits");
  if (uri->node.value_or("").size() + uri->query.size() > limits::kSelectorBytes) {
    return plain(
        414, fmt::format("the node selector is longer than the limit of {} bytes", limits::kSelectorBytes));
  }
  Call call{request, std::move(*uri)};
  if (auto refusal = route(call)) return std::move(*refusal);

  const bool reading = request.method == "GET" || request.method == "HEAD";
  if (call.usage == nullptr || (call.selector && call.selector->namespaces)) {
    if (!reading) return not_allowed("GET, HEAD");
    if (call.usage == nullptr) return read(call, &capabilities_, "application/xcap-caps+xml");
  }
  if (!reading && call.usage->address.read_only) return not_allowed("GET, HEAD");
  if (!reading && request.method != "PUT" && request.method != "DELETE")
    return not_allowed("GET, HEAD, PUT, DELETE");

  const std::lock_guard lock(mutex_);
  auto found = documents_.find(call.uri.document);
  // A client that has no document of its own reads the master.
  if (reading && found == documents_.end() && call.uri.document == call.usage->read_selector)
    found = documents_.find(call.usage->selector);
  const Stored* stored = found == documents_.end() ? nullptr : &found->second;
  return reading ? read(call, stored, call.usage->address.mime) : write(call, stored);
}

// The usage that a request is about whatever its AUID says: by its media type and root, or else by its file
// name.
const ReferenceCms::Usage* ReferenceCms::usage_meant(const Call& call) const {
  const std::string type = media_type(call.request.headers);
  const Usage* by_name = nullptr;
  for (const Usage& usage : usages_) {
    if (equal_ignoring_case(type, usage.address.mime) && contains(call.request.body, usage.type->ns))
      return &usage;
    if (usage.selector.back() != call.uri.document.back() || call.uri.document[0] == "xcap-caps") continue;
    if (by_name == nullptr || &usage == call.usage) by_name = &usage;
  }
  return by_name;
}

// Finds the application usage and the selector (RFC 4825 section 8), or refuses the URI.
std::optional<Response> ReferenceCms::route(Call& call) const {
  const Strings& path = call.uri.document;
  if (path.size() < 3 || has(path, "")) return Response{404};
  if (path != Strings{"xcap-caps", "global", "index"}) {
    for (const Usage& usage : usages_) {
      if (usage.address.auid == path[0]) call.usage = &usage;
    }
    const Usage* meant = usage_meant(call);
    if (meant != nullptr && meant != call.usage) return wrong_uri(*meant->type, "auid");
    if (call.usage == nullptr) return Response{404};
    const auto xui = call.uri.xui();
    if (xui ? path.size() < 4 : path[1] != "global") return Response{404};
    const auto owner = XcapUri{call.usage->selector}.xui();
    const bool has_tree = xui == owner || (xui && owner && has(users_, *xui));
    if (!has_tree && path != call.usage->read_selector) return wrong_uri(*call.usage->type, "xui");
  }
  if (!call.uri.node) return std::nullopt;
  auto parsed = parse_selector(*call.uri.node, call.uri.query,
                               call.usage == nullptr ? kCapsNamespace : call.usage->type->ns);
  if (const auto* fault = std::get_if<SelectorFault>(&parsed)) {
    return *fault == SelectorFault::extension
               ? Response{404}
               : plain(400, "the node selector has a prefix that the query does not bind");
  }
  call.selector = std::move(std::get<Selector>(parsed));
  return std::nullopt;
}

Response ReferenceCms::read(const Call& call, const Stored* stored, std::string_view mime) {
  if (stored == nullptr) return {404};
  Response response = call.selector ? get_node(stored->bytes, *call.selector)
                                    : Response{200, {{"Content-Type", std::string(mime)}}, stored->bytes};
  if (response.status != 200) return response;
  if (auto failed = failed_precondition(call.request, &stored->etag)) return std::move(*failed);
  response.headers.emplace_back("ETag", stored->etag);
  response.headers.emplace_back("Cache-Control", "no-cache");
  return response;
}

NodeWrite ReferenceCms::put(const Call& call, const Stored* stored) const {
  const Request& request = call.request;
  const std::string_view wanted = !call.selector             ? std::string_view(call.usage->address.mime)
                                  : call.selector->attribute ? kAttributeType
                                                             : kElementType;
  if (!equal_ignoring_case(media_type(request.headers), wanted))
    return plain(415, fmt::format("expected {}", wanted));

  // The directories that exist: the usage's own, the top of its tree, and the organisation's under global/.
  const Strings directory(call.uri.document.begin(), call.uri.document.end() - 1);
  const Strings& own = call.usage->selector;
  const bool exists =
      std::equal(directory.begin(), directory.end(), own.begin(), own.end() - 1) ||
      (call.uri.xui() ? directory.size() == 3
                      : directory.size() == 2 || directory == Strings{own[0], "global", deployment_.domain});
  if (!exists || (call.selector && stored == nullptr)) return conflict_response({"no-parent"});
  if (declares_another_charset(request)) return conflict_response({"not-utf-8"});
  if (call.selector) return put_node(stored->bytes, *call.selector, request.body);
  return Edited{request.body, stored == nullptr};
}

std::vector<Neighbour> ReferenceCms::documents_of(std::string_view type, std::string_view xui) const {
  std::vector<Neighbour> found;
  for (const Usage& usage : usages_) {
    if (usage.type->name != type) continue;
    const Strings home = {usage.address.auid, "users", std::string(xui)};
    for (auto at = documents_.lower_bound(home);
         at != documents_.end() && std::equal(home.begin(), home.end(), at->first.begin()); ++at)
      found.push_back({at->first.back(), at->second.bytes});
  }
  return found;
}

std::optional<Response> ReferenceCms::refusal_of(const Call& call, std::string_view document) const {
  const Context context{
      call.usage->type,
      {deployment_.domain},
      call.uri.xui(),
      call.uri.document.back(),
      deployment_.relay_code,
      [this](std::string_view type, std::string_view xui) { return documents_of(type, xui); }};
  const Verdict verdict = judge_(document, *deployment_.edition, context);
  if (!verdict.violations.empty()) {
    const Violation& first = verdict.violations.front();
    return conflict_response({first.error, first.phrase.empty() ? first.message : first.phrase});
  }
  // Of the open points this is the one that it refuses: a node operation could not tell what an entity holds.
  if (std::ranges::count(verdict.doubts, "doctype", &Violation::reading) == 0) return std::nullopt;
  return conflict_response({std::string(kConstraintFailure), "this server takes no DOCTYPE"});
}

Response ReferenceCms::write(const Call& call, const Stored* stored) {
  const bool deleting = call.request.method == "DELETE";
  if (deleting && stored == nullptr) return {404};
  NodeWrite change = !deleting       ? put(call, stored)
                     : call.selector ? delete_node(stored->bytes, *call.selector)
                                     : Edited{};
  if (auto* refusal = std::get_if<Response>(&change)) return std::move(*refusal);
  if (auto failed = failed_precondition(call.request, stored == nullptr ? nullptr : &stored->etag))
    return std::move(*failed);

  const std::size_t others = stored_bytes_ - (stored == nullptr ? 0 : stored->bytes.size());
  if (deleting && !call.selector) {
    stored_bytes_ = others;
    documents_.erase(call.uri.document);
    return {200};
  }
  auto& edited = std::get<Edited>(change);
  if (auto refusal = refusal_of(call, edited.document)) return std::move(*refusal);
  if (others + edited.document.size() > limits::kStoreBytes) {
    return plain(507, fmt::format("the documents would pass the limit of {} MiB",
                                  limits::kStoreBytes / limits::kMebibyte));
  }
  stored_bytes_ = others + edited.document.size();
  const std::string etag = fmt::format("\"r{}\"", ++revision_);
  documents_[call.uri.document] = {std::move(edited.document), etag};
  return {edited.created ? 201 : 200, {{"ETag", etag}}};
}

}  // namespace cmscheck
