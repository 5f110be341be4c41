#include "common/support/yaml_slips.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/pasted.hpp"
#include "common/support/text.hpp"

namespace cmscheck {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

bool is_one_of(std::string_view text, std::size_t at, std::string_view characters) {
  return at < text.size() && characters.find(text[at]) != kNone;
}

std::size_t closing_quote(std::string_view text, std::size_t opening) {
  const char mark = text[opening];
  for (std::size_t at = opening + 1; at < text.size(); ++at) {
    if (mark == '"' ? text[at] == '\\' : text.substr(at, 2) == "''") {
      ++at;
    } else if (text[at] == mark) {
      return at;
    }
  }
  return kNone;
}

bool looks_like_an_entry(std::string_view line) {
  line = trim(line);
  if (line.starts_with('#')) return false;
  return line.starts_with("- ") || line.starts_with("---") || line.ends_with(':') || contains(line, ": ") ||
         contains(line, ":\t") || contains(line, ":[");
}

std::string_view indentation(std::string_view line) {
  return line.substr(0, line.find_first_not_of(" \t"));
}

std::string_view slip_in_value(std::string_view value) {
  if (value.starts_with('@')) return "a value that starts with @ needs quotes";
  if (is_one_of(value, 0, "*&!%`|>") || value.starts_with("- "))
    return "a value that starts with a sign such as * or ` needs quotes";
  if (is_one_of(value, 0, "\"'")) {
    const std::size_t end = closing_quote(value, 0);
    const std::string_view rest = end == kNone ? "" : trim(value.substr(end + 1));
    return rest.empty() || rest.starts_with('#')
               ? ""
               : "text follows the closing quote; put quotes of the other kind around the whole value";
  }
  if (is_one_of(value, 0, "[{")) {
    const bool whole = is_one_of(value, value.size() - 1, "]}") &&
                       std::ranges::count(value, value[0]) == std::ranges::count(value, value.back());
    if (whole && !contains(value, "] ")) return {};
    return "check the brackets and commas; text that only starts with a bracket needs quotes";
  }
  if (contains(value, ": ") || value.ends_with(':')) return "a value with a colon in it needs quotes";
  return {};
}

std::string slip_in_line(std::string_view line, std::string_view complaint) {
  if (contains(indentation(line), "\t")) return "indent with spaces, not tabs";
  if (line.starts_with("```")) return "take out the lines of the Markdown fence";
  if (line.starts_with("<<<<<<<") || line.starts_with("=======")) return "resolve the merge conflict here";
  if (contains(line, "\\") &&
      (contains(complaint, "escape") || contains(complaint, "hex") || contains(complaint, "unicode")))
    return "a backslash between double quotes starts an escape; use single quotes";
  if (contains(line, ": @")) return "a value that starts with @ needs quotes";
  if (contains(line, "${")) return "inside {...} or [...], a value with ${name} needs quotes";
  const std::string_view entry = trim(line);
  if (is_one_of(entry, 0, "*&!%@`[")) return "a key that starts with a sign such as * needs quotes";
  const std::size_t colon = entry.find(": ");
  const std::string_view slip = colon == kNone ? "" : slip_in_value(trim(entry.substr(colon + 1)));
  const auto pasted = first_pasted(line);
  if (pasted && (slip.empty() || pasted->kind == Pasted::Kind::quote))
    return "the line holds " + pasted->advice;
  return std::string(slip);
}

}  // namespace

std::optional<Slip> runaway_quote(std::string_view text, std::size_t offset, std::size_t key_column) {
  while (is_one_of(text, offset, "&!"))  // an anchor or a tag
    offset = text.find_first_not_of(kSpace, text.find_first_of(kSpace, offset));
  if (!is_one_of(text, offset, "\"'")) return std::nullopt;
  const std::size_t end = closing_quote(text, offset);
  const auto slip = [&](const std::string& fault) {
    const std::string_view rest = text.substr(offset, text.find('\n', offset) - offset);
    const std::string hint =
        rest.ends_with("\\\"") ? " (a backslash hides the last one; use single quotes)" : pasted_hint(rest);
    return Slip{line_at(text, offset), fmt::format("the quote {} that opens on this line {}; close it{}",
                                                   text[offset], fault, hint)};
  };
  if (end == kNone) return slip("is never closed");
  const std::string_view scalar = text.substr(0, end);
  for (std::size_t at = offset; (at = scalar.find('\n', at)) != kNone;) {
    ++at;
    const std::string_view line = text.substr(at, text.find('\n', at) - at);
    if (indentation(line).size() <= key_column && looks_like_an_entry(line))
      return slip(fmt::format("runs on to line {}, over other keys", line_at(text, end)));
  }
  return std::nullopt;
}

std::optional<Slip> runaway_quote_between(std::string_view text, int first_line, int last_line) {
  for (int number = first_line; number <= last_line; ++number) {
    const std::string_view line = line_of_text(text, number);
    bool at_value = true;
    for (std::size_t at = 0; at < line.size() && line[at] != '#'; ++at) {
      if (at_value && is_one_of(line, at, "\"'")) {
        const std::size_t offset = static_cast<std::size_t>(line.data() - text.data()) + at;
        if (auto slip = runaway_quote(text, offset, indentation(line).size())) return slip;
        at = std::min(closing_quote(line, at), line.size());
      }
      if (!is_one_of(line, at, " \t")) at_value = is_one_of(line, at, ":-[{,");
    }
  }
  return std::nullopt;
}

std::string likely_slip(std::string_view text, int line, std::string_view complaint) {
  const std::string_view here = line_of_text(text, line);
  std::string slip = slip_in_line(here, complaint);
  // A line without its colon shows only at the next one.
  for (int earlier = line - 1; slip.empty() && earlier > 0; --earlier) {
    const std::string_view before = trim(line_of_text(text, earlier));
    if (before.empty() || before.starts_with('#')) continue;
    if (looks_like_an_entry(before)) break;
    slip = before.starts_with("```") ? "take out the lines of the Markdown fence"
                                     : fmt::format("line {} needs a colon and a plain space after its key{}",
                                                   earlier, pasted_hint(before));
  }
  if (slip.empty() && contains(complaint, "flow")) slip = "check the brackets and commas";
  if (slip.empty() && !trim(here).empty())
    slip = "check the indentation: keys that belong together start after the same number of spaces";
  return slip.empty() ? "" : " (" + slip + ')';
}

std::string_view line_of_text(std::string_view text, int line) {
  for (; line > 1 && !text.empty(); --line)
    text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
  return text.substr(0, text.find('\n'));
}

std::string with_hash(const std::string& value, std::string_view line) {
  const std::size_t at = line.find(' ' + value + " #");
  if (at == kNone || !trim(line.substr(0, at)).ends_with(':')) return value;
  const std::string_view whole = line.substr(at + 1);
  if (whole.size() == value.size() + 2 || is_one_of(whole, value.size() + 2, " \t#")) return value;
  return std::string(trim(whole.substr(0, whole.find(" # "))));
}

}  // namespace cmscheck
