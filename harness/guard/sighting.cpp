#include "harness/guard/sighting.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <random>

#include "common/support/codec.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/tree.hpp"
#include "common/xcap/uri.hpp"
#include "harness/guard/cache_watch.hpp"
#include "harness/guard/signs.hpp"
#include "oracles/schema.hpp"

namespace cmscheck {
namespace {

using Kind = Sighting::Kind;

// One bad reply can spoil two pairs.
constexpr int kMostReads = 5;

std::string random_word() {
  std::random_device source;
  return fmt::format("{:08x}{:08x}", source(), source());
}

std::string last_segment(const std::string& uri) {
  return uri.substr(uri.rfind('/') + 1);
}

// TS 24.484 answers a wrong AUID or XUI with a constraint failure. Where the URI is wrong on purpose, a
// server may turn the GET away in other ways too, send it on to the plain spelling, or fail on an AUID that
// it lacks.
bool shows_absence(const Response& response, const Deployment& deployment, const std::string& uri) {
  const int status = response.status;
  if (status == 404 || status == 410 || (status == 409 && contains(response.body, kConstraintFailure)))
    return true;
  if (type_at(deployment, uri) != nullptr) return false;
  if (status == 500) {
    return std::ranges::none_of(deployment.edition->documents, [&](const DocumentType& type) {
      return uri.starts_with(deployment.address(type).auid + '/');
    });
  }
  return status == 301 || status == 307 || status == 308 ||
         (is_client_error(status) && status != 401 && status != 407 && status != 408 && status != 429);
}

bool is_page(const Response& response, const Tree& tree) {
  return media_type(response.headers) == "text/html" ||
         (tree.root() != nullptr && equal_ignoring_case(tree.root()->name, "html"));
}

// Why the body of a 200 cannot be taken for a whole document; empty if it can.
std::string flaw_in(const Response& response) {
  const Tree tree(response.body);
  if (is_page(response, tree)) return "a web page";
  if (!tree.complete() || parse_without_schema(response.body).outcome == Parse::Outcome::ill_formed)
    return "a body that is no well-formed XML, and may be cut short or compressed";
  return {};
}

bool is_of_a_known_type(const std::string& body) {
  const Tree tree(body);
  return tree.root() != nullptr && tree.root()->ns.starts_with("urn:");
}

bool agree(const Sighting& one, const Sighting& other) {
  const std::string& body = one.response.body;
  return one.kind == other.kind && one.response.status == other.response.status &&
         (one.response.status != 200 || body == other.response.body ||
          content_digest(body) == content_digest(other.response.body));
}

void write_content(const Element& element, std::string& out) {
  Strings attributes;
  for (const Attribute& attribute : element.attributes())
    attributes.push_back(fmt::format("{}\1{}\1{}", attribute.ns, attribute.name, attribute.value));
  std::sort(attributes.begin(), attributes.end());
  out +=
      fmt::format("\2{}\1{}\3{}\3{}", element.ns, element.name, join(attributes, "\4"), trim(element.text()));
  for (const Element& child : element.children()) write_content(child, out);
  out += '\5';
}

}  // namespace

Sighting glance(Adapter& wire, const Target& target, const std::string& uri) {
  Reply reply = wire.send({"GET", uri});
  const std::string seen = describe_reply("GET", reply);
  auto* response = std::get_if<Response>(&reply);
  if (response == nullptr) return {Kind::unanswered, {}, seen};
  if (shows_absence(*response, target.deployment, document_of(uri)))
    return {Kind::absent, std::move(*response)};
  if (response->status != 200) return {Kind::unclear, std::move(*response), seen};
  const std::string flaw = flaw_in(*response);
  return {flaw.empty() ? Kind::document : Kind::unclear, std::move(*response),
          flaw.empty() ? "" : "GET got " + flaw};
}

Sighting examine(Adapter& wire, const Target& target, const std::string& uri) {
  Sighting last = glance(wire, target, uri);
  bool settled = false;
  for (int reads = 1; reads < kMostReads && !settled; ++reads) {
    if (last.kind == Kind::unanswered && last.doubt.starts_with("timeout")) return last;
    Sighting next = glance(wire, target, uri);
    settled = agree(last, next);
    last = std::move(next);
  }
  if (!settled) return {Kind::unclear, last.response, "no two GETs in a row got the same answer"};
  if (last.response.status == 200 && !is_of_a_known_type(last.response.body)) {
    const bool login =
        type_at(target.deployment, uri) != nullptr && is_page(last.response, Tree(last.response.body));
    if (!login && is_served_for_any_name(wire, uri, last.response)) return {Kind::placeholder, last.response};
  }
  if (!last.is_certain() || target.kind != Target::Kind::http) return last;
  // Without a strong ETag no condition guards the write, so a cache that ignores the query must not pass
  // either.
  const std::string etag = etag_in(last.response.headers);
  const bool unguarded =
      last.kind == Kind::document && !etag.starts_with('"') && shows_a_proxy(last.response);
  const auto is_outdated = [&](std::string (*afresh)(const std::string&)) {
    for (int tries = 0; tries < 2; ++tries) {
      const Sighting fresh = glance(wire, target, afresh(uri));
      // A server that cannot take that form says nothing.
      if (fresh.kind != Kind::document || agree(fresh, last)) return false;
      if (afresh == with_fresh_path && !is_of_a_known_type(fresh.response.body)) return false;
    }
    return true;
  };
  if (!is_outdated(with_fresh_query) && !(unguarded && is_outdated(with_fresh_path))) return last;
  return {Kind::unclear, last.response, "a cache in front of the server answers with an old copy"};
}

bool is_served_for_any_name(Adapter& wire, const std::string& uri, const Response& response) {
  const std::string other = scratch_uri(uri);
  const Reply reply = wire.send({"GET", other});
  const auto* answer = std::get_if<Response>(&reply);
  if (answer == nullptr || answer->status != 200) return false;
  // It may name the path that was asked for, decoded or not.
  const std::string name = last_segment(uri);
  return std::ranges::any_of(
      Strings{name, percent_decode(name).value_or(name)}, [&](const std::string& spelling) {
        return replace_all(answer->body, last_segment(other), spelling) == response.body;
      });
}

const DocumentType* type_at(const Deployment& deployment, const std::string& uri) {
  for (const DocumentType& type : deployment.edition->documents) {
    const std::string own = deployment.uri(type);
    if (own == uri || (!uri.empty() && twin_uri(own) == uri)) return &type;
  }
  return nullptr;
}

std::string twin_uri(const std::string& uri) {
  const std::size_t name = uri.rfind('/') + 1;
  if (!std::string_view(uri).substr(name).starts_with("cmscheck")) return "";
  return std::string(uri).insert(name, "cmscheck-twin-of-");
}

std::string document_of(const std::string& uri) {
  if (uri.find_first_of("~?%") == std::string::npos) return uri;
  Strings segments = split(uri.substr(0, uri.find('?')), '/');
  const auto separates = [](const std::string& segment) { return percent_decode(segment) == "~~"; };
  segments.erase(std::ranges::find_if(segments, separates), segments.end());
  return join(segments, "/");
}

std::string scratch_uri(const std::string& uri) {
  return fmt::format("{}cmscheck-{}.xml", uri.substr(0, uri.rfind('/') + 1), random_word());
}

std::string content_digest(std::string_view document) {
  const Tree tree(document);
  // An entity can hide any difference.
  if (!tree.complete() || contains(document, "<!DOCTYPE")) return sha256(document);
  std::string content;
  write_content(*tree.root(), content);
  return sha256(content);
}

std::string describe_reply(std::string_view method, const Reply& reply) {
  if (const auto* none = std::get_if<NoResponse>(&reply)) return none->cause;
  const int status = std::get<Response>(reply).status;
  const std::string_view advice = advice_on(status);
  return fmt::format("{} got {}{}{}", method, status, advice.empty() ? "" : "; ", advice);
}

}  // namespace cmscheck
