#include "fuzz/mutator/references.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"
#include "common/xcap/uri.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::string_view kNowhere = "http://nowhere.invalid/";
constexpr std::size_t kNone = std::string::npos;
constexpr std::array<std::string_view, 2> kKeywords = {"SYSTEM", "PUBLIC"};
// The first ends both schemaLocation and noNamespaceSchemaLocation.
constexpr std::array<std::string_view, 3> kAttributes = {"chemaLocation", "href", "xml:base"};

bool is_confined(std::string_view url) {
  constexpr std::string_view kScheme = "http://";
  if (!url.starts_with(kScheme)) return false;
  url.remove_prefix(kScheme.size());
  return is_word(url, "-._/") && !contains(url, "..") && url.substr(0, url.find('/')).ends_with(".invalid");
}

template <typename Words>
std::size_t count_of(const Words& words, std::string_view text) {
  std::size_t count = 0;
  for (const std::string_view word : words) {
    for (std::size_t at = text.find(word); at != kNone; at = text.find(word, at + 1)) ++count;
  }
  return count;
}

// Where the quoted text lies that comes next, after white space.
struct Literal {
  std::size_t start = kNone;
  std::size_t end = kNone;

  Literal(std::string_view text, std::size_t from) {
    const std::size_t open = text.find_first_not_of(kSpace, from);
    if (open == kNone || (text[open] != '"' && text[open] != '\'')) return;
    start = open + 1;
    end = text.find(text[open], start);
  }
  explicit operator bool() const { return end != kNone; }
  std::string in(const std::string& text) const { return text.substr(start, end - start); }
};

// In xsi:schemaLocation, namespaces and locations take turns.
std::string confined_value(const std::string& value, bool in_pairs) {
  Strings words = split(collapse(value), ' ');
  if (!in_pairs || words.size() % 2 == 1 || value.find_first_of("&<") != kNone)
    return is_confined(value) ? value : std::string(kNowhere);
  bool changed = false;
  for (std::size_t at = 1; at < words.size(); at += 2) {
    if (is_confined(words[at])) continue;
    words[at] = kNowhere;
    changed = true;
  }
  return changed ? join(words, " ") : value;
}

// As `contains`. A search stops at each first letter, so this looks for the word from a rare letter on first.
bool holds(std::string_view text, std::string_view word) {
  const std::size_t rare = word.find_first_of("!L");
  return (rare == kNone || contains(text, word.substr(rare))) && contains(text, word);
}

void confine_attributes(std::string& text) {
  for (const std::string_view name : kAttributes) {
    if (!holds(text, name)) continue;
    for (std::size_t at = text.find(name); at != kNone; at = text.find(name, at + 1)) {
      const std::size_t sign = text.find_first_not_of(kSpace, at + name.size());
      if (sign == kNone || text[sign] != '=') continue;
      const bool in_pairs = name == kAttributes[0] && at > 0 && text[at - 1] == 's';
      if (const Literal value(text, sign + 1); value)
        text.replace(value.start, value.end - value.start, confined_value(value.in(text), in_pairs));
    }
  }
}

// False if a parameter entity may supply an identifier.
bool confine_identifiers(std::string& text) {
  for (const std::string_view keyword : kKeywords) {
    for (std::size_t at = text.find(keyword); at != kNone; at = text.find(keyword, at + 1)) {
      std::size_t from = at + keyword.size();
      for (int literals = keyword == "PUBLIC" ? 2 : 1; literals > 0; --literals) {
        const Literal value(text, from);
        if (!value && contains(text, "%")) return false;
        if (!value) break;
        const std::string url = confined_value(value.in(text), false);
        text.replace(value.start, value.end - value.start, url);
        from = value.start + url.size() + 1;
      }
    }
  }
  return true;
}

// Character references, in an entity's value, can spell a keyword or the quotes around an address.
std::string with_ascii_references_resolved(std::string text) {
  for (std::size_t at = text.find("&#"); at != kNone;) {
    const bool hex = text.compare(at + 2, 1, "x") == 0;
    char* end = nullptr;
    const unsigned long code = std::strtoul(text.c_str() + at + (hex ? 3 : 2), &end, hex ? 16 : 10);
    const bool whole = *end == ';' && code > 0 && code < 0x80;
    if (whole)
      text.replace(at, static_cast<std::size_t>(end - text.c_str()) + 1 - at, 1, static_cast<char>(code));
    at = text.find("&#", whole && at > 0 ? at - 1 : at + (whole ? 0 : 1));
  }
  return text;
}

