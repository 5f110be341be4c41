#include "oracles/names.hpp"

#include <xercesc/internal/CharTypeTables.hpp>

#include "common/support/text.hpp"

namespace cmscheck {
namespace {

// The character classes of the third edition's appendix B. Each lists ranges, a zero, then single characters.
bool is_in(const XMLCh* table, char32_t c) {
  for (; *table != 0; table += 2) {
    if (c >= table[0] && c <= table[1]) return true;
  }
  return std::u16string_view(table + 1).find(static_cast<char16_t>(c)) != std::u16string_view::npos;
}

bool may_start(char32_t c) {
  return c == '_' || is_in(xercesc::gBaseChars, c) || is_in(xercesc::gIdeographicChars, c);
}

bool may_follow(char32_t c) {
  return c == '.' || c == '-' || is_in(xercesc::gDigitChars, c) || is_in(xercesc::gCombiningChars, c) ||
         is_in(xercesc::gExtenderChars, c);
}

}  // namespace

bool is_name_in_every_edition(std::string_view name) {
  for (std::size_t at = 0, length = 0; at < name.size(); at += length) {
    length = utf8_length(name.substr(at));
    if (length == 0 || length > 3) return false;
    char32_t c = static_cast<unsigned char>(name[at]) & (0xFFU >> length);
    for (const char byte : name.substr(at + 1, length - 1))
      c = c << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    if (!may_start(c) && (at == 0 || !may_follow(c))) return false;
  }
  return !name.empty();
}

}  // namespace cmscheck
