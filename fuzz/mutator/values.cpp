#include "fuzz/mutator/values.hpp"

#include <algorithm>
#include <map>

#include "fuzz/mutator/edges.hpp"
#include "fuzz/mutator/node.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::size_t kLongestSound = 80;

enum class Family {
  text,
  number,
  digits,
  duration,
  domain,
  urn,
  uri,
  user,
  name,
  index,
  relay,
  hex,
  boolean,
  choice,
  time,
  language
};

// A rule knows better than the schema, which has a domain as a URI and a priority as a string.
Family family_of(const Demand& demand) {
  using enum Family;
  static const std::map<std::string_view, Family> families = {{"range", number},
                                                              {"integer", number},
                                                              {"unsigned-short", number},
                                                              {"priority-level", number},
                                                              {"digits", digits},
                                                              {"duration", duration},
                                                              {"duration-format", duration},
                                                              {"duration-value", duration},
                                                              {"domain-syntax", domain},
                                                              {"instance-id", urn},
                                                              {"group-id", uri},
                                                              {"uri", uri},
                                                              {"same-name", name},
                                                              {"name-for-index", index},
                                                              {"same-xui", user},
                                                              {"index-in-name", index},
                                                              {"relay-code", relay},
                                                              {"hex-octets", hex},

                                                              {"boolean", boolean},
                                                              {"anyURI", uri},
                                                              {"hexBinary", hex},
                                                              {"decimal", digits},
                                                              {"dateTime", time},
                                                              {"language", language}};
  for (const Rule* rule : demand.rules) {
    if (!rule->of.empty()) return choice;
    if (const auto found = families.find(rule->check); found != families.end()) return found->second;
  }
  if (demand.type == nullptr) return text;
  if (!demand.type->choices.empty()) return choice;
  if (demand.type->is_integer()) return number;
  const auto found = families.find(demand.type->builtin);
  return found == families.end() ? text : found->second;
}

const Strings& choices_of(const Demand& demand) {
  for (const Rule* rule : demand.rules) {
    if (!rule->of.empty()) return rule->of;
  }
  return demand.type->choices;
}

Interval bounds_of(const ValueType& type) {
  return {parse_integer(type.least).value_or(-Interval::kUnbounded),
          parse_integer(type.most).value_or(Interval::kUnbounded)};
}

// One of the ranges that the rules, or else the schema, put on a number or a length.
Interval some_range(const Demand& demand, Random& random) {
  std::vector<Interval> ranges;
  for (const Rule* rule : demand.rules) ranges.insert(ranges.end(), rule->within.begin(), rule->within.end());
  if (ranges.empty())
    return demand.type != nullptr && demand.type->is_integer() ? bounds_of(*demand.type) : Interval{};
  return random.pick(ranges);
}

std::int64_t some_number(const Interval& range, Random& random) {
  const std::int64_t least = std::max<std::int64_t>(range.least, 0);
  const auto span = static_cast<std::size_t>(std::clamp<std::int64_t>(range.most - least, 0, 255));
  return least + static_cast<std::int64_t>(random.between(0, span));
}

std::size_t some_length(const Demand& demand, Random& random) {
  const Interval range = some_range(demand, random);
  return range.least > 0 ? static_cast<std::size_t>(range.least) : random.between(1, 6);
}

// Takes off `digits unit` if the text starts so.
bool take_part(std::string_view& text, char unit) {
  const std::size_t end = text.find_first_not_of(unit == 'S' ? "0123456789." : kDigits);
  if (end == 0 || end == std::string_view::npos || text[end] != unit) return false;
  const std::string_view number = text.substr(0, end);
  if (number.front() == '.' || number.back() == '.' || std::ranges::count(number, '.') > 1) return false;
  text.remove_prefix(end + 1);
  return true;
}

bool is_duration(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  if (!text.starts_with('P') || text.size() < 3 || text.ends_with('T')) return false;
  text.remove_prefix(1);
  for (const char unit : {'Y', 'M', 'D'}) take_part(text, unit);
  if (!text.starts_with('T')) return text.empty();
  text.remove_prefix(1);
  for (const char unit : {'H', 'M', 'S'}) take_part(text, unit);
  return text.empty();
}

bool is_uri(std::string_view text) {
  const std::size_t colon = text.find(':');
  if (text.find_first_of("%#[]") != std::string_view::npos || contains(text, "//")) return false;
  return colon == std::string_view::npos ||
         (colon + 1 < text.size() && is_letter(text[0]) && is_word(text.substr(0, colon), "+-."));
}

