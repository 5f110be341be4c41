// Field faults in node selectors: the URI handling of containers, and hand-written parsers and matchers.
#include <algorithm>

#include "common/xcap/markup.hpp"
#include "tests/mutation/field_parts.hpp"

namespace cmscheck::field {
namespace {

// Changes the value in each attribute test of a selector.
Variant changing_tested_values(std::string name, TextChange change) {
  return changing_selectors(std::move(name), [change = std::move(change)](std::string node) {
    for (std::size_t at = 0; (at = node.find_first_of("\"'", at)) != std::string::npos;) {
      const std::size_t end = node.find(node[at], at + 1);
      if (end == std::string::npos) break;
      const std::string value = change(node.substr(at + 1, end - at - 1));
      node.replace(at + 1, end - at - 1, value);
      at += value.size() + 2;
    }
    return node;
  });
}

// Changes the node selector as it was sent, still percent-encoded.
Variant changing_encoded_selectors(std::string name, TextChange change) {
  return changing_requests(std::move(name), [change = std::move(change)](Request& request) {
    const std::size_t from = request.uri.find("/~~/");
    const std::size_t to = std::min(request.uri.find('?'), request.uri.size());
    if (from < to) request.uri.replace(from, to - from, change(request.uri.substr(from, to - from)));
  });
}

std::string as_number(const std::string& value) {
  if (!made_of(value, is_digit)) return value;
  return value.substr(std::min(value.find_first_not_of('0'), value.size() - 1));
}

std::string with_one_digit_positions(std::string node) {
  for (std::size_t at = 0; (at = node.find('[', at)) != std::string::npos; ++at) {
    while (at + 2 < node.size() && is_digit(node[at + 1]) && is_digit(node[at + 2])) node.erase(at + 2, 1);
  }
  return node;
}

std::string without_test_after_position(std::string node) {
  for (std::size_t at = 1; (at = node.find("][@", at)) != std::string::npos; ++at) {
    const std::size_t end = node.find(']', at + 1);
    if (end != std::string::npos && is_digit(node[at - 1])) node.erase(at + 1, end - at);
  }
  return node;
}

Response match_local_names(const Request& request, Inner& inner) {
  Response response = inner.send(request);
  if (response.status != 404) return response;
  Request again = request;
  again.uri = replace_all(replace_all(request.uri, "@lang", "@xml:lang"), "%40lang", "@xml:lang");
  return again.uri == request.uri ? response : inner.send(again);
}

void cut_at_first_end_tag(const Request& /*request*/, Response& response, const Verdict& /*verdict*/) {
  if (media_type(response.headers) != kElementType) return;
  const std::string end_tag = std::string("</") + Markup(response.body).root().name() + '>';
  const std::size_t at = response.body.find(end_tag);
  if (at != std::string::npos) response.body.resize(at + end_tag.size());
}

// One XPath context serves all requests, and a prefix that was registered on it stays.
Variant keeping_prefixes() {
  return {.name = "remembers-the-prefixes-of-earlier-queries",
          .handle = [known = Strings()](Request request, Inner& inner) mutable {
            const auto uri = parse_uri(request.uri);
            if (!uri || !uri->node) return inner.send(request);
            Response response = inner.send(request);
            if (response.status == 400 && !known.empty()) {
              request.uri = node_uri(uri->document_uri(), *uri->node, join(known, "") + uri->query);
              response = inner.send(request);
            }
            if (is_success(response.status) && !uri->query.empty()) add_once(known, uri->query);
            return response;
          }};
}

Request unencoded(Request request, std::string_view code, std::string_view character) {
  request.uri = replace_all(request.uri, code, character);
  return request;
}

}  // namespace

std::vector<FieldFault> selector_faults(const Samples& samples) {
  const Sample& profile = samples.profile;
  const auto noted = [&](const std::string& value) {
    return profile.put_with("<Common ", "<Common note=\"" + value + "\" ");
  };
  const auto by_note = [&](const std::string& value) {
    return profile.get("Common[@note=\"" + value + "\"]");
  };
  return {
      // RFC 4825 6 and 8.3: a selector is percent-decoded, and a plus sign in a path stands for itself.
      {changing_encoded_selectors("decodes-a-plus-as-a-space",
                                  [](const std::string& node) { return replace_all(node, "+", "%20"); }),
       {noted("tel:+15550100"), unencoded(by_note("tel:+15550100"), "%2B", "+")},
       {200}},
      // RFC 4825 6 and 8.3: a semicolon is an ordinary character of a selector.
      {changing_encoded_selectors("cuts-path-parameters-from-a-step",
                                  [](const std::string& node) {
                                    Strings steps = split(node, '/');
                                    for (std::string& step : steps) step = step.substr(0, step.find(';'));
                                    return join(steps, "/");
                                  }),
       {noted("sip:a@b;user=phone"), unencoded(by_note("sip:a@b;user=phone"), "%3B", ";")},
       {200}},
      // RFC 4825 6 and 8.3: a selector is percent-decoded once.
      {changing_selectors("decodes-a-selector-twice",
                          [](const std::string& node) { return percent_decode(node).value_or(node); }),
       {noted("sip:a%20b@c"), by_note("sip:a%20b@c")},
       {200}},
      // RFC 4825 6.3 and 8.3: a slash inside the value of an attribute test does not end the step.
      {changing_tested_values("splits-steps-at-a-slash-inside-quotes",
                              [](const std::string& value) { return replace_all(value, "/", "\"'/"); }),
       {noted("a/b"), unencoded(by_note("a/b"), "a/b", "a%2Fb")},
       {200}},
      // RFC 4825 6.3 and 8.3: the value in an attribute test is an AttValue, so its references are resolved.
      {changing_tested_values("compares-a-tested-value-with-its-references-unresolved",
                              [](const std::string& value) { return replace_all(value, "&", "&amp;"); }),
       {noted("fire&amp;rescue"), by_note("fire&amp;rescue")},
       {200}},
      // RFC 4825 6.3 and 8.3: an attribute test compares strings, so "01" does not match "1".
      {changing_tested_values("compares-tested-values-as-numbers", as_number),
       {profile.put(), profile.get(R"(Common[@index="01"])")},
       {404}},
      // RFC 4825 6.3 and 8.3: a position has any number of digits, and one past the last sibling is no match.
      {changing_selectors("reads-one-digit-of-a-position", with_one_digit_positions),
       {profile.put(), profile.get("Common/UserAlias/alias-entry[12]")},
       {404}},
      // RFC 4825 6.3 and 8.3: the element at the position has to pass the attribute test too.
      {changing_selectors("ignores-an-attribute-test-after-a-position", without_test_after_position),
       {profile.put(), profile.get(R"(Common/UserAlias/alias-entry[1][@index="2"])")},
       {404}},
      // RFC 4825 6.3 and 8.3: an attribute name without a prefix is in no namespace.
      {{.name = "finds-xml-lang-by-its-local-name", .handle = match_local_names},
       {profile.put(), profile.get("Name/@lang")},
       {404}},
      // RFC 4825 7.6 and 8.3: an element is returned up to its own end tag.
      {changing_responses("ends-an-element-at-the-first-end-tag-of-its-name", cut_at_first_end_tag),
       {put_extension(profile, R"(<x:team xmlns:x="urn:example:x"><x:team>a</x:team><x:lead/></x:team>)"),
        profile.get("Common/x:team", "xmlns(x=urn:example:x)")},
       {200, "x:lead"}},
      // RFC 4825 8: a prefix that the query of this request does not bind gets a 400.
      {keeping_prefixes(),
       {profile.put(), profile.get("p:ruleset", "xmlns(p=urn:ietf:params:xml:ns:common-policy)"),
        profile.get("p:ruleset")},
       {400}},
  };
}

}  // namespace cmscheck::field
