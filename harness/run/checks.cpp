#include "harness/run/checks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/xcap/message.hpp"
#include "common/xcap/selector.hpp"
#include "oracles/doctype.hpp"

namespace cmscheck {
namespace {

// A fragment's prefixes are bound outside it, so names compare as they are spelled.
std::string outline(const Element& element) {
  Strings attributes;
  for (const pugi::xml_attribute attribute : element.node.attributes())
    attributes.push_back(fmt::format(" {}=\"{}\"", attribute.name(), attribute.value()));
  std::sort(attributes.begin(), attributes.end());
  std::string text = fmt::format("<{}{}>{}", element.node.name(), join(attributes, ""), trim(element.text()));
  for (const Element& child : element.children()) text += outline(child);
  return text + "</>";
}

bool is_same_element(std::string_view wanted, std::string_view body) {
  const Tree expected(wanted);
  const Tree actual(body);
  if (!expected.complete() || !actual.complete() || !actual.root()->node.next_sibling().empty()) return false;
  return outline(*expected.root()) == outline(*actual.root());
}

std::string etag_fault(const Response& response, const std::string& check, std::string_view before) {
  const auto etag = find_header(response.headers, "ETag");
  if (!etag) return "there is no ETag";
  if (!is_entity_tag(*etag)) return fmt::format("the ETag {} is not in double quotes", printable(*etag, 100));
  if (check == "same" && *etag != before)
    return fmt::format("the ETag is {}, and was {}", printable(*etag, 100),
                       before.empty() ? "missing" : printable(before, 100));
  if (check == "changed" && *etag == before)
    return fmt::format("the ETag is still {}", printable(*etag, 100));
  return {};
}

std::string syntax_fault(const std::string& body) {
  const Tree tree(body);
  if (!tree.excess().empty()) return "in the body " + tree.excess();
  const Parse parse = parse_without_schema(body);
  if (parse.outcome != Parse::Outcome::ill_formed && tree.complete()) return {};
  return "the body is not well-formed: " + printable(parse.error, 200);
}

std::string body_fault(const std::string& body, const ResponseChecks& checks) {
  if (checks.body && body != *checks.body)
    return checks.body->empty() ? "there is a body" : "the body differs";
  if (!checks.xml.empty() && !is_same_element(checks.xml, body))
    return "the body is another element, or has other namespace declarations";
  if (checks.attribute) {
    const auto value = parse_attribute_value(trim(body));
    if (value != checks.attribute)
      return value ? "the value differs" : "the body is no attribute value in quotes";
  }
  for (const std::string& text : checks.contains) {
    if (!contains(body, text)) return "the body lacks " + quote(text);
  }
  for (const std::string& text : checks.lacks) {
    if (contains(body, text)) return "the body has " + quote(text);
  }
  if (checks.valid == "xml") return syntax_fault(body);
  return checks.valid.empty() ? "" : schema_fault(body, Tree(body), checks.valid);
}

}  // namespace

std::string schema_fault(std::string_view body, const Tree& tree, const std::string& name) {
  if (!tree.excess().empty()) return "in the body " + tree.excess();
  const Parse parse = embedded_schema(fmt::format("ietf/{}.xsd", name)).parse(body);
  if (parse.outcome == Parse::Outcome::has_doctype) {
    const Expansion expansion = expand_doctype(body);
    const Tree expanded(expansion.document);
    const bool usable = expansion.excess.empty() && !expansion.opaque && expansion.parse.valid() &&
                        tree.complete() && expanded.elements().size() == tree.elements().size();
    return usable ? schema_fault(expansion.document, expanded, name)
                  : "the body has a DTD that cannot be followed";
  }
  if (parse.outcome == Parse::Outcome::ill_formed || !tree.complete())
    return "the body is not well-formed: " + printable(parse.error, 200);
  const std::string ns = "urn:ietf:params:xml:ns:" + name;
  if (!tree.root()->is(ns, name)) return fmt::format("the body's root is not <{}> in {}", name, ns);
  if (!parse.complaints.empty())
    return "the body breaks RFC 4825's schema: " + printable(parse.complaints[0].text, 200);
  return tree.root()->first_child == nullptr ? "the body's root is empty" : "";
}

std::string failed_check(const Response& response, const ResponseChecks& checks, std::string_view etag) {
  if (const std::string type = media_type(response.headers); !checks.type.empty() && type != checks.type) {
    return "the Content-Type is " + (type.empty() ? "missing" : quote(type));
  }
  if (!checks.etag.empty()) {
    if (std::string fault = etag_fault(response, checks.etag, etag); !fault.empty()) return fault;
  }
  for (const auto& [name, text] : checks.headers) {
    Strings values;  // a list may be spread over several header lines
    for (const auto& [key, value] : response.headers) {
      if (equal_ignoring_case(key, name)) values.push_back(value);
    }
    if (values.empty()) return fmt::format("there is no {} header", name);
    if (!contains(lower(join(values, ", ")), lower(text)))
      return fmt::format("{} is {}", name, quote(join(values, ", ")));
  }
  return body_fault(response.body, checks);
}

}  // namespace cmscheck
