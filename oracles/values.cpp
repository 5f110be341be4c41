#include "oracles/values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "common/xcap/uri.hpp"

namespace cmscheck {
namespace {

Fit bad(std::string reason) {
  return {Fit::Grade::bad, std::move(reason)};
}
Fit open(std::string reason) {
  return {Fit::Grade::open, std::move(reason)};
}

bool is_digits(std::string_view text) {
  return made_of(text, is_digit);
}

// `9` stands for a digit and `f` for a hexadecimal one.
bool has_shape(std::string_view text, std::string_view shape) {
  return std::ranges::equal(text, shape, [](char c, char place) {
    return place == '9' ? is_digit(c) : place == 'f' ? is_hex(c) : c == place;
  });
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, std::ranges::find_if_not(text, is_digit) - text.begin());
  text.remove_prefix(digits.size());
  return digits;
}

std::string describe_range(const Rule& rule) {
  Strings parts;
  for (const auto& [least, most] : rule.within) {
    parts.push_back(least == -Interval::kUnbounded ? fmt::format("at most {}", most)
                    : most == Interval::kUnbounded ? fmt::format("{} or more", least)
                                                   : fmt::format("{} to {}", least, most));
  }
  return alternatives(parts);
}

Fit range(std::string_view value, const Rule& rule, const Context& /*context*/) {
  const auto number = parse_integer(value);
  if (!number || is_within(*number, rule)) return {};
  return bad((rule.force == Force::open ? "only these are sure to be taken: " : "expected ") +
             describe_range(rule));
}

Fit integer(std::string_view value, const Rule& rule, const Context& /*context*/) {
  const auto number = parse_integer(value);
  return number && is_within(*number, rule) ? Fit{} : bad("expected a whole number, " + describe_range(rule));
}

Fit unsigned_short(std::string_view value, const Rule& /*rule*/, const Context& /*context*/) {
  const auto number = parse_integer(value);
  return number && *number >= 0 && *number <= 65535 ? Fit{} : bad("expected a whole number from 0 to 65535");
}

Fit bare_number(std::string_view value, const Rule& /*rule*/, const Context& /*context*/) {
  const auto number = parse_integer(value);
  if (!number || *number < 0 || *number > 65535) return {};
  return bad("the printed schema has a number here, and the text a duration such as PT30S");
}

enum class Duration { plain, undecided, bad_format, bad_value };

// A few whole seconds, as nearly every duration is written.
bool is_short_duration(std::string_view text) {
  if (text.size() < 4 || text.size() > 7 || !text.starts_with("PT") || !text.ends_with('S') || text[2] == '0')
    return false;
  return std::all_of(text.begin() + 2, text.end() - 1, is_digit);
}

Duration classify_duration(std::string_view text) {
  if (is_short_duration(text)) return Duration::plain;
  const bool negative = text.starts_with('-');
  if (negative) text.remove_prefix(1);
  if (!text.starts_with("PT")) return Duration::bad_format;
  text.remove_prefix(2);
  bool larger_units = false;
  for (const char unit : {'H', 'M'}) {
    std::string_view rest = text;
    if (take_digits(rest).empty() || !rest.starts_with(unit)) continue;
    text = rest.substr(1);
    larger_units = true;
  }
  if (text.empty() && larger_units && !negative) return Duration::undecided;
  if (!text.ends_with('S') || std::ranges::any_of(text, [](char c) { return is_ascii(c) && c <= ' '; }))
    return Duration::bad_format;
  const std::string_view whole = take_digits(text);
  const bool point = text.starts_with('.');
  if (point) text.remove_prefix(1);
  const std::string_view fraction = take_digits(text);
  if (negative || text != "S" || (whole.empty() && fraction.empty())) return Duration::bad_value;
  std::int64_t seconds = 0;
  std::from_chars(whole.data(), whole.data() + whole.size(), seconds);
  const bool zero = seconds == 0 && fraction.find_first_not_of('0') == std::string_view::npos;
  const bool extreme = zero || seconds > 86400 || whole.size() > 9 || fraction.size() > 6;
  return larger_units || extreme || whole.empty() || (point && fraction.empty()) ? Duration::undecided
                                                                                 : Duration::plain;
}

Fit duration_format(std::string_view value, const Rule& /*rule*/, const Context& /*context*/) {
  const Duration form = classify_duration(trim(value));
  if (form == Duration::undecided)
    return open("only PT<n>S with <n> above 0 and at most a day is sure to be taken");
  return form == Duration::bad_format ? bad("expected seconds in the form PT<n>S, such as PT30S or PT0.5S")
                                      : Fit{};
}

Fit duration_value(std::string_view value, const Rule& /*rule*/, const Context& /*context*/) {
  if (classify_duration(trim(value)) != Duration::bad_value) return {};
  return bad("<n> in PT<n>S has to be a number of seconds without a sign, such as 30 or 0.5");
}

Fit duration(std::string_view value, const Rule& rule, const Context& context) {
  Fit fit = duration_format(value, rule, context);
  return fit.grade == Fit::Grade::good ? duration_value(value, rule, context) : fit;
}

// XML Schema 1.0 section 3.2.6. Xerces also takes a unit without a number.
Fit schema_duration(std::string_view value, const Rule& /*rule*/, const Context& /*context*/) {
  for (std::size_t at = 1; at < value.size(); ++at) {
    const bool unit = contains("YMDHS", value.substr(at, 1));
    if (unit && !is_digit(value[at - 1]) && value[at - 1] != '.')
      return bad("expected a duration such as PT30S");
  }
  return {};
}

Fit plain_duration(std::string_view value, const Rule& /*rule*/, const Context& /*context*/) {
  return classify_duration(trim(value)) == Duration::plain ? Fit{} : bad("a server may take only PT<n>S");
}

Fit printed_as_number(std::string_view /*value*/, const Rule& /*rule*/, const Context& /*context*/) {
  return bad("a server that follows the printed schema takes only a number");
}

bool is_known(std::string_view domain, const Context& context) {
  return has(context.domains, domain);
}

// RFC 1123 section 2.1
Fit domain_syntax(std::string_view value, const Rule& /*rule*/, const Context& context) {
  std::string_view name = trim(value);
  if (is_known(name, context)) return {};
  if (name.size() > 3 && name.front() == '[' && name.back() == ']')
    return open("an IP literal may not count as a domain");
  const bool rooted = name.ends_with('.');
  if (rooted) name.remove_suffix(1);
  if (name.size() > 253) return bad("a domain name has at most 253 characters");
  const Strings labels = split(name, '.');
  const auto allowed = [](char c) { return is_alnum(c) || c == '-' || c == '_' || !is_ascii(c); };
  for (const std::string& label : labels) {
    if (!made_of(label, allowed) || label.size() > 63 || label.front() == '-' || label.back() == '-') {
      return bad(
          "expected a domain name: labels of 1 to 63 letters, digits and inner hyphens, with dots between");
    }
  }
  if (rooted || !is_word(name, "-.") || is_digits(labels.back()))
    return open("not every server takes that as a domain name");
  return {};
}

Fit domain_known(std::string_view value, const Rule& /*rule*/, const Context& context) {
  if (context.domains.empty() || is_known(trim(value), context)) return {};
  std::string_view name = trim(value);
  if (name.ends_with('.')) name.remove_suffix(1);
  for (const std::string& known : context.domains) {
    if (equal_ignoring_case(name, known)) return open("that is another spelling of " + quote(known));
  }
  return bad("expected a known domain: " + printable(alternatives(context.domains), 200));
}

Fit digits(std::string_view value, const Rule& rule, const Context& /*context*/) {
  const std::string_view text = trim(value);
  if (is_digits(text) && is_within(static_cast<std::int64_t>(text.size()), rule)) return {};
  const auto [least, most] = rule.within[0];
  return bad(least == most ? fmt::format("expected exactly {} digits", least)
                           : fmt::format("expected {} to {} digits", least, most));
}

Fit hex_octets(std::string_view value, const Rule& rule, const Context& /*context*/) {
  const std::string_view text = trim(value);
  const bool octets = text.empty() || (made_of(text, is_hex) && text.size() % 2 == 0);
  // A rule that leaves the length open does not excuse what is no hexBinary at all.
  if (octets ? is_within(static_cast<std::int64_t>(text.size() / 2), rule) : rule.force == Force::open)
    return {};
  return bad(fmt::format("expected {} octets in hexadecimal", rule.within[0].least));
}

// TS 23.003 section 13.8, RFC 7254 and RFC 4122
Fit instance_id(std::string_view value, const Rule& /*rule*/, const Context& /*context*/) {
  const std::string_view given = trim(value);
  const Strings parts = split(lower(given), ';');
  const std::string& urn = parts[0];
  if (parts.size() == 1 && has_shape(urn, "urn:uuid:ffffffff-ffff-ffff-ffff-ffffffffffff")) {
    const bool usual = given.starts_with("urn:uuid:") && contains("12345", urn.substr(23, 1)) &&
                       contains("89ab", urn.substr(28, 1));
    return usual ? Fit{} : open("not every server takes this spelling, version or variant of a UUID");
  }
  const auto is_known_parameter = [](const std::string& part) {
    return part.starts_with("svn=") || part.starts_with("vers=");
  };
  if (!has_shape(urn, "urn:gsma:imei:99999999-999999-9") ||
      !std::all_of(parts.begin() + 1, parts.end(), is_known_parameter)) {
    return bad("expected urn:gsma:imei: with 8, 6 and 1 digits, hyphens between, or urn:uuid: with a UUID");
  }
  return given == urn && urn.back() == '0'
             ? Fit{}
             : open("only lower case, a spare digit of 0 and no parameters are sure to be taken");
}

Fit boolean(std::string_view value, const Rule& /*rule*/, const Context& /*context*/) {
  const std::string_view text = trim(value);
  if (text == "true" || text == "false") return {};
  return text == "1" || text == "0" ? open("the schema takes that, the text only true or false")
                                    : bad("expected true or false");
}

Fit group_id(std::string_view value, const Rule& rule, const Context& /*context*/) {
  const std::string_view uri = trim(value);
  const std::size_t colon = uri.find(':');
  if (colon == std::string_view::npos || !is_letter(uri[0]) || !is_word(uri.substr(0, colon), "+-.")) {
    return bad("expected a URI such as sip:group@example.org");
  }
  const Strings parts = split(uri.substr(colon + 1), '@');
  const bool plain = uri.starts_with("sip:") && parts.size() == 2 && is_word(parts[0], "-._+") &&
                     is_word(parts[1], "-.") && domain_syntax(parts[1], rule, {}).grade == Fit::Grade::good;
  return plain ? Fit{} : open("only sip:name@host is sure to be taken");
}

// RFC 3986 section 3: a URI has a scheme, unlike the relative references that xs:anyURI also takes.
Fit absolute_uri(std::string_view value, const Rule& /*rule*/, const Context& /*context*/) {
  const std::string_view text = trim(value);
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos || !is_letter(text[0]) || !is_word(text.substr(0, colon), "+-."))
    return bad("expected a URI with a scheme, such as sip: or https:");
  if (!is_word(text, "-._~:/?#[]@!$&'()*+,;=%") || !percent_decode(text) || std::ranges::count(text, '#') > 1)
    return bad("it has a character that a URI has to percent-encode");
  return {};
}

