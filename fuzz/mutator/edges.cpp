#include "fuzz/mutator/edges.hpp"

#include <fmt/core.h>

#include <array>

#include "common/support/text.hpp"

namespace cmscheck::fuzz {
namespace {

__extension__ using Wide = __int128;

// The widths of machine integers, with and without their sign.
Wide machine_limit(Random& random) {
  static constexpr std::array<unsigned, 11> kBits = {7, 8, 8, 15, 16, 16, 31, 32, 32, 63, 64};
  return Wide{1} << random.pick(kBits);
}

// The modulus of a machine integer that is wide enough for the range.
Wide wrap_around(const Interval& range, Random& random) {
  unsigned bits = 8U << random.below(4);
  while (range.most != Interval::kUnbounded && (Wide{1} << bits) <= range.most) bits = 8U << random.below(4);
  return Wide{1} << bits;
}

Wide nudge(Random& random) {
  return static_cast<Wide>(random.below(3)) - 1;
}

std::string decimal(Wide number) {
  return fmt::format("{}", number);
}

// An offset that is not inside a UTF-8 sequence; the ends are the likeliest.
std::size_t boundary(std::string_view text, Random& random) {
  std::size_t at = random.percent(35) ? text.size() : random.percent(25) ? 0 : random.below(text.size());
  while (at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80) ++at;
  return at;
}

std::string odd_piece(Random& random) {
  switch (random.below(7)) {
    case 0: return random.one_of({" ", "\t", "\n", "\r", "\u00A0", "\u0085", "\u2028", "\uFEFF"});
    case 5:
    case 1:
      return random.one_of({"\u00E9", "\u20AC", "\U0001F692", "\u0663", "\uFF15", "\u0130", "\U0010FFFF"});
    case 2: return random.one_of({"&", "<", ">", "\"", "'", "]]>", "&amp;", "&#49;", "<!--", "\\"});
    case 3: return random.one_of({"%s%s%s%s", "%n", "%", "%00", "%41", "{}", "${x}"});
    case 4: return random.word(1, ".-_:;,/@+=?#*()[]");
    default: return random.word(random.between(1, 2), "0019axZ");
  }
}

// The start of something that a reader would look further into.
std::string cut_short(Random& random) {
  const std::string whole = random.one_of({"%41", "%41", "%C3%A9", "\\x41", ";a=b", ":80", "[1]", "&#49;"});
  return whole.substr(0, random.between(1, whole.size() - 1));
}

std::string any_number(Random& random) {
  return number_edge(static_cast<std::int64_t>(random.between(1, 60)), {0, 86400}, random);
}

}  // namespace

std::string plain_duration(Random& random) {
  const std::size_t seconds = random.between(1, 600);
  return random.percent(80) ? fmt::format("PT{}S", seconds)
                            : fmt::format("PT{}.{}S", seconds, random.below(1000));
}

std::string plain_urn(Random& random) {
  std::string urn =
      random.one_of({"urn:gsma:imei:########-######-0", "urn:uuid:********-****-4***-9***-************"});
  for (char& c : urn) {
    if (c == '#' || c == '*') c = random.pick(c == '#' ? kDigits : kHexDigits);
  }
  return urn;
}

std::string number_edge(std::int64_t inside, const Interval& range, Random& random) {
  switch (random.below(14)) {
    case 0:
    case 1: return decimal((range.least == -Interval::kUnbounded ? 0 : range.least) + nudge(random));
    case 2:
    case 3: return decimal(range.most + nudge(random));
    case 4: {
      const Wide limit = machine_limit(random) + nudge(random);
      return decimal(random.percent(80) ? limit : -limit);
    }
    // Allowed once it has wrapped around.
    case 5:
    case 6: return decimal(inside + wrap_around(range, random));
    case 7: return decimal(random.percent(50) ? -inside : inside - wrap_around(range, random));
    case 8: return random.word(random.magnitude(10), random.percent(50) ? "9" : kDigits);
    case 9:
      return std::string(random.percent(25) ? 1 : random.magnitude(random.percent(70) ? 4 : 9), '0') +
             decimal(random.percent(60) ? inside : Wide{range.most} + 1);
    // Of any order of magnitude, since a program may scale it before it overflows.
    case 10:
    case 11: return decimal(random.next() >> (random.percent(70) ? 32 + random.below(24) : random.below(32)));
    case 12: return random.one_of({"+", "-", "0x", "--", "+-", " ", "."}) + decimal(inside);
    default: return decimal(inside) + random.one_of({".0", ".", ".5", "e0", "e1", " 1", "L", ",0", "\n"});
  }
}

std::string digits_edge(std::string digits, Random& random) {
  const std::size_t at = random.below(digits.size());
  switch (random.below(7)) {
    case 0: return digits.erase(at, 1);
    case 5: return digits.replace(at, 1, odd_piece(random));
    case 1: return digits.insert(random.percent(50) ? 0 : at, random.word(1, "0019"));
    case 2: return digits.replace(random.percent(50) ? 0 : at, 1, random.word(1, "+-. eExafG/:"));
    case 3: return repeated(random.word(1, "09"), digits.size());
    case 4: return std::string(random.magnitude(9), '0') + digits;
    default: return random.word(random.magnitude(9), kDigits);
  }
}

std::string duration_edge(Random& random) {
  if (random.percent(15))
    return random.one_of(
        {"30", "P", "PT", "PTS", "PT.5S", "PT5.S", "PT0S", "PT5", "pt5s", "T5S", "PT 5S", "-PT5S"});
  if (random.percent(45)) return "PT" + any_number(random) + 'S';
  if (random.percent(30)) return "PT1." + random.word(random.magnitude(9), kDigits) + 'S';
  std::string text = random.percent(10) ? "-P" : "P";
  for (const char unit : std::string_view(random.percent(85) ? "YMDTHMS" : "DYTSSMHT")) {
    if (unit == 'T') {
      text += unit;
    } else if (random.percent(40)) {
      text += (random.percent(75) ? std::to_string(random.below(70)) : any_number(random)) + unit;
    }
  }
  return text;
}

std::string domain_edge(const std::string& known, const std::string& unknown, Random& random) {
  switch (random.below(10)) {
    case 0: return unknown;
    case 1: return random.one_of({"a.", "a", "-", ".", "a-.", "_a.", "xn--", "a..", "*."}) + known;
    case 2: return known + random.one_of({".", "..", "a", ".a", "-", ":80", "/", "@a", ".example.net"});
    case 3:
      return random.percent(50) ? known.substr(0, random.below(known.size()))
                                : known.substr(random.below(known.size()));
    case 4: return random.percent(50) ? upper(known) : replace_all(known, ".", random.word(1, "x-_"));
    // RFC 1123: 63 octets to a label and 253 in all.
    case 5: return std::string(random.between(62, 65), 'a') + '.' + known;
    case 6: return (repeated("abcdefg.", 32) + known).substr(256 + known.size() - random.between(252, 256));
    case 7: return repeated("a.", random.magnitude(9)) + known;
    case 8: return stretch(known, 11, random);
    default: return random.one_of({"", ".", "192.0.2.1", "[2001:db8::1]", "b\u00FCcher.example", "example"});
  }
}

std::string urn_edge(Random& random) {
  std::string urn = plain_urn(random);
  switch (random.below(6)) {
    case 0:
      return urn + repeated(random.one_of({";svn=01", ";vers=0", ";x=1", ";", "-0"}),
                            random.percent(70) ? 1 : random.magnitude(7));
    case 1: return upper(urn);
    case 2: return urn.substr(0, random.below(urn.size()));
    case 3: return stretch(urn, 10, random);
    default: {
      const std::size_t start = urn.rfind(':') + 1;
      Strings fields = split(urn.substr(start), '-');
      std::string& field = random.pick(fields);
      field = digits_edge(field, random);
      return urn.substr(0, start) + join(fields, "-");
    }
  }
}

std::string uri_edge(const std::string& domain, const std::string& other_user, Random& random) {
  if (random.percent(10)) return other_user;
  if (random.percent(15)) return "sip:group@" + domain + cut_short(random);
  std::array<std::string, 4> parts = {"sip:", "group", '@' + domain, ""};
  switch (random.below(5)) {
    case 0:
      parts[0] = random.one_of({"", ":", "sips:", "tel:", "SIP:", "1:", "sip", "https://", "sip::"});
      break;
    case 1: parts[1] = random.one_of({"", "a:b", "%41", "%", "%4", "a b", "a@b", "\u00E9"}); break;
    case 2: parts[2] = random.percent(30) ? "" : '@' + domain_edge(domain, "example.net", random); break;
    case 3:
      parts[3] = random.percent(50) ? ':' + any_number(random) : random.one_of({";lr", "?a=b&c", "#", "##"});
      break;
    default: {
      std::string& part = random.pick(parts);
      part = stretch(part, 12, random);
    }
  }
  return parts[0] + parts[1] + parts[2] + parts[3];
}

std::string stretch(std::string text, std::size_t bits, Random& random) {
  const std::size_t at = boundary(text, random);
  const bool own = at > 0 && is_alnum(text[at - 1]) && random.percent(70);
  const std::string piece = own ? text.substr(at - 1, 1) : random.percent(50) ? "a" : odd_piece(random);
  const std::size_t length = random.magnitude(bits);
  return text.insert(
      at, repeated(piece,
                   (length > text.size() ? length - text.size() : length) / piece.size() + random.below(2)));
}

std::string tweak(std::string text, Random& random) {
  const std::size_t at = boundary(text, random);
  switch (random.below(12)) {
    case 0: return text.substr(0, at);
    // These grow when a server writes the value out again, as in a report that quotes it.
    case 8:
    case 9: return text.insert(at, random.word(random.percent(60) ? 2 : random.magnitude(7), "\"\"'<>&\\"));
    case 1: return random.percent(50) ? upper(text) : text + text;
    case 2: {
      const std::string space =
          random.percent(70) ? random.word(1, kSpace) : std::string(random.magnitude(9), ' ');
      return random.percent(50) ? space + text : text + space;
    }
    case 3:
    case 4:
    case 5: return stretch(std::move(text), 12, random);
    case 6: return at < text.size() && is_ascii(text[at]) ? text.replace(at, 1, odd_piece(random)) : "";
    case 7: return text + cut_short(random);
    default: return text.insert(at, odd_piece(random));
  }
}

std::string stray_value(Random& random) {
  return random.one_of(
      {"", "", " ", "0", "1", "-1", "30", "true", "PT5S", "sip:a@example.org", "text", "NaN", "null"});
}

}  // namespace cmscheck::fuzz
