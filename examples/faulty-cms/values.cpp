#include "values.hpp"

#include <arpa/inet.h>

#include "bugs.hpp"
#include "text.hpp"

namespace faulty {
namespace {

constexpr int64_t kLargest = 1'000'000'000'000'000;

// In the pattern, 9 stands for a digit and F for a hexadecimal one; letters match in either case.
bool fits(std::string_view text, std::string_view pattern) {
  return std::equal(text.begin(), text.end(), pattern.begin(), pattern.end(), [](char c, char wanted) {
    return wanted == '9' ? is_digit(c) : wanted == 'F' ? is_hex(c) : to_lower(c) == wanted;
  });
}

// Removes digits and the unit after them, if the text begins so.
bool consume_field(std::string_view& text, char unit) {
  const size_t end = text.find_first_not_of("0123456789");
  if (end == 0 || end == text.npos || text[end] != unit) return false;
  text.remove_prefix(end + 1);
  return true;
}

bool is_scheme(std::string_view text) {
  return made_of(text, [](char c) { return is_alphanumeric(c) || c == '+' || c == '-' || c == '.'; }) &&
         is_letter(text[0]);
}

bool has_valid_escapes(std::string_view uri) {
  const std::vector<char> bytes(uri.begin(), uri.end());
  for (size_t i = 0; i < bytes.size(); ++i) {
    if (bytes[i] != '%') continue;
    // BUG escape-overread: the test for the end of the value is off by one.
    if (i + 2 > bytes.size() || (i + 2 == bytes.size() && !strikes(Bug::kEscapeOverread))) return false;
    const char high = bytes[i + 1];
    const char low = bytes[i + 2];
    if (!is_hex(low) || !is_hex(high)) return false;
  }
  return true;
}

// RFC 2732 allows brackets only around an IPv6 address.
bool is_authority(std::string_view text) {
  const size_t bracket = text.find_first_of("[]");
  if (bracket == text.npos) return true;
  if (bracket != text.find('@') + 1) return false;
  text.remove_prefix(bracket);
  const size_t close = text.find(']');
  in6_addr address{};
  if (text[0] != '[' || close == text.npos) return false;
  if (inet_pton(AF_INET6, std::string(text.substr(1, close - 1)).c_str(), &address) != 1) return false;
  text.remove_prefix(close + 1);
  return text.empty() || (consume(text, ":") && std::all_of(text.begin(), text.end(), is_digit));
}

// A URI's scheme in lower case, or nothing if it has no colon.
std::string scheme_of(std::string_view uri) {
  char folded[64];
  // BUG group-id-buffer: the whole URI is copied, however long.
  if (uri.size() > sizeof folded && !strikes(Bug::kGroupIdBuffer)) {
    return uri.find(':') == uri.npos ? "" : lower(uri.substr(0, uri.find(':')));
  }
  char* end = folded;
  for (const char c : uri) *end++ = to_lower(c);
  char* colon = std::find(folded, end, ':');
  return {folded, colon == end ? folded : colon};
}

}  // namespace

std::optional<int64_t> to_integer(std::string_view text) {
  const bool negative = consume(text, "-");
  if (!negative) consume(text, "+");
  if (!made_of(text, is_digit)) return std::nullopt;
  int64_t value = 0;
  for (const char c : text) value = std::min(value * 10 + (c - '0'), kLargest);
  return negative ? -value : value;
}

bool is_integer_in(std::string_view text, int64_t low, int64_t high) {
  const auto value = to_integer(text);
  return value && *value >= low && *value <= high;
}

bool is_unsigned_int(std::string_view text) {
  // BUG size-wraps: the digits are added up in 64 bits, with no test for overflow.
  if (enabled(Bug::kSizeWraps) && made_of(text, is_digit)) {
    uint64_t value = 0;
    for (const char c : text) value = value * 10 + (c - '0');
    return value <= UINT32_MAX;
  }
  return is_integer_in(text, 0, UINT32_MAX);
}

bool is_decimal(std::string_view text, size_t total_digits) {
  if (!consume(text, "-")) consume(text, "+");
  const size_t point = text.find('.');
  std::string_view whole = text.substr(0, point);
  std::string_view fraction = point == text.npos ? "" : text.substr(point + 1);
  if (!made_of(std::string(whole).append(fraction), is_digit)) return false;
  while (whole.starts_with('0')) whole.remove_prefix(1);
  while (fraction.ends_with('0')) fraction.remove_suffix(1);
  return whole.size() + fraction.size() <= total_digits;
}

bool is_boolean(std::string_view text) {
  return text == "true" || text == "false" || text == "1" || text == "0";
}

bool is_duration(std::string_view text) {
  consume(text, "-");
  if (!consume(text, "P") || text.empty()) return false;
  for (const char unit : {'Y', 'M', 'D'}) consume_field(text, unit);
  if (text.empty()) return true;
  if (!consume(text, "T") || text.empty()) return false;
  for (const char unit : {'H', 'M'}) consume_field(text, unit);
  if (text.empty()) return true;
  consume_field(text, '.');
  return consume_field(text, 'S') && text.empty();
}

bool is_language(std::string_view text) {
  const auto tags = split(text, '-');
  return made_of(tags[0], is_letter) && std::all_of(tags.begin(), tags.end(), [](std::string_view tag) {
           return tag.size() <= 8 && made_of(tag, is_alphanumeric);
         });
}

// RFC 2396, after XML Schema has escaped spaces, non-ASCII characters and the like.
bool is_uri(std::string_view text) {
  if (!has_valid_escapes(text) || std::count(text.begin(), text.end(), '#') > 1) return false;
  text = text.substr(0, text.find('#'));
  if (const size_t colon = text.find_first_of(":/?"); colon != text.npos && text[colon] == ':') {
    if (!is_scheme(text.substr(0, colon))) return false;
    text.remove_prefix(colon + 1);
    if (!text.starts_with('/')) return !text.empty();
  }
  text = text.substr(0, text.find('?'));
  if (consume(text, "//")) {
    const std::string_view authority = text.substr(0, text.find('/'));
    if (!is_authority(authority)) return false;
    text.remove_prefix(authority.size());
  }
  return text.find_first_of("[]") == text.npos;
}

std::optional<int32_t> to_milliseconds(std::string_view text) {
  if (!consume(text, "PT") || !text.ends_with('S')) return std::nullopt;
  const auto parts = split(text.substr(0, text.size() - 1), '.');
  if (parts.size() > 2 || !made_of(parts.front(), is_digit) || !made_of(parts.back(), is_digit)) {
    return std::nullopt;
  }
  const int64_t seconds = *to_integer(parts[0]);
  if (seconds > INT32_MAX) return INT32_MAX;
  // BUG duration-overflow: the seconds fit in 32 bits, but the milliseconds do not.
  if (seconds > INT32_MAX / 1000 && !strikes(Bug::kDurationOverflow)) return INT32_MAX;
  const int32_t whole = static_cast<int32_t>(seconds) * 1000;
  const int64_t fraction = parts.size() == 2 ? *to_integer((std::string(parts[1]) + "00").substr(0, 3)) : 0;
  return static_cast<int32_t>(std::min<int64_t>(whole + fraction, INT32_MAX));
}

// RFC 1123
bool is_host_name(std::string_view text) {
  const auto labels = split(text, '.');
  return text.size() <= 253 && std::all_of(labels.begin(), labels.end(), [](std::string_view label) {
           return made_of(label, [](char c) { return is_alphanumeric(c) || c == '-'; }) &&
                  label.size() <= 63 && label.front() != '-' && label.back() != '-';
         });
}

// TS 23.003 13.8
bool is_instance_id(std::string_view text) {
  return fits(text, "urn:gsma:imei:99999999-999999-9") ||
         fits(text, "urn:uuid:FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF");
}

bool is_group_id(std::string_view text) {
  return is_scheme(scheme_of(text)) && is_uri(text);
}

// 24 bits, in a notation that may be anything from binary to hexadecimal.
bool is_relay_code(std::string_view text) {
  bool hex_digits[256] = {};
  for (const unsigned char c : std::string_view("0123456789abcdefABCDEF")) hex_digits[c] = true;
  for (const char c : text) {
    const auto index = static_cast<signed char>(c);
    // BUG signed-char-index: a byte outside ASCII is a negative index.
    if (index < 0 && !strikes(Bug::kSignedCharIndex)) return false;
    if (!hex_digits[index]) return false;
  }
  return !text.empty() && text.size() <= 24;
}

}  // namespace faulty