Fit relay_code(std::string_view value, const Rule& /*rule*/, const Context& context) {
  if (value == context.relay_code) return {};
  const std::string_view code = trim(value);
  if (code == context.relay_code || (made_of(code, is_hex) && code.size() <= 24)) {
    return open("whether that is a 24-bit code depends on the notation");
  }
  return bad("expected a 24-bit code in digits, such as " + quote(context.relay_code));
}

Fit priority_namespace(std::string_view value, const Rule& rule, const Context& /*context*/) {
  if (has(rule.of, value)) return {};
  const std::string expected = "the namespaces of RFC 8101 are " + join(rule.of, " and ");
  return has(rule.of, lower(trim(value))) ? open(expected + ", in lower case and without white space")
                                          : bad(expected);
}

// RFC 8101 levels are tokens, so `07` is a spelling that a server may not know.
Fit priority_level(std::string_view value, const Rule& rule, const Context& context) {
  Fit fit = integer(value, rule, context);
  if (fit.grade == Fit::Grade::bad || value == std::to_string(parse_integer(value).value_or(0))) return fit;
  return open("RFC 8101 writes a level without sign, padding or leading zeros");
}

Fit same_xui(std::string_view value, const Rule& /*rule*/, const Context& context) {
  if (!context.xui || trim(value) == *context.xui) return {};
  return bad("the document's URI has the XUI " + quote(*context.xui));
}

