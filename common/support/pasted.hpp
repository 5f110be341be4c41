// Characters that a word processor, a wiki or a mail program puts in place of what was typed.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cmscheck {

struct Pasted {
  enum class Kind { quote, dash, blank };

  Kind kind;
  std::string advice;  // "a no-break space, U+00A0; type a plain space"
};

// The one that starts the text.
std::optional<Pasted> pasted_at_start(std::string_view text);
std::optional<Pasted> first_pasted(std::string_view text);

// " (it holds a no-break space, ...)" if the text has one, raw or as `printable` shows it; otherwise empty.
std::string pasted_hint(std::string_view text);
// The message, with that hint where what it quotes calls for one.
std::string with_pasted_hint(std::string message);

}  // namespace cmscheck
