#include "fuzz/campaign/traces.hpp"

#include <algorithm>
#include <cstdlib>
#include <initializer_list>

#include "fuzz/referee/referee.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts, [&](std::string_view start) { return text.starts_with(start); });
}

std::string_view after_last(std::string_view text, std::string_view mark) {
  const std::size_t at = text.rfind(mark);
  return at == kNone ? text : text.substr(at + mark.size());
}

// One of several stacks in a text. The one of the highest rank that has a frame of the program's own counts.
struct Candidate {
  Stack stack;
  double rank = 0;
};

std::optional<Stack> best_of(std::vector<Candidate> candidates) {
  std::erase_if(candidates, [](const Candidate& item) { return item.stack.frames.empty(); });
  if (candidates.empty()) return std::nullopt;
  return std::ranges::max_element(candidates, {},
                                  [](const Candidate& item) {
                                    return std::pair(std::ranges::any_of(item.stack.frames, &Frame::own),
                                                     item.rank);
                                  })
      ->stack;
}

// "goroutine 7 [running]:", and for each frame "main.f(0x1)" over "\t/src/main.go:12 +0x1d".
std::optional<Stack> go_trace(const Strings& lines) {
  std::vector<Candidate> goroutines;
  std::string error;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    const std::string_view line = lines[at];
    if (error.empty() && (contains(line, "panic") || line.starts_with("fatal error: ")) &&
        contains(line, ": "))
      error = gist_of(after_last(line.substr(0, line.find(" [")), ": "));
    if (line.starts_with("goroutine ") && line.ends_with("]:"))
      goroutines.push_back({{error},
                            contains(line, "[running")    ? 2.0
                            : contains(line, "[runnable") ? 1.0
                                                          : 0.0});
    if (goroutines.empty() || !line.starts_with('\t') || !contains(line, ".go:")) continue;
    const std::string_view call = lines[at - 1];
    if (call.starts_with("created by ")) continue;
    const bool standard = starts_with_any(
        call, {"runtime", "panic(",   "net.",     "net/",   "encoding/", "internal/", "strings.",
               "bytes.",  "strconv.", "reflect.", "bufio.", "io.",       "os.",       "fmt.",
               "sort.",   "sync.",    "syscall.", "regexp", "time.",     "unicode"});
    const std::string_view place = after_last(line.substr(0, line.find(" +0x")), "/");
    goroutines.back().stack.frames.push_back(
        {std::string(after_last(call.substr(0, call.rfind('(')), "/")), std::string(trim(place)), !standard});
  }
  return best_of(std::move(goroutines));
}

std::string java_exception_in(std::string_view line) {
  for (std::string word : split(line, ' ')) {
    if (word.ends_with(':')) word.pop_back();
    if (contains(word, ".") && is_word(word, "._$") &&
        (word.ends_with("Exception") || word.ends_with("Error")))
      return std::string(after_last(word, "."));
  }
  return "";
}

// "\tat cms.Store.put(Store.java:12)", under an exception or under a thread's name in quotes.
std::optional<Stack> java_trace(const Strings& lines) {
  std::vector<Candidate> stacks;
  for (const std::string_view line : lines) {
    if (line.starts_with('"')) {
      stacks.push_back({{}, std::strtod(std::string(after_last(line, " cpu=")).c_str(), nullptr)});
    } else if (!stacks.empty() && contains(line, "Thread.State: ") && !contains(line, "RUNNABLE")) {
      stacks.back().rank = -1;
    } else if (!stacks.empty() && line.starts_with("\tat ") && contains(line, "(")) {
      const std::string_view name = after_last(line.substr(4, line.find('(') - 4), "/");
      const std::string_view place = after_last(after_last(line.substr(0, line.rfind(')')), "("), "/");
      const bool standard =
          starts_with_any(name, {"java.", "javax.", "jdk.", "sun.", "com.sun.", "org.apache.xerces."});
      stacks.back().stack.frames.push_back(
          {std::string(name), contains(place, ":") ? std::string(place) : "", !standard});
    } else if (const std::string error = java_exception_in(line); !error.empty()) {
      // A cause is printed after what it led to.
      stacks.push_back({{error}, static_cast<double>(stacks.size())});
    }
  }
  return best_of(std::move(stacks));
}

// `  File "cms.py", line 12, in put`, outermost first. faulthandler has no comma, and the innermost first.
std::optional<Stack> python_trace(const Strings& lines) {
  std::vector<Candidate> stacks;
  bool innermost_last = false;
  for (const std::string_view line : lines) {
    if (line.ends_with("(most recent call last):") || line.ends_with("(most recent call first):")) {
      innermost_last = line.ends_with("last):");
      stacks.push_back({{}, line.starts_with("Thread ") ? 0.0 : 1.0});
    } else if (!stacks.empty() && line.starts_with("  File \"") && contains(line, "\", line ")) {
      const std::string_view file = line.substr(8, line.find("\", line ") - 8);
      const std::string_view number = after_last(line, "\", line ");
      std::vector<Frame>& frames = stacks.back().stack.frames;
      frames.insert(innermost_last ? frames.begin() : frames.end(),
                    {std::string(after_last(line, " in ")),
                     std::string(after_last(file, "/"))
                         .append(":")
                         .append(number.substr(0, number.find_first_of(", "))),
                     !contains(file, "/lib/python") && !file.starts_with("<frozen")});
    } else if (innermost_last && !line.empty() && !line.starts_with(' ')) {
      stacks.back().stack.error = printable(line.substr(0, line.find(':')), 60);
      innermost_last = false;
    }
  }
  return best_of(std::move(stacks));
}

}  // namespace

std::optional<Stack> runtime_trace(std::string_view text) {
  if (contains(text, "goroutine ")) return go_trace(split(text, '\n'));
  if (contains(text, "(most recent call ")) return python_trace(split(text, '\n'));
  if (contains(text, "\tat ")) return java_trace(split(text, '\n'));
  return std::nullopt;
}

}  // namespace cmscheck::fuzz
