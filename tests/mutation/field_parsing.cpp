// Field faults in how a body is read: lenient or brittle parsers, and the number routines of a language.
#include <algorithm>
#include <cstdint>
#include <map>

#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"
#include "tests/mutation/field_parts.hpp"

namespace cmscheck::field {
namespace {

constexpr std::string_view kAliasLength = "<min-length-alias>3<";

Request put_alias_length(const Sample& service, const std::string& markup) {
  return service.put_with(kAliasLength, "<min-length-alias>" + markup + '<');
}

bool is_leaf(pugi::xml_node element) {
  return element.find_child([](pugi::xml_node child) { return child.type() == pugi::node_element; }).empty();
}

// Lets the reference judge what a faulty reader makes of a document, and serves the document as it came
// until the next write.
Variant misreading(std::string name, TextChange read) {
  return {.name = std::move(name),
          .handle = [read = std::move(read), originals = std::map<std::string, std::string>()](
                        const Request& request, Inner& inner) mutable {
            Request seen = request;
            if (request.method == "PUT") seen.body = read(request.body);
            Response response = inner.send(seen);
            const auto tag = find_header(response.headers, "ETag");
            if (!tag || on_node(request) || !is_success(response.status)) return response;
            if (seen.body != request.body) originals[*tag] = request.body;
            if (!is_write(request.method) && originals.contains(*tag)) response.body = originals.at(*tag);
            return response;
          }};
}

Variant misreading_elements(std::string name, ElementChange read) {
  return misreading(std::move(name), [read = std::move(read)](const std::string& body) {
    return with_elements_changed(body, read);
  });
}

// Identifiers that are made of digits are read as strings.
Variant misreading_numbers(std::string name, TextChange read) {
  return misreading_elements(std::move(name), [read = std::move(read)](pugi::xml_node element) {
    const std::string digits = element.child_value();
    const std::string_view local = local_part(element.name());
    if (!made_of(digits, is_digit) || contains(local, "SNR") || contains(local, "ID") ||
        contains(local, "Code") || local == "TAC")
      return false;
    const std::string number = read(digits);
    return number != digits && element.text().set(number.c_str());
  });
}

std::string in_32_bits(std::string_view digits, std::uint32_t base) {
  std::uint32_t value = 0;
  for (const char digit : digits) value = value * base + static_cast<std::uint32_t>(digit - '0');
  return std::to_string(value);
}

std::string as_c_literal(const std::string& digits) {
  if (digits.size() < 2 || digits[0] != '0') return digits;
  return in_32_bits(digits.substr(0, digits.find_first_of("89")), 8);
}

bool keep_first_text(pugi::xml_node element) {
  const pugi::xml_node first = element.first_child();
  if (!is_leaf(element) || first.type() != pugi::node_pcdata || first.next_sibling().empty()) return false;
  while (!first.next_sibling().empty()) element.remove_child(first.next_sibling());
  return true;
}

bool drop_cdata(pugi::xml_node element) {
  const auto is_cdata = [](pugi::xml_node child) { return child.type() == pugi::node_cdata; };
  bool dropped = false;
  while (element.remove_child(element.find_child(is_cdata))) dropped = true;
  return dropped;
}

bool is_nil(pugi::xml_node element) {
  return std::ranges::any_of(element.attributes(), [](pugi::xml_attribute attribute) {
    return std::string_view(attribute.name()).ends_with(":nil") && attribute.as_bool();
  });
}

std::string without_nil_elements(const std::string& body) {
  const Markup markup(body);
  if (!markup.complete() || markup.root().find_node(is_nil).empty()) return body;
  for (pugi::xml_node nil; !(nil = markup.root().find_node(is_nil)).empty();) nil.parent().remove_child(nil);
  return markup.str();
}

std::string up_to_end_of_root(const std::string& body) {
  const Tree tree(body);
  if (!body.starts_with("<?xml") || tree.root() == nullptr) return body;
  const std::string end_tag = std::string("</") + tree.root()->node.name() + '>';
  const std::size_t at = body.find(end_tag);
  if (at == std::string::npos || trim(body.substr(at + end_tag.size())).empty()) return body;
  return body.substr(0, at + end_tag.size());
}

std::string with_html_entities(std::string body) {
  for (const auto& [name, code] : Headers{{"nbsp", "160"},
                                          {"copy", "169"},
                                          {"reg", "174"},
                                          {"auml", "228"},
                                          {"eacute", "233"},
                                          {"ouml", "246"},
                                          {"uuml", "252"},
                                          {"euro", "8364"}}) {
    body = replace_all(body, '&' + name + ';', "&#" + code + ';');
  }
  return body;
}

std::string with_surrogates_taken(std::string body) {
  for (std::size_t at = 0; at + 2 < body.size(); ++at) {
    if (body[at] == '\xED' && (static_cast<unsigned char>(body[at + 1]) & 0xE0U) == 0xA0U)
      body.replace(at, 3, "\xEF\xBF\xBD");
  }
  return body;
}

// The text with each comment that has a tag inside opened up.
std::string with_comments_searched(std::string body) {
  for (std::size_t at = 0; (at = body.find("<!--", at)) != std::string::npos;) {
    const std::size_t end = body.find("-->", at + 4);
    if (end == std::string::npos) break;
    const std::string inside = body.substr(at + 4, end - at - 4);
    if (contains(inside, "</")) body.replace(at, end + 3 - at, inside);
    ++at;
  }
  return body;
}

// A parser that is handed characters, not bytes, takes the mark for text.
std::string with_mark_as_text(const std::string& body) {
  return body.starts_with(kUtf8Bom) ? '?' + body.substr(kUtf8Bom.size()) : body;
}

}  // namespace

std::vector<FieldFault> parsing_faults(const Samples& samples) {
  const Sample& service = samples.service;
  const Sample& profile = samples.profile;
  const std::string end_tag = "</mcvideo-user-profile>";
  return {
      // TS 24.484 7.5.2.6: a value above 255 is refused, and a comment does not end a value.
      {misreading_elements("reads-only-the-first-text-node", keep_first_text),
       {put_alias_length(service, "25<!-- more -->6")},
       {409}},
      // RFC 4825 8.2.5 and 8.2.7: a valid document is stored, and a CDATA section is character data.
      {misreading_elements("does-not-read-cdata-as-text", drop_cdata),
       {service.put(), put_alias_length(service, "<![CDATA[4]]>")},
       {200}},
      // TS 24.484 7.5.2.6: 0300 is three hundred, which is above 255.
      {misreading_numbers("reads-a-leading-zero-as-octal", as_c_literal),
       {put_alias_length(service, "0300")},
       {409}},
      // RFC 4825 8.2.5: a number outside its schema type is refused, whatever its low 32 bits are.
      {misreading_numbers(
           "wraps-numbers-at-32-bits",
           [](const std::string& digits) { return digits.size() < 10 ? digits : in_32_bits(digits, 10); }),
       {put_alias_length(service, "4294967299")},
       {409}},
      // RFC 4825 8.2.5: the schema makes no element nillable, so xsi:nil is refused.
      {misreading("takes-a-nil-element-as-absent", without_nil_elements),
       {service.put_with(
           kAliasLength,
           R"(<min-length-alias xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"><)")},
       {409}},
      // RFC 4825 8.2.2: a body with text after its root element is not well-formed.
      {misreading("stops-reading-at-the-end-of-the-root", up_to_end_of_root),
       {profile.put_with(end_tag, end_tag + "left over")},
       {409}},
      // RFC 4825 8.2.2: a body that uses an undeclared entity is not well-formed.
      {misreading("knows-the-entities-of-html", with_html_entities),
       {put_participant(profile, "first&nbsp;responder")},
       {409}},
      // RFC 4825 8.2.2: surrogates that are encoded one by one, as Java's modified UTF-8 has them, are
      // refused.
      {misreading("takes-encoded-surrogates-for-utf-8", with_surrogates_taken),
       {put_participant(profile, "\xED\xA0\xBD\xED\xBA\x92")},
       {409}},
      // RFC 4825 8.2.5 and 8.2.7: a valid document is stored, and what is commented out is no part of it.
      {misreading("finds-elements-inside-comments", with_comments_searched),
       {service.put(),
        service.put_with("<common>", "<common><!-- <min-length-alias>300</min-length-alias> -->")},
       {200}},
      // RFC 4825 8.2.2 and 8.2.7: a UTF-8 document may open with a byte-order mark, and is then stored.
      {changing_bodies("takes-a-byte-order-mark-for-text", with_mark_as_text),
       {profile.put(), profile.put_with("<?xml", std::string(kUtf8Bom) + "<?xml")},
       {200}},
  };
}

}  // namespace cmscheck::field
