#include "oracles/bytes.hpp"

#include <fmt/core.h>

#include "common/support/pasted.hpp"
#include "common/support/text.hpp"
#include "common/xcap/message.hpp"

namespace cmscheck {
namespace {

Violation not_utf8(int line, std::string_view found, std::string_view encoding,
                   Force force = Force::binding) {
  return {"rfc4825/utf-8",
          "not-utf-8",
          "",
          line,
          fmt::format("{}, and XCAP takes only UTF-8; convert it with `iconv -f {} -t UTF-8` and declare "
                      "encoding=\"UTF-8\"",
                      found, is_word(encoding, "-_.") ? encoding : "ENCODING"),
          force,
          "",
          "rfc4825/utf-8"};
}

Violation ill_formed(int line, std::string message) {
  return {"rfc4825/well-formed", "not-well-formed", "", line,
          std::move(message),    Force::binding,    "", "rfc4825/well-formed"};
}

std::string_view without_bom(std::string_view bytes) {
  return bytes.starts_with(kUtf8Bom) ? bytes.substr(kUtf8Bom.size()) : bytes;
}

// In a tag, outside its values, none of them can be meant. Nor can a curly quote in a value that runs on.
std::optional<Violation> pasted_into_tag(std::string_view text) {
  const auto found = [&](std::size_t at, const Pasted& pasted) {
    return ill_formed(line_at(text, at), "not well-formed: a tag holds " + pasted.advice);
  };
  bool in_tag = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("<!--") || rest.starts_with("<![CDATA[")) {
      at = std::min(text.find(rest[2] == '-' ? "-->" : "]]>", at), text.size());
    } else if (rest[0] == '<' || rest[0] == '>') {
      in_tag = rest[0] == '<';
    } else if (in_tag && (rest[0] == '"' || rest[0] == '\'')) {
      const std::size_t end =
          std::min(text.find_first_of(rest[0] == '"' ? "\"<" : "'<", at + 1), text.size());
      const bool runs_on = end == text.size() || text[end] == '<' || text[end - 1] == '=';
      for (; at < end; ++at) {
        const auto pasted = runs_on ? pasted_at_start(text.substr(at)) : std::nullopt;
        if (pasted && pasted->kind == Pasted::Kind::quote) return found(at, *pasted);
      }
    } else if (const auto pasted = in_tag ? pasted_at_start(rest) : std::nullopt) {
      return found(at, *pasted);
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Violation> encoding_violation(std::string_view bytes, const Tree& tree) {
  if (const char* wide = wide_encoding(bytes)) {
    // With a byte-order mark iconv finds the order itself, and drops the mark.
    const bool marked = !is_ascii(bytes[0]) || (bytes.size() > 2 && !is_ascii(bytes[2]));
    return not_utf8(1, fmt::format("the document is in {}", wide),
                    std::string_view(wide).substr(0, marked ? 6 : 8));
  }
  const std::string_view declared = tree.declared("encoding");
  const auto invalid = first_invalid_utf8(bytes);
  if (!declared.empty() && !equal_ignoring_case(declared, "UTF-8")) {
    // Bytes that are all ASCII are UTF-8 too, whatever they are called.
    const bool ascii = made_of(bytes, is_ascii);
    const bool harmless =
        ascii && (equal_ignoring_case(declared, "US-ASCII") || equal_ignoring_case(declared, "UTF8"));
    const char* alias = equal_ignoring_case(declared, "ISO-8859-1") ? " (Latin-1)" : "";
    Violation violation =
        not_utf8(1, fmt::format("the document declares the encoding {}{}", quote(declared), alias), declared,
                 harmless  ? Force::open
                 : invalid ? Force::binding
                           : Force::advisory);
    if (!invalid && (!ascii || lower(declared).starts_with("utf"))) {
      violation.message = fmt::format("the document is in UTF-8 but declares {}; declare encoding=\"UTF-8\"",
                                      quote(declared));
    }
    return violation;
  }
  if (!invalid) return std::nullopt;
  if (bytes.starts_with("PK\x03\x04")) {
    Violation violation = not_utf8(1, "", "");
    violation.message =
        "this is a word processor's file or an archive; save or unpack it as plain text in UTF-8";
    return violation;
  }
  return not_utf8(
      line_at(bytes, *invalid),
      fmt::format("byte {} is not UTF-8: the document is probably in Latin-1 (ISO-8859-1) or Windows-1252",
                  printable(bytes.substr(*invalid, 1))),
      "WINDOWS-1252");
}

bool is_html(std::string_view bytes) {
  const std::string start = lower(trim(without_bom(bytes).substr(0, 200)));
  return start.starts_with("<!doctype html") || start.starts_with("<html");
}

Violation html_violation() {
  return ill_formed(
      1, "this is an HTML page, not a configuration document; perhaps an error or login page was saved");
}

Violation syntax_violation(std::string_view bytes, const Parse& parse) {
  const std::string_view content = without_bom(bytes);
  const std::string_view trimmed = trim(content);
  if (trimmed.empty())
    return ill_formed(
        1, content.empty() ? "the document is empty" : "the document is empty but for white space");
  if (trimmed.starts_with("<?xml ") && trimmed.data() != content.data()) {
    const int line = line_at(content, static_cast<std::size_t>(trimmed.data() - content.data()));
    return ill_formed(line, fmt::format("{} before the XML declaration; <?xml has to be the very first thing",
                                        line > 1 ? "there is a blank line" : "there is white space"));
  }
  if (!trimmed.starts_with('<'))
    return ill_formed(1, "this is not XML: it starts with " + quote(trimmed.substr(0, 40)));
  if (auto pasted = pasted_into_tag(content); pasted && pasted->line <= parse.line) return std::move(*pasted);
  return ill_formed(parse.line, "not well-formed: " + printable(parse.error, 300) +
                                    pasted_hint(trimmed.substr(trimmed.rfind('>') + 1)));
}

Violation limit_violation(std::string message) {
  return {"cmscheck/limits", std::string(kConstraintFailure), "", 1, std::move(message), Force::advisory, "",
          "cmscheck/limits"};
}

}  // namespace cmscheck
