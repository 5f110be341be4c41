// Reads the reports of AddressSanitizer and its kin, and through traces.hpp those of other runtimes.
#pragma once

#include <map>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "common/support/text.hpp"

namespace cmscheck::fuzz {

struct Frame {
  std::string function;
  std::string place;  // "xml.c:47", if known
  bool own = true;    // not of the system's or the language's libraries
};

struct Stack {
  std::string error{};
  std::vector<Frame> frames{};  // the innermost first
};

// The first stack in the text. Where it has frames of the program's own, the others are left out.
Stack stack_in(std::string_view report);

struct CrashSite {
  std::string error;     // "heap-buffer-overflow"; empty if the text holds no report
  std::string function;  // the innermost of the program's own
  std::string place;     // its file and line, if known
};

CrashSite crash_site(std::string_view report);

// The part of a process's output that is worth keeping with a finding.
std::string report_within(std::string_view output);

// Puts names to the frames of a report. A sanitizer can do so itself, but takes longer over it than a fuzzer
// takes to find the same crash again; this remembers each address. Several threads may call it.
class Symbolizer {
 public:
  // Frames stay as they are if no llvm-symbolizer is installed.
  std::string symbolize(std::string_view report);

 private:
  void look_up(const std::string& module, const Strings& offsets);

  std::mutex mutex_;
  std::map<std::pair<std::string, std::string>, Strings> frames_;  // by module and offset; inlined ones first
};

}  // namespace cmscheck::fuzz
