#include "fuzz/campaign/stack.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <optional>

#include "common/support/error.hpp"
#include "fuzz/campaign/pipe.hpp"
#include "fuzz/campaign/traces.hpp"
#include "fuzz/referee/referee.hpp"

namespace cmscheck::fuzz {
namespace {

// What follows the address in "#3 0x55d1 ...", or nothing for another line.
std::optional<std::string_view> frame_text(std::string_view line) {
  line = trim(line);
  const std::size_t address = line.find(" 0x");
  if (!line.starts_with('#') || address == std::string_view::npos ||
      !made_of(line.substr(1, address - 1), is_digit))
    return std::nullopt;
  const std::size_t end = line.find(' ', address + 1);
  return end == std::string_view::npos ? std::string_view()
                                       : trim(line.substr(end, line.find(" (BuildId") - end));
}

// The module and offset of a frame that has no name yet: "(/lib/cms.so+0x1f2)".
std::optional<std::pair<std::string, std::string>> raw_frame(std::string_view line) {
  const std::string_view text = frame_text(line).value_or("");
  const std::size_t plus = text.rfind("+0x");
  if (!text.starts_with('(') || !text.ends_with(')') || plus == std::string_view::npos) return std::nullopt;
  return std::pair{std::string(text.substr(1, plus - 1)),
                   std::string(text.substr(plus + 1, text.size() - plus - 2))};
}

// The name alone: no return type, arguments or template arguments.
std::string bare_name(std::string_view signature) {
  std::string name;
  int depth = 0;
  for (const char c : replace_all(replace_all(signature, "(anonymous namespace)::", ""), "[abi:cxx11]", "")) {
    if (c == '(' && depth == 0) break;
    if (c == '<') ++depth;
    if (depth == 0) name += c;
    if (c == '>' && depth > 0) --depth;
  }
  return contains(name, "operator") ? name : name.substr(name.rfind(' ') + 1);
}

CrashSite site_of(std::string_view text) {
  if (!text.starts_with("in ")) return {"", std::string(text.substr(text.rfind('/') + 1)), ""};
  const std::size_t space = text.rfind(' ');
  const std::string_view place = space < 3 ? "" : text.substr(space + 1);
  return {"", bare_name(text.substr(3, space < 3 ? std::string_view::npos : space - 3)), std::string(place)};
}

// The sanitizers and the standard libraries are where a bug shows, seldom where it is.
bool is_runtime(const CrashSite& frame) {
  const std::string& name = frame.function;
  const bool reserved = name.starts_with("__") || name.starts_with("std::") ||
                        name.starts_with("operator ") || name.starts_with("fuzzer::") ||
                        name.starts_with("cmscheck::fuzz::own_");
  static const Strings known = split(
      "memcpy memmove memset memcmp memchr bcmp strlen strcpy strncpy strcat strncat strcmp strncmp strchr "
      "strstr strtol strtoll free malloc calloc realloc abort raise printf_common sprintf snprintf vsprintf "
      "vsnprintf sscanf strdup strndup strcasecmp strncasecmp strrchr strnlen atoi StrtolFixAndCheck "
      "MemcmpInterceptorCommon cmscheck::fuzz::require cmscheck::fuzz::on_timer",
      ' ');
  const auto from = [&](std::string_view library) {
    return contains(frame.place, library) || name.starts_with(library);
  };
  return reserved || has(known, name) || from("libc.so") || from("libstdc++") || from("libgcc") ||
         from("libasan") || from("fuzz/interposers/") || from("libubsan") || from("libsanitizer/") ||
         from("/include/c++/") || from("sysdeps/") || from("nptl/");
}

std::optional<std::string_view> rest_of_line(std::string_view report, std::string_view mark) {
  const std::size_t at = report.find(mark);
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view rest = report.substr(at + mark.size());
  return rest.substr(0, rest.find('\n'));
}

// By a broken property of cmscheck's own targets, UndefinedBehaviorSanitizer or another sanitizer.
std::string error_in(std::string_view report) {
  if (const auto line = rest_of_line(report, "ERROR: cmscheck: ")) return printable(*line, 120);
  if (const auto line = rest_of_line(report, "runtime error: ")) {
    // The gist leaves out the name of a type, so the words that introduce it go too.
    const std::size_t end = std::min(
        {line->find(':'), line->find(" of type '"), line->find(" for type '"), line->find(" in type '")});
    return gist_of(line->substr(0, end));
  }
  std::string_view line = rest_of_line(report, "Sanitizer: ").value_or("");
  if (line.starts_with("attempting double-free")) return "double free";
  if (line.starts_with("attempting free")) return "free of what was not allocated";
  if (line.starts_with("requested allocation size")) return "allocation-size-too-big";
  if (line.starts_with("ABRT") && contains(report, "Assertion")) return "failed assertion";
  // Up to where the addresses and sizes begin.
  for (const std::string_view end : {" on ", " at ", " 0x", ":", " ("}) line = line.substr(0, line.find(end));
  return printable(line, 60);
}

Frame frame_of(const CrashSite& site) {
  Strings parts = split(site.place.substr(site.place.rfind('/') + 1), ':');
  const bool has_line = parts.size() > 1;
  parts.resize(2);
  return {site.function, has_line ? join(parts, ":") : "", true};
}

bool is_in_system_library(std::string_view frame) {
  return contains(frame, "(/lib/") || contains(frame, "(/lib64/") || contains(frame, "(/usr/lib") ||
         contains(frame, "<unknown module>");
}

Stack sanitizer_stack(std::string_view report) {
  Stack stack{error_in(report)};
  bool in_stack = false;
  for (const std::string& line : split(report, '\n')) {
    const auto text = frame_text(line);
    if (in_stack && !text) break;  // later stacks say where the memory came from
    in_stack = text.has_value();
    if (!in_stack || is_runtime(site_of(*text))) continue;
    stack.frames.push_back(frame_of(site_of(*text)));
    stack.frames.back().own = !is_in_system_library(*text) && stack.frames.back().function != "_start";
  }
  return stack;
}

}  // namespace

Stack stack_in(std::string_view report) {
  Stack stack = sanitizer_stack(report);
  if (stack.frames.empty()) stack = runtime_trace(report).value_or(stack);
  if (std::ranges::any_of(stack.frames, &Frame::own))
    std::erase_if(stack.frames, [](const Frame& frame) { return !frame.own; });
  return stack;
}

CrashSite crash_site(std::string_view report) {
  const auto [error, frames] = stack_in(report);
  if (frames.empty()) return {error, "", ""};
  if (has({"stack-overflow", "stack overflow", "StackOverflowError", "RecursionError"}, error)) {
    // The stack runs out anywhere. What stays the same is the recursion, so take its first function by name.
    std::string least;
    for (const Frame& frame : frames) {
      if (std::ranges::count(frames, frame.function, &Frame::function) > 2 &&
          (least.empty() || frame.function < least))
        least = frame.function;
    }
    if (!least.empty()) return {error, least, ""};
  }
  return {error, frames[0].function, frames[0].place};
}

std::string report_within(std::string_view output) {
  constexpr std::size_t kLongestReport = 100'000;
  constexpr std::size_t kLastWords = 2000;
  std::size_t start = std::string_view::npos;
  for (const std::string_view mark :
       {"==ERROR: ", "runtime error: ", "terminate called", "Assertion", "panic",
        "fatal error: ", "SIGABRT: ", "Full thread dump", "Exception", "Error\n\tat ", "Traceback (most",
        "Fatal Python error", "\tat ", "    #0 "})
    start = std::min(start, output.find(mark));
  if (start == std::string_view::npos)
    return std::string(output.substr(output.size() - std::min(output.size(), kLastWords)));
  output.remove_prefix(output.rfind('\n', start) + 1);
  return std::string(
      output.substr(0, std::min({output.find("\nShadow bytes"), output.find("\nAddressSanitizer exit stats"),
                                 kLongestReport})));
}

void Symbolizer::look_up(const std::string& module, const Strings& offsets) {
  for (const std::string& offset : offsets) frames_[{module, offset}];
  const char* chosen =
      std::getenv("ASAN_SYMBOLIZER_PATH");  // NOLINT(concurrency-mt-unsafe): nothing sets variables
  Strings programs = {chosen == nullptr ? "llvm-symbolizer" : chosen};
  for (int release = 22; release >= 14; --release)
    programs.push_back(fmt::format("llvm-symbolizer-{}", release));
  std::optional<Pipe> pipe;
  for (std::size_t at = 0; at < programs.size() && !pipe; ++at) {
    Strings command = {programs[at], "--obj=" + module};
    command.insert(command.end(), offsets.begin(), offsets.end());
    try {
      // Without the variable it would ask a server on the network for debug information.
      pipe.emplace(command, Strings{"DEBUGINFOD_URLS="}, Pipe::Listen::output);
    } catch (const Error&) {  // not installed under that name
    }
  }
  // For each offset: pairs of lines, function and place, and then an empty line.
  for (std::size_t at = 0; pipe && at < offsets.size();) {
    const auto function = pipe->next_line(30);
    const auto place = function && !function->empty() ? pipe->next_line(30) : function;
    if (!place) return;
    if (function->empty()) {
      ++at;
    } else if (*function != "??") {
      frames_[{module, offsets[at]}].push_back(
          fmt::format("in {} {}", *function,
                      place->starts_with("??") || place->ends_with(":0:0") ? '(' + module + ')' : *place));
    }
  }
}

std::string Symbolizer::symbolize(std::string_view report) {
  const std::lock_guard lock(mutex_);
  const Strings lines = split(report, '\n');
  std::map<std::string, Strings> unknown;
  for (const std::string& line : lines) {
    if (const auto frame = raw_frame(line); frame && !frames_.contains(*frame))
      add_once(unknown[frame->first], frame->second);
  }
  for (const auto& [module, offsets] : unknown) look_up(module, offsets);

  Strings named;
  for (const std::string& line : lines) {
    const auto frame = raw_frame(line);
    if (!frame || frames_[*frame].empty()) named.push_back(line);
    if (!frame) continue;
    for (const std::string& text : frames_[*frame])
      named.push_back(fmt::format("{} {}", line.substr(0, line.find(' ', line.find("0x"))), text));
  }
  return join(named, "\n");
}

}  // namespace cmscheck::fuzz
