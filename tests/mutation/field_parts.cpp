#include "tests/mutation/field_parts.hpp"

#include "common/xcap/markup.hpp"

namespace cmscheck::field {

Request Sample::put_with(std::string_view from, std::string_view to) const {
  Request request = put();
  request.body.replace(request.body.find(from), from.size(), to);
  return request;
}

Request Sample::put(std::string_view path, std::string body) const {
  const std::string_view type = body.starts_with('<') ? kElementType : kAttributeType;
  return {"PUT", get(path).uri, {{"Content-Type", std::string(type)}}, std::move(body)};
}

Request Sample::get(std::string_view path, std::string_view query) const {
  const Markup markup(start->text);
  return {"GET", node_uri(start->uri, std::string(markup.root().name()) + '/' + std::string(path), query)};
}

Request put_participant(const Sample& profile, std::string_view markup) {
  return profile.put_with("first responder", markup);
}

Request put_extension(const Sample& profile, std::string_view markup) {
  return profile.put_with("<ParticipantType>", std::string(markup) + "<ParticipantType>");
}

Request with_header(Request request, std::string name, std::string value) {
  request.headers.emplace_back(std::move(name), std::move(value));
  return request;
}

std::string document_of(const Request& request) {
  const auto uri = parse_uri(request.uri);
  return uri ? uri->document_uri() : "";
}

bool puts_element(const Request& request) {
  return request.method == "PUT" && on_node(request) && media_type(request.headers) == kElementType;
}

Response stored_document(const Request& request, Inner& inner) {
  return inner.send({"GET", document_of(request)});
}

std::string with_elements_changed(const std::string& markup, const ElementChange& change) {
  const Markup parsed(markup);
  if (!parsed.complete() || first_invalid_utf8(markup)) return markup;
  bool changed = false;
  for (const pugi::xml_node element : parsed.elements()) changed = change(element) || changed;
  return changed ? parsed.str() : markup;
}

Variant changing_bodies(std::string name, TextChange change) {
  return changing_requests(std::move(name), [change = std::move(change)](Request& request) {
    if (request.method == "PUT") request.body = change(request.body);
  });
}

Variant changing_elements(std::string name, ElementChange change) {
  return changing_bodies(std::move(name), [change = std::move(change)](const std::string& body) {
    return with_elements_changed(body, change);
  });
}

Variant changing_selectors(std::string name, TextChange change) {
  return changing_requests(std::move(name), [change = std::move(change)](Request& request) {
    const auto uri = parse_uri(request.uri);
    if (!uri || !uri->node) return;
    const std::string node = change(*uri->node);
    if (node != *uri->node) request.uri = node_uri(uri->document_uri(), node, uri->query);
  });
}

}  // namespace cmscheck::field

namespace cmscheck {

std::string tag_of_answer(std::size_t index) {
  return "<tag " + std::to_string(index) + '>';
}

std::vector<FieldFault> field_faults(const Edition& edition) {
  const auto& starts = suite_for(edition, false).starts;
  const field::Samples samples{{&starts.at("mcptt-service-config")}, {&starts.at("mcvideo-user-profile")}};
  std::vector<FieldFault> all;
  for (const auto theme :
       {field::parsing_faults, field::storage_faults, field::selector_faults, field::cache_faults}) {
    for (FieldFault& fault : theme(samples)) all.push_back(std::move(fault));
  }
  return all;
}

}  // namespace cmscheck