bool fits_type(std::string_view text, const ValueType& type) {
  if (!type.choices.empty()) return has(type.choices, text);
  const std::string& kind = type.builtin;
  if (type.is_integer()) {
    const auto number = parse_integer(text);
    const Interval bounds = bounds_of(type);
    return number && *number >= bounds.least && *number <= bounds.most;
  }
  if (kind == "boolean") return text == "true" || text == "false" || text == "1" || text == "0";
  if (kind == "duration") return is_duration(text);
  if (kind == "anyURI") return is_uri(text);
  if (kind == "hexBinary") return text.empty() || (text.size() % 2 == 0 && made_of(text, is_hex));
  if (kind == "ID") return is_xml_name(text);
  if (kind == "language")
    return made_of(text.substr(0, 2), is_letter) && (text.size() == 2 || glob_matches("?\?-?B", text));
  if (kind == "dateTime") return glob_matches("20?\?-01-1?T12:00:00Z", text) && is_word(text, "-:");
  if (kind != "decimal") return true;
  const std::size_t zeros = std::min(text.find_first_not_of('0'), text.size());
  return made_of(text, is_digit) &&
         static_cast<std::int64_t>(text.size() - zeros) <= parse_integer(type.total_digits).value_or(18);
}

}  // namespace

Values::Values(const Deployment& deployment, const DocumentType& document)
    : deployment_(deployment), context_(deployment.context(document)) {}

bool Values::fits(std::string_view value, const Demand& demand) {
  return is_xml_text(value) &&
         (demand.type == nullptr || demand.type->is_text() || fits_type(trim(value), *demand.type));
}

bool Values::is_sound(std::string_view value, const Demand& demand) const {
  if (value.size() > kLongestSound || !fits(value, demand)) return false;
  if (demand.type != nullptr && !demand.type->is_text() && !value.empty()) {
    // The forms that the `lexical` reading leaves to the validator.
    const bool long_number = is_digit(value[0]) && value.size() > 18;
    if (!is_word(value, "-._:@") || !is_alnum(value.front()) || !is_alnum(value.back()) || long_number)
      return false;
  }
  return std::ranges::all_of(demand.rules, [&](const Rule* rule) {
    return value_check(rule->check)(value, *rule, context_).grade == Fit::Grade::good;
  });
}

std::string Values::plain(const Demand& demand, Random& random) const {
  switch (family_of(demand)) {
    case Family::number: return std::to_string(some_number(some_range(demand, random), random));
    case Family::digits: return random.word(some_length(demand, random), kDigits);
    case Family::hex: return random.word(2 * some_length(demand, random), kHexDigits);
    case Family::duration: return plain_duration(random);
    case Family::domain: return deployment_.domain;
    case Family::urn: return plain_urn(random);
    case Family::uri:
      return random.percent(25) ? deployment_.xui
                                : "sip:" + random.word(4, kLetters) + '@' + deployment_.domain;
    case Family::user: return deployment_.xui;
    case Family::name: return context_.name.value_or("");
    case Family::index: return std::to_string(deployment_.profile_index);
    case Family::relay: return deployment_.relay_code;
    case Family::boolean: return random.one_of({"true", "false"});
    case Family::time: return "20" + random.word(2, kDigits) + "-01-15T12:00:00Z";
    case Family::language: return random.one_of({"en", "fr", "en-GB"});
    case Family::choice: return random.pick(choices_of(demand));
    case Family::text: break;
  }
  return random.word(random.between(4, 8), kLetters);
}

std::string Values::sound(const Demand& demand, Random& random) const {
  std::string value = plain(demand, random);
  for (int tries = 0; tries < 20 && !is_sound(value, demand); ++tries) value = plain(demand, random);
  return value;
}

std::string Values::edge(const Demand& demand, Random& random) const {
  std::string value = sound(demand, random);
  if (random.percent(6)) return stray_value(random);
  if (random.percent(30)) return tweak(std::move(value), random);
  switch (family_of(demand)) {
    case Family::number:
    case Family::index: {
      const bool by_schema = demand.type != nullptr && demand.type->is_integer() && random.percent(25);
      return number_edge(parse_integer(value).value_or(1),
                         by_schema ? bounds_of(*demand.type) : some_range(demand, random), random);
    }
    case Family::digits:
    case Family::hex:
    case Family::relay: return digits_edge(std::move(value), random);
    case Family::duration: return duration_edge(random);
    case Family::domain: return domain_edge(deployment_.domain, deployment_.unknown_domain, random);
    case Family::urn: return urn_edge(random);
    case Family::uri:
    case Family::user: return uri_edge(deployment_.domain, deployment_.unknown_xui, random);
    case Family::boolean:
      return random.one_of({"1", "0", "TRUE", "False", "yes", "2", "t", "truefalse", "01", ""});
    default: return tweak(std::move(value), random);
  }
}

std::string Values::lawful_edge(const Demand& demand, bool open, Random& random) const {
  const auto is_unopposed = [&](const std::string& value) {
    const auto objects = [&](const Rule* rule) {
      return value_check(rule->check)(value, *rule, context_).grade == Fit::Grade::bad;
    };
    return value.size() <= kLongestSound && fits(value, demand) &&
           std::ranges::none_of(demand.rules, objects);
  };
  for (int tries = 0; tries < 6; ++tries) {
    std::string value = edge(demand, random);
    if (open ? is_unopposed(value) : is_sound(value, demand)) return value;
  }
  return sound(demand, random);
}

std::string Values::fitting_edge(const Demand& demand, Random& random) const {
  for (int tries = 0; tries < 8; ++tries) {
    std::string value = edge(demand, random);
    if (fits(value, demand)) return value;
  }
  return sound(demand, random);
}

}  // namespace cmscheck::fuzz
