#include "common/support/text.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <numeric>

namespace cmscheck {
namespace {

char to_lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

// C0 and C1 controls, the no-break space, what has no width, the marks that reorder a line on screen, and
// the two characters that XML forbids.
bool is_control(std::string_view sequence) {
  const auto first = static_cast<unsigned char>(sequence[0]);
  if (sequence.size() == 1) return first < 0x20 || first == 0x7F;
  for (const std::string_view unseen : {"\u00AD", "\u200B", "\u200E", "\u2060", "\uFEFF"}) {
    if (sequence == unseen) return true;
  }
  return sequence <= "\xC2\xA0" || (sequence >= "\xE2\x80\xA8" && sequence < "\xE2\x80\xAF") ||
         (sequence > "\xE2\x81\xA5" && sequence < "\xE2\x81\xAA") || sequence == "\xEF\xBF\xBE" ||
         sequence == "\xEF\xBF\xBF";
}

// `min-alias-length` for `min-length-alias`, or `num-levels-hierarchy` for `num-levels-priority-hierarchy`.
bool has_the_words_of(std::string_view candidate, std::string_view word) {
  const Strings given = split(word, '-');
  const Strings wanted = split(candidate, '-');
  return given.size() > 1 && given.size() <= wanted.size() && wanted.size() - given.size() <= 1 &&
         std::ranges::all_of(given, [&](const std::string& part) { return has(wanted, part); });
}

}  // namespace

bool made_of(std::string_view text, bool (*in_class)(char)) {
  return !text.empty() && std::ranges::all_of(text, in_class);
}

bool is_word(std::string_view text, std::string_view punctuation) {
  return !text.empty() && std::ranges::all_of(text, [&](char c) {
    return is_alnum(c) || punctuation.find(c) != std::string_view::npos;
  });
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool has(const Strings& list, std::string_view item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

void add_once(Strings& list, std::string_view item) {
  if (!has(list, item)) list.emplace_back(item);
}

bool equal_ignoring_case(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, {}, to_lower, to_lower);
}

bool glob_matches(std::string_view pattern, std::string_view text) {
  std::size_t p = 0;
  std::size_t star = std::string_view::npos;
  std::size_t resume = 0;
  for (std::size_t t = 0; t < text.size();) {
    if (p < pattern.size() && pattern[p] == '*') {
      star = ++p;
      resume = t;
    } else if (p < pattern.size() && (pattern[p] == '?' || pattern[p] == text[t])) {
      ++p;
      ++t;
    } else if (star != std::string_view::npos) {
      p = star;
      t = ++resume;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', p) == std::string_view::npos;
}

std::string_view trim(std::string_view text) {
  const auto is_space = [](char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; };
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string collapse(std::string_view text) {
  std::string out;
  for (const char c : trim(text)) {
    if (c > ' ' || kSpace.find(c) == std::string_view::npos) {
      out += c;
    } else if (out.back() != ' ') {
      out += ' ';
    }
  }
  return out;
}

std::string lower(std::string_view text) {
  std::string out(text);
  for (char& c : out) c = to_lower(c);
  return out;
}

std::string upper(std::string_view text) {
  std::string out(text);
  for (char& c : out) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return out;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string out;
  for (std::size_t at = 0; !from.empty() && (at = text.find(from)) != std::string_view::npos;) {
    out.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return out.append(text);
}

Strings split(std::string_view text, char separator) {
  Strings parts;
  for (std::size_t at = 0; (at = text.find(separator)) != std::string_view::npos;
       text.remove_prefix(at + 1)) {
    parts.emplace_back(text.substr(0, at));
  }
  parts.emplace_back(text);
  return parts;
}

std::string join(const Strings& parts, std::string_view separator) {
  std::string out;
  for (const std::string& part : parts) out.append(&part == parts.data() ? "" : separator).append(part);
  return out;
}

std::string alternatives(const Strings& parts) {
  if (parts.size() < 2) return join(parts, "");
  return join(Strings(parts.begin(), parts.end() - 1), ", ") + " or " + parts.back();
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::size_t utf8_length(std::string_view text) {
  const auto byte = [&](std::size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0U; };
  const unsigned first = byte(0);
  if (first < 0x80) return text.empty() ? 0 : 1;
  if (first < 0xC2 || first > 0xF4) return 0;
  const std::size_t length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
  // RFC 3629: no overlong form, no surrogate, nothing past U+10FFFF.
  const unsigned low = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
  const unsigned high = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
  if (byte(1) < low || byte(1) > high) return 0;
  for (std::size_t i = 2; i < length; ++i) {
    if ((byte(i) & 0xC0U) != 0x80) return 0;
  }
  return length;
}

std::optional<std::size_t> first_invalid_utf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    std::array<std::uint64_t, 2> words{};  // ASCII goes by 16 bytes at a time
    if (text.size() - at >= sizeof words) {
      std::memcpy(words.data(), text.data() + at, sizeof words);
      if (((words[0] | words[1]) & 0x8080808080808080U) == 0) {
        at += sizeof words;
        continue;
      }
    }
    const std::size_t length = utf8_length(text.substr(at));
    if (length == 0) return at;
    at += length;
  }
  return std::nullopt;
}

std::optional<std::string> transcode(std::string_view text, const char* from, const char* to) {
  iconv_t converter = iconv_open(to, from);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string input(text);
  std::string output(4 * text.size() + 4, '\0');
  char* in = input.data();
  char* out = output.data();
  std::size_t in_left = input.size();
  std::size_t out_left = output.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left != 0) return std::nullopt;
  output.resize(output.size() - out_left);
  return output;
}

const char* wide_encoding(std::string_view bytes) {
  if (bytes.size() < 2) return nullptr;
  const auto zero = [&](std::size_t i) { return i < bytes.size() && bytes[i] == '\0'; };
  if (!zero(0) && (zero(1) || bytes.starts_with("\xFF\xFE")) && zero(2) && zero(3)) return "UTF-32LE";
  if (zero(0) && zero(1) && bytes.size() > 3 && !zero(3)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE") || (!zero(0) && zero(1) && zero(3))) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || (zero(0) && !zero(1) && zero(2))) return "UTF-16BE";
  return nullptr;
}

int line_at(std::string_view text, std::size_t offset) {
  return 1 + static_cast<int>(std::ranges::count(text.substr(0, offset), '\n'));
}

std::string printable(std::string_view text, std::size_t longest) {
  std::string out;
  while (!text.empty()) {
    if (out.size() >= longest) return out + "...";
    const std::size_t length = utf8_length(text);
    const std::string_view sequence = text.substr(0, std::max<std::size_t>(length, 1));
    if (length != 0 && !is_control(sequence)) {
      out += sequence;
    } else if (sequence == "\n") {
      out += "\\n";
    } else {
      for (const char c : sequence) out += fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
    }
    text.remove_prefix(sequence.size());
  }
  return out;
}

std::string quote(std::string_view text) {
  return '"' + printable(text, 100) + '"';
}

std::string printable_lines(std::string_view text) {
  Strings lines = split(text, '\n');
  for (std::string& line : lines) line = printable(line);
  return join(lines, "\n");
}

std::string shell_quote(std::string_view text) {
  if (is_word(text, "_-./:@%+,")) return std::string(text);
  return '\'' + replace_all(text, "'", "'\\''") + '\'';
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t changed = diagonal + (c == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({changed, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

std::optional<std::string> nearest(std::string_view word, const Strings& candidates) {
  if (word.size() > 200) return std::nullopt;
  const std::string folded = lower(word);
  std::optional<std::string> best;
  std::size_t least = std::clamp<std::size_t>(word.size() / 2, 1, word.size() < 12 ? 2 : 3) + 1;
  for (const std::string& candidate : candidates) {
    if (const std::size_t distance = edit_distance(folded, lower(candidate)); distance < least) {
      least = distance;
      best = candidate;
    }
  }
  for (const std::string& candidate : candidates) {
    if (!best && std::ranges::is_permutation(folded, candidate) && edit_distance(folded, candidate) == 2)
      best = candidate;
    if (!best && has_the_words_of(lower(candidate), replace_all(folded, "_", "-"))) best = candidate;
  }
  return best;
}

std::string unknown_word(std::string_view kind, std::string_view word, const Strings& candidates) {
  std::string message = fmt::format("unknown {} {}", kind, quote(word));
  if (const auto near = nearest(word, candidates)) return message + "; did you mean " + quote(*near) + "?";
  if (!candidates.empty() && candidates.size() <= 20) message += "; use " + alternatives(candidates);
  return message;
}

}  // namespace cmscheck
