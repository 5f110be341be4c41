#include "fuzz/mutator/bytes.hpp"

#include "fuzz/mutator/edges.hpp"

namespace cmscheck::fuzz {
namespace {

// Just after one of the characters, from a random offset on; the end if there is none.
std::size_t after_some(std::string_view bytes, std::string_view characters, Random& random) {
  const std::size_t found = bytes.find_first_of(characters, random.below(bytes.size()));
  return found == std::string_view::npos ? bytes.size() : found + 1;
}

std::string odd_reference(Random& random) {
  switch (random.below(4)) {
    case 0:
      return "&#" + number_edge(static_cast<std::int64_t>(random.between('0', '9')), {1, 0x10FFFF}, random) +
             ';';
    case 1: return "&#x" + random.word(random.magnitude(6), kHexDigits) + ';';
    case 2: return '&' + std::string(random.magnitude(10), 'e') + ';';
    default:
      return random.one_of({"&#0;", "&#1;", "&#xD800;", "&#xFFFE;", "&#x110000;", "&#;", "&#x;", "&;",
                            "&#X31;", "&amp", "&#49"});
  }
}

// Lone, overlong, surrogate, out of range and cut short.
std::string bad_utf8(Random& random) {
  return random.one_of({"\x80", "\xC0\xB1", "\xE0\x80\xB1", "\xED\xA0\x80", "\xF4\x90\x80\x80",
                        "\xF8\x88\x80\x80\x80", "\xFF", "\xC3", "\xE2\x82", "\xF0", std::string_view("\0", 1),
                        "\x01"});
}

}  // namespace

std::string mutate_bytes(std::string bytes, const Strings& tokens, Random& random) {
  const std::size_t at = random.between(0, bytes.size());
  const std::size_t length = random.percent(60) ? 1 : random.magnitude(6);
  switch (bytes.empty() ? 0 : random.below(9)) {
    case 0:
    case 1: return bytes.insert(at, random.pick(tokens));
    case 2: return bytes.replace(at, length, random.pick(tokens));
    case 3: return bytes.erase(at, length);
    case 4: return bytes.replace(at, 1, 1, static_cast<char>(random.below(256)));
    case 5: return bytes.insert(at, bytes.substr(random.below(bytes.size()), length));
    case 6:
      return bytes.insert(at,
                          repeated(bytes.substr(at, std::min<std::size_t>(length, 8)), random.magnitude(10)));
    case 7: return bytes.substr(0, at) + random.pick(tokens);
    default: return bytes.substr(0, at);
  }
}

std::string break_markup(std::string bytes, Random& random) {
  const std::size_t content = after_some(bytes, ">>\"", random);
  switch (random.below(8)) {
    case 0: return bytes.insert(content, odd_reference(random));
    case 1: return bytes.insert(content, bad_utf8(random));
    case 2: {
      bytes.resize(random.percent(30) ? bytes.size() : content);
      if (random.percent(30)) return bytes + bad_utf8(random);
      const std::string whole =
          random.one_of({"<!-- c -->", "<![CDATA[c]]>", "<?p c?>", "&#x31;", "&amp;", "<a b='c'/>", "</a >"});
      return bytes + whole.substr(0, random.between(1, whole.size() - 1));
    }
    case 3: {
      const std::size_t levels = random.magnitude(13);
      const std::string open = random.percent(80) ? "<a>" : "<a xmlns:b='c'>";
      return bytes.insert(after_some(bytes, ">", random),
                          repeated(open, levels) + repeated("</a>", random.percent(60) ? levels : 0));
    }
    case 4: {
      // A tag twice, or not at all.
      const std::size_t start = after_some(bytes, "<", random) - (bytes.empty() ? 0 : 1);
      const std::string tag = bytes.substr(start, bytes.find('>', start) - start + 1);
      return random.percent(50) ? bytes.erase(start, tag.size())
                                : bytes.insert(random.percent(70) ? start : bytes.size(), tag);
    }
    case 5: {
      // An attribute twice.
      const std::size_t equals = bytes.find("=\"", random.below(bytes.size()));
      const std::size_t start = bytes.rfind(' ', equals);
      if (equals == std::string::npos || start == std::string::npos) return bytes + bytes;
      return bytes.insert(start, bytes.substr(start, bytes.find('"', equals + 2) - start + 1));
    }
    case 6: return bytes.insert(after_some(bytes, "</ =:", random), random.pick(xml_tokens()));
    default:
      return bytes.erase(after_some(bytes, "<>\"/=", random) - (bytes.empty() ? 0 : 1), random.between(1, 2));
  }
}

const Strings& xml_tokens() {
  static const Strings tokens = {"<",
                                 ">",
                                 "</",
                                 "/>",
                                 "<!--",
                                 "-->",
                                 "--",
                                 "<![CDATA[",
                                 "]]>",
                                 "<?",
                                 "?>",
                                 "<?xml ",
                                 "<!DOCTYPE ",
                                 "<!ENTITY ",
                                 "<!ATTLIST ",
                                 "&",
                                 "&amp;",
                                 "&lt;",
                                 "&#",
                                 "&#x",
                                 ";",
                                 "\"",
                                 "'",
                                 "=",
                                 ":",
                                 "xml:",
                                 "xmlns",
                                 " xmlns=\"\"",
                                 " xmlns:x=\"urn:x\"",
                                 " a=\"1\"",
                                 "\r\n",
                                 std::string(kUtf8Bom)};
  return tokens;
}

const Strings& uri_tokens() {
  static const Strings tokens = {
      "/",   "//",  "/~~/", "~~",     "%",      "%0",      "%00",          "%2F",     "%25",
      "%5B", "%5D", "%22",  "%27",    "%20",    "%C3",     "%zz",          "@",       "/@",
      "*",   ":",   "=",    "?",      "(",      ")",       "%5E",          "&",       "%26",
      "-1",  "0",   "%3C",  "xmlns(", "users/", "global/", "namespace::*", "%5B1%5D", "%5B@"};
  return tokens;
}

const Strings& http_tokens() {
  static const Strings tokens = {"\"",   "W/", "*", ",", ";", " ", "=", "/", "charset=", "; charset=utf-8",
                                 "+xml", "\\"};
  return tokens;
}

}  // namespace cmscheck::fuzz