// False if it cannot be made sure of.
bool confine_text(std::string& text) {
  confine_attributes(text);
  if (!holds(text, "<!DOCTYPE") && !holds(text, "<!ENTITY")) return true;
  if (!confine_identifiers(text)) return false;
  const std::string resolved = with_ascii_references_resolved(text);
  // A DTD can give an attribute a default.
  if (contains(resolved, "<!ATTLIST") && count_of(kAttributes, resolved) > 0) return false;
  std::string again = resolved;
  confine_attributes(again);
  return confine_identifiers(again) && again == resolved;
}

bool confine_body(std::string& body) {
  // "<?xm" in EBCDIC, which no mutation aims at.
  if (body.starts_with("\x4C\x6F\xA7\x94")) return false;
  if (body.find('\0') != kNone) {
    std::string narrow = body;
    std::erase(narrow, '\0');
    if (std::string text = narrow; !confine_text(text) || text != narrow) return false;
  }
  return confine_text(body);
}

}  // namespace

void confine(Step& step) {
  if (step.body.empty()) return;
  if (!confine_body(step.body)) step.body.clear();
  if (step.target.empty() || step.body.starts_with('<')) return;
  // The body is then the value of the attribute that the URI names.
  if (count_of(kAttributes, percent_decode(step.target).value_or(step.target)) > 0)
    step.body = fmt::format("\"{}\"", kNowhere);
}

Strings reference_probes(const DocumentType& type, const std::string& document, const Edition& edition) {
  const std::string plain = markup_of(Markup(document).root());
  const std::string root = Markup(document).root().name();
  const auto with_content = [&](const std::string& content) {
    return std::string(plain).insert(plain.rfind("</"), content);
  };
  const auto with_attribute = [&](std::string_view name, const std::string& value) {
    return std::string(plain).insert(
        root.size() + 1, fmt::format(R"( xmlns:i0="{}" i0:{}="{}")", kInstanceNamespace, name, value));
  };
  const auto url = [](std::string_view path) { return std::string(kCanaryUrl).append(path); };
  const std::string entity = fmt::format(R"(<!DOCTYPE {} [<!ENTITY e SYSTEM "{}">]>)", root, url("entity"));
  const std::string include =
      fmt::format(R"(<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="{}"/>)", url("include"));
  const Strings documents = {
      entity + std::string(plain).insert(plain.find("</"), "&e;"),
      entity + with_content("&e;"),
      fmt::format(R"(<!DOCTYPE {} [<!ENTITY % p SYSTEM "{}">%p;]>{})", root, url("entity"), plain),
      fmt::format(R"(<!DOCTYPE {} SYSTEM "{}">{})", root, url("dtd"), plain),
      with_attribute("schemaLocation",
                     fmt::format("{} {} urn:example:x {}", type.ns, url("schema"), url("schema"))),
      with_attribute("noNamespaceSchemaLocation", url("schema")),
      with_content(include)};
  Strings inputs;
  for (const std::string& body : documents)
    inputs.push_back(format_script({&type, {{"PUT", "", {}, body}}}, edition));
  // A server may read the body of a node PUT with another parser than it has for documents.
  const std::string element = R"(<x:e xmlns:x="urn:example:x">{}</x:e>)";
  for (const std::string& body : {fmt::format(R"(<!DOCTYPE x:e [<!ENTITY e SYSTEM "{}">]>{})", url("entity"),
                                              replace_all(element, "{}", "&e;")),
                                  replace_all(element, "{}", include)}) {
    inputs.push_back(format_script(
        {&type, {{"PUT", "", {}, document}, {"PUT", "/~~/*/x:e?xmlns(x=urn:example:x)", {}, body}}},
        edition));
  }
  return inputs;
}

std::string_view reference_named(std::string_view path) {
  // One switch of a parser commonly lets in both entities and DTDs.
  if (path == "entity" || path == "dtd") return "an external entity or DTD";
  return path == "schema" ? "a schema location" : path == "include" ? "an XInclude" : "";
}

}  // namespace cmscheck::fuzz
