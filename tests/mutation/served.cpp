// Faulty variants of a server that only serves.
#include <fmt/core.h>

#include "common/xcap/uri.hpp"
#include "harness/tables/edits.hpp"
#include "tests/mutation/variant.hpp"

namespace cmscheck {
namespace {

using Change = std::function<void(const Request&, Response&)>;

// Each fault of the answer to a GET or HEAD, by name.
std::vector<std::pair<std::string, Change>> answer_faults() {
  const auto is_attribute = [](const Response& response) {
    return media_type(response.headers) == kAttributeType;
  };
  return {
      {"is labelled application/xml",
       [](const Request& request, Response& response) {
         if (response.status == 200 && !on_node(request)) response.headers[0].second = "application/xml";
       }},
      {"has no ETag", [](const Request&, Response& response) { drop_header(response.headers, "ETag"); }},
      {"has an ETag without quotes",
       [](const Request&, Response& response) {
         for (auto& [name, value] : response.headers)
           value = name == "ETag" ? replace_all(value, "\"", "") : value;
       }},
      {"has no ETag on a 304",
       [](const Request&, Response& response) {
         if (response.status == 304) response.headers.clear();
       }},
      {"ignores If-None-Match",
       [](const Request&, Response& response) {
         if (response.status == 304) response.status = 200;
       }},
      {"gets 304 for any If-None-Match",
       [](const Request& request, Response& response) {
         if (response.status == 200 && find_header(request.headers, "If-None-Match")) response.status = 304;
       }},
      {"gets 404 for HEAD",
       [](const Request& request, Response& response) {
         if (request.method == "HEAD") response = {404};
       }},
      {"gets 500",
       [](const Request&, Response& response) {
         if (response.status == 200) response = {500};
       }},
      {"has no nodes",
       [](const Request& request, Response& response) {
         if (on_node(request)) response = {404};
       }},
      {"has attributes without quotes",
       [=](const Request&, Response& response) {
         if (is_attribute(response)) response.body = replace_all(response.body, "\"", "");
       }},
      {"has other attribute values by node",
       [=](const Request&, Response& response) {
         if (is_attribute(response)) response.body = "\"stale\"";
       }},
      {"has other text by node",
       [](const Request&, Response& response) {
         if (media_type(response.headers) == kElementType)
           response.body = replace_all(response.body, "</", "0</");
       }},
  };
}

}  // namespace

void add_served_faults(const Edition& edition, std::vector<Variant>& all) {
  for (const DocumentType& type : edition.documents) {
    const auto add = [&](const std::string& what, Variant variant) {
      variant.name = fmt::format("served {} {}", type.name, what);
      variant.document = type.name;
      variant.read_only = true;
      all.push_back(std::move(variant));
    };
    for (const auto& [what, fault] : answer_faults()) {
      add(what, changing_responses("", [change = fault](const Request& request, Response& response,
                                                        const Verdict&) { change(request, response); }));
    }
    add("ignores the selector", changing_requests("", [](Request& request) {
          request.uri = request.uri.substr(0, request.uri.find("/~~/"));
        }));
    add("is cut short",
        {.serves = [](const Start& start) { return start.text.substr(0, start.text.size() - 9); }});
    add("is in another namespace", {.serves = [](const Start& start) {
          return replace_all(start.text, start.type->ns, "urn:example:other");
        }});
    add("breaks its schema", {.serves = [](const Start& start) {
          return apply_edit(start.text, {.verb = "prepend", .arguments = {"/"}, .xml = "text"},
                            start.traits.top);
        }});
    const Rule* on_domain = type.rule_checking("domain-syntax");
    if (on_domain == nullptr || on_domain->force != Force::binding) continue;
    add("breaks a rule", {.serves = [](const Start& start) {
          return replace_all(start.text, "domain=\"example.org\"", "domain=\"-\"");
        }});
  }
  Variant& first_match = all.emplace_back(changing_requests(
      "served elements are found whatever their position",
      [](Request& request) { request.uri = replace_all(request.uri, "%5B2%5D", "%5B1%5D"); }));
  first_match.read_only = true;
}

}  // namespace cmscheck
