// Field faults in what is kept of a write that was rightly accepted: columns, serializers and tree edits.
#include "common/xcap/markup.hpp"
#include "common/xcap/selector.hpp"
#include "common/xcap/tree.hpp"
#include "tests/mutation/field_parts.hpp"

namespace cmscheck::field {
namespace {

std::string in_three_byte_column(const std::string& body) {
  std::string kept;
  for (std::size_t at = 0; at < body.size(); ++at) {
    const bool wide = !is_ascii(body[at]) && utf8_length(std::string_view(body).substr(at)) == 4;
    kept += wide ? '?' : body[at];
    if (wide) at += 3;
  }
  return kept;
}

std::string as_sql_literal(const std::string& body) {
  std::string kept;
  for (std::size_t at = 0; at < body.size(); ++at) {
    if (body[at] == '\\' && at + 1 < body.size()) ++at;
    kept += body[at];
  }
  return kept;
}

std::string with_raw_white_space(std::string body) {
  for (const auto& [reference, raw] : Headers{{"&#9;", "\t"},
                                              {"&#x9;", "\t"},
                                              {"&#10;", "\n"},
                                              {"&#xA;", "\n"},
                                              {"&#xa;", "\n"},
                                              {"&#13;", "\r"},
                                              {"&#xD;", "\r"},
                                              {"&#xd;", "\r"}}) {
    body = replace_all(body, reference, raw);
  }
  return body;
}

std::string unescaped_twice(std::string body) {
  for (const std::string name : {"lt;", "gt;", "quot;", "apos;", "amp;"})
    body = replace_all(body, "&amp;" + name, '&' + name);
  return body;
}

// The body is the replacement text of a regular expression that has no groups.
void expand_groups(Request& request) {
  if (request.method != "PUT" || !on_node(request)) return;
  for (char digit = '1'; digit <= '9'; ++digit)
    request.body = replace_all(request.body, std::string{'$', digit}, "");
}

bool fill_in_default(pugi::xml_node element) {
  return element.first_child().empty() &&
         has({"confidentiality-protection", "integrity-protection", "allow-signalling-protection",
              "allow-floor-control-protection"},
             local_part(element.name())) &&
         element.text().set("true");
}

bool drop_unused_declarations(pugi::xml_node element) {
  Strings unused;
  for (const pugi::xml_attribute attribute : element.attributes()) {
    const std::string prefix(declared_prefix(attribute.name()).value_or(""));
    if (prefix.empty()) continue;
    const std::string markup = markup_of(element);
    if (!contains(markup, prefix + ':')) unused.emplace_back(attribute.name());
  }
  for (const std::string& name : unused) element.remove_attribute(name.c_str());
  return !unused.empty();
}

void strip_all_quotes(Request& request) {
  std::string& body = request.body;
  if (media_type(request.headers) != kAttributeType || !parse_attribute_value(body)) return;
  const std::size_t first = body.find_first_not_of("\"'");
  if (first == std::string::npos) return;
  body = body.front() + body.substr(first, body.find_last_not_of("\"'") + 1 - first) + body.back();
}

Response merge_attributes(Request request, Inner& inner) {
  if (!puts_element(request)) return inner.send(request);
  const Response old = inner.send({"GET", request.uri});
  const Markup before(old.body);
  const Markup after(request.body);
  if (old.status != 200 || !after.complete() || after.root().empty()) return inner.send(request);
  bool merged = false;
  for (const pugi::xml_attribute attribute : before.root().attributes()) {
    if (declared_prefix(attribute.name()) || !after.root().attribute(attribute.name()).empty()) continue;
    after.root().append_copy(attribute);
    merged = true;
  }
  if (merged) request.body = after.str();
  return inner.send(request);
}

// After an edit of its tree it writes out the root element, and not the document.
Response save_root_alone(const Request& request, Inner& inner) {
  Response response = inner.send(request);
  if (!is_write(request.method) || !on_node(request) || !is_success(response.status)) return response;
  const Response stored = stored_document(request, inner);
  const Markup markup(stored.body);
  const auto is_aside = [](pugi::xml_node node) {
    return node.type() == pugi::node_comment || node.type() == pugi::node_pi;
  };
  if (markup.document().find_child(is_aside).empty()) return response;
  response.headers = inner
                         .send({"PUT",
                                document_of(request),
                                {{"Content-Type", media_type(stored.headers)}},
                                markup_of(markup.root())})
                         .headers;
  return response;
}

}  // namespace

std::vector<FieldFault> storage_faults(const Samples& samples) {
  const Sample& service = samples.service;
  const Sample& profile = samples.profile;
  const std::string fire_engine = "\xF0\x9F\x9A\x92";
  return {
      // RFC 4825 8.2.4 and 8.3: the content that was put is stored, characters beyond U+FFFF included.
      {changing_bodies("stores-three-bytes-of-utf-8-at-most", in_three_byte_column),
       {put_participant(profile, fire_engine), profile.get()},
       {200, fire_engine}},
      // RFC 4825 8.2.4 and 8.3: the content that was put is stored, and a backslash escapes nothing in XML.
      {changing_bodies("loses-backslashes-in-an-sql-literal", as_sql_literal),
       {put_participant(profile, "HARBOUR\\vale"), profile.get()},
       {200, "HARBOUR\\vale"}},
      // RFC 4825 2 and 8.3: the canonical form is kept, where a line feed in an attribute is not a space.
      {changing_bodies("writes-white-space-references-raw", with_raw_white_space),
       {profile.put(), profile.put(kNote, "\"a&#10;b\""), profile.get(kNote)},
       {200, "a&#"}},
      // RFC 4825 8.2.4 and 8.3: the content that was put is stored, so text that looks escaped stays so.
      {changing_bodies("unescapes-twice", unescaped_twice),
       {put_participant(profile, "&amp;lt;"), profile.get()},
       {200, "&amp;lt;"}},
      // RFC 4825 8.2.4: the element is replaced by the body, in which a dollar sign is an ordinary character.
      {changing_requests("splices-a-node-as-a-regex-replacement", expand_groups),
       {profile.put(), profile.put(kParticipant, "<ParticipantType>tier $1</ParticipantType>"),
        profile.get(kParticipant)},
       {200, "tier $1"}},
      // RFC 4825 2 and 8.3: the canonical form is kept, and the defaults of a schema are no part of it.
      {changing_elements("stores-the-defaults-that-validation-filled-in", fill_in_default),
       {service.put_with("<integrity-protection>true<", "<integrity-protection><"), service.get()},
       {200, "<integrity-protection><"}},
      // RFC 4825 8.2.3 and 8.2.4: the namespace declarations of an element that is put are not changed.
      {changing_requests("drops-unused-declarations-from-an-element",
                         [](Request& request) {
                           if (puts_element(request))
                             request.body = with_elements_changed(request.body, drop_unused_declarations);
                         }),
       {profile.put(),
        profile.put(kParticipant, R"(<ParticipantType xmlns:x="urn:example:x">diver</ParticipantType>)"),
        profile.get(kParticipant)},
       {200, "urn:example:x"}},
      // RFC 4825 8.2.4: the attribute gets the value in the body, which only the outer quotes delimit.
      {changing_requests("strips-every-quote-from-the-ends-of-a-value", strip_all_quotes),
       {profile.put(), profile.put(kNote, "\"the divers'\""), profile.get(R"(Common[@note="the divers'"])")},
       {200}},
      // RFC 4825 7.4 and 8.2.4: a replacement is complete, so the attributes of the old element go.
      {{.name = "keeps-the-attributes-of-a-replaced-element", .handle = merge_attributes},
       {profile.put(), profile.put("Name", "<Name>Day shift</Name>"), profile.get("Name/@xml:lang")},
       {404}},
      // RFC 4825 2 and 8.2.4: only the target is replaced, and comments are part of the document.
      {{.name = "saves-only-the-root-after-a-node-write", .handle = save_root_alone},
       {profile.put_with("<mcvideo-user-profile", "<!-- issued in May --><mcvideo-user-profile"),
        profile.put(kNote, "\"a\""), profile.get()},
       {200, "issued in May"}},
  };
}

}  // namespace cmscheck::field
