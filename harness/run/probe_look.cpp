#include "harness/run/probe_look.hpp"

#include <fmt/core.h>

#include "common/support/interrupt.hpp"
#include "common/xcap/tree.hpp"
#include "common/xcap/uri.hpp"
#include "harness/run/grade.hpp"

namespace cmscheck {
namespace {

std::string root_name(const std::string& body) {
  const Tree tree(body);
  return tree.root() == nullptr ? "" : std::string(tree.root()->name);
}

// A child of the root that its name alone selects, or else the root.
const Element& selectable(const Element& root) {
  for (const Element& child : root.children()) {
    int namesakes = 0;
    for (const Element& other : root.children()) namesakes += other.name == child.name ? 1 : 0;
    if (child.ns == root.ns && namesakes == 1) return child;
  }
  return root;
}

}  // namespace

Response ask(Link& link, const Request& request) {
  if (interrupted()) throw DeadEnd{"probe", "interrupted"};
  Reply reply = link.send(request);
  if (const auto* none = std::get_if<NoResponse>(&reply)) {
    if (const auto cause = link.cause_of_death())
      throw DeadEnd{"reachable", link.ever_answered() ? "it stopped answering: " + *cause : *cause};
    return {0, {}, none->cause};
  }
  auto& response = std::get<Response>(reply);
  if (response.status == 429)
    throw DeadEnd{"reachable", fmt::format("{}; {}", got(request.method, response), advice_on(429))};
  return std::move(response);
}

std::string got(std::string_view method, const Response& response) {
  if (response.status == 0) return fmt::format("{} got no response ({})", method, response.body);
  const bool says_enough = response.status == 200 || response.status == 404 || response.status == 405 ||
                           media_type(response.headers) == "text/html";
  return fmt::format("{} got {}", method, says_enough ? std::to_string(response.status) : describe(response));
}

Sight look(Link& link, const DocumentType& type, const std::string& uri) {
  using Kind = Sight::Kind;
  Response response = ask(link, {"GET", uri});
  const auto kind = [&] {
    // TS 24.484 answers a wrong AUID or XUI with a constraint failure.
    if (response.status == 404 || response.status == 410 ||
        (response.status == 409 && contains(response.body, kConstraintFailure)))
      return Kind::absent;
    if (response.status != 200) return Kind::other;
    const std::string root = root_name(response.body);
    if (root == type.root) return Kind::document;
    if (equal_ignoring_case(root, "html") || media_type(response.headers) == "text/html")
      return Kind::web_page;
    // What is left is a broken document if it is there under this name only.
    const Response elsewhere = ask(link, {"GET", made_up_sibling(uri)});
    return elsewhere.status == 200 && root_name(elsewhere.body) == root ? Kind::placeholder : Kind::document;
  }();
  return {kind, std::move(response)};
}

std::string made_up_sibling(const std::string& uri) {
  return fmt::format("{}/{}.xml", uri.substr(0, uri.rfind('/')), kMadeUpName);
}

void examine(Link& link, Probe& probe, const std::string& uri, const Response& document) {
  if (etag_in(document.headers).empty()) probe.lacks.emplace("etags", "a document came without an ETag");

  const Tree tree(document.body);
  if (probe.node_operations.value_or(false) || tree.root() == nullptr || !tree.complete()) return;
  const Element& element = selectable(*tree.root());
  Response node;
  const auto answers = [&](const std::string& selector) {
    node = ask(link, {"GET", node_uri(uri, selector)});
    // A server that ignores the selector gives the whole document, or a placeholder. One that answers with a
    // conflict report or an error of its own does know selectors, and a run will show what it makes of them.
    if (node.status != 200) return node.status == 500 || media_type(node.headers) == kErrorType;
    return media_type(node.headers) == kElementType ||
           (&element != tree.root() && root_name(node.body) == element.name);
  };
  // The second finds a server whose fault is only that it puts names in another namespace.
  probe.node_operations = answers(element.path()) || answers("*/*[1]");
  if (*probe.node_operations) {
    probe.lacks.erase("node-operations");
  } else {
    probe.lacks.emplace("node-operations", node.status == 200 ? "a GET of an element gave something else"
                                                              : got("a GET of an element", node));
  }
}

}  // namespace cmscheck