Fit index_in_name(std::string_view value, const Rule& /*rule*/, const Context& context) {
  const auto index = parse_integer(value);
  if (!context.name || !index || *index < 0 || *index > 255) return {};
  if (context.name->ends_with(fmt::format("-{}.xml", *index))) return {};
  return bad("the document's name is " + quote(*context.name));
}

Fit name_for_index(std::string_view value, const Rule& /*rule*/, const Context& context) {
  const auto index = parse_integer(value);
  if (!context.name || context.document == nullptr || !index || *index < 0 || *index > 255) return {};
  const std::string name = fmt::format("{}-{}.xml", context.document->root, *index);
  if (*context.name == name) return {};
  return bad(fmt::format("the document's name is {}, not {}", quote(*context.name), quote(name)));
}

Fit same_name(std::string_view value, const Rule& /*rule*/, const Context& context) {
  if (!context.name || trim(value) == *context.name) return {};
  return bad("the document's name is " + quote(*context.name));
}

const std::map<std::string_view, ValueCheck>& checks() {
  static const std::map<std::string_view, ValueCheck> table = {{"range", range},
                                                               {"integer", integer},
                                                               {"unsigned-short", unsigned_short},
                                                               {"bare-number", bare_number},
                                                               {"duration", duration},
                                                               {"duration-format", duration_format},
                                                               {"duration-value", duration_value},
                                                               {"schema-duration", schema_duration},
                                                               {"plain-duration", plain_duration},
                                                               {"printed-as-number", printed_as_number},
                                                               {"domain-syntax", domain_syntax},
                                                               {"domain-known", domain_known},
                                                               {"digits", digits},
                                                               {"hex-octets", hex_octets},
                                                               {"instance-id", instance_id},
                                                               {"boolean", boolean},
                                                               {"group-id", group_id},
                                                               {"relay-code", relay_code},
                                                               {"priority-namespace", priority_namespace},
                                                               {"priority-level", priority_level},
                                                               {"uri", absolute_uri},
                                                               {"same-xui", same_xui},
                                                               {"same-name", same_name},
                                                               {"name-for-index", name_for_index},
                                                               {"index-in-name", index_in_name}};
  return table;
}

}  // namespace

ValueCheck value_check(std::string_view name) {
  const auto found = checks().find(name);
  return found == checks().end() ? nullptr : found->second;
}

Strings value_check_names() {
  Strings names;
  for (const auto& [name, check] : checks()) names.emplace_back(name);
  return names;
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
  text = trim(text);
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  if (!is_digits(text)) return std::nullopt;
  std::int64_t number = Interval::kUnbounded;  // stays so on overflow
  std::from_chars(text.data(), text.data() + text.size(), number);
  return negative ? -number : number;
}

bool is_within(std::int64_t number, const Rule& rule) {
  return std::ranges::any_of(
      rule.within, [&](const Interval& range) { return number >= range.least && number <= range.most; });
}

}  // namespace cmscheck
