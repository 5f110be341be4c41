#include "common/support/pasted.hpp"

#include <fmt/core.h>

#include <array>

#include "common/support/text.hpp"

namespace cmscheck {
namespace {

using Kind = Pasted::Kind;

struct Character {
  std::string_view bytes;
  std::string_view code;
  Kind kind;
  std::string_view name;
  std::string_view mend;
};

constexpr std::string_view kStraight = "type a straight quote";
constexpr std::string_view kHyphen = "type a plain hyphen";
constexpr std::string_view kPlain = "type a plain space, or take it out";
constexpr std::string_view kInvisible = "it is invisible, so type that part again";

constexpr auto kCharacters = std::to_array<Character>({
    {"\u2018", "2018", Kind::quote, "a curly quote", kStraight},
    {"\u2019", "2019", Kind::quote, "a curly quote", kStraight},
    {"\u201A", "201A", Kind::quote, "a curly quote", kStraight},
    {"\u201C", "201C", Kind::quote, "a curly quote", kStraight},
    {"\u201D", "201D", Kind::quote, "a curly quote", kStraight},
    {"\u201E", "201E", Kind::quote, "a curly quote", kStraight},
    {"\u00AB", "00AB", Kind::quote, "a typographic quote", kStraight},
    {"\u00BB", "00BB", Kind::quote, "a typographic quote", kStraight},
    {"\u2010", "2010", Kind::dash, "a typographic hyphen", kHyphen},
    {"\u2011", "2011", Kind::dash, "a no-break hyphen", kHyphen},
    {"\u2013", "2013", Kind::dash, "an en dash", "type the hyphen or two that it stands for"},
    {"\u2014", "2014", Kind::dash, "an em dash", "type the hyphen or two that it stands for"},
    {"\u2212", "2212", Kind::dash, "a minus sign", kHyphen},
    {"\u00A0", "00A0", Kind::blank, "a no-break space", kPlain},
    {"\u202F", "202F", Kind::blank, "a narrow no-break space", kPlain},
    {"\u2002", "2002", Kind::blank, "an en space", kPlain},
    {"\u2003", "2003", Kind::blank, "an em space", kPlain},
    {"\u2009", "2009", Kind::blank, "a thin space", kPlain},
    {"\u3000", "3000", Kind::blank, "a full-width space", kPlain},
    {"\u00AD", "00AD", Kind::blank, "a soft hyphen", kInvisible},
    {"\u200B", "200B", Kind::blank, "a zero-width space", kInvisible},
    {"\u200E", "200E", Kind::blank, "a left-to-right mark", kInvisible},
    {"\u2060", "2060", Kind::blank, "a word joiner", kInvisible},
    {"\uFEFF", "FEFF", Kind::blank, "a byte-order mark", kInvisible},
});

std::string advice_on(const Character& character) {
  return fmt::format("{}, U+{}; {}", character.name, character.code, character.mend);
}

}  // namespace

std::optional<Pasted> pasted_at_start(std::string_view text) {
  if (text.empty() || is_ascii(text[0])) return std::nullopt;
  for (const Character& character : kCharacters) {
    if (text.starts_with(character.bytes)) return Pasted{character.kind, advice_on(character)};
  }
  return std::nullopt;
}

std::optional<Pasted> first_pasted(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(1)) {
    if (auto found = pasted_at_start(text)) return found;
  }
  return std::nullopt;
}

std::string pasted_hint(std::string_view text) {
  if (made_of(text, is_ascii) && !contains(text, "\\x")) return {};
  for (const Character& character : kCharacters) {
    if (contains(text, character.bytes) || contains(text, printable(character.bytes)))
      return fmt::format(" (it holds {})", advice_on(character));
  }
  return {};
}

std::string with_pasted_hint(std::string message) {
  const std::size_t first = message.find('"');
  if (first != std::string::npos && !contains(message, ", U+"))
    message += pasted_hint(message.substr(first, message.rfind('"') - first));
  return message;
}

}  // namespace cmscheck
