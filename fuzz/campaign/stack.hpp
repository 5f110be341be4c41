// Reads the reports of AddressSanitizer and its kin.
#pragma once

#include <map>
#include <mutex>
#include <string>
#include <string_view>

#include "common/support/text.hpp"

namespace cmscheck::fuzz {

struct CrashSite {
  std::string error;     // "heap-buffer-overflow"; empty if the text holds no report
  std::string function;  // the innermost of the program's own
  std::string place;     // its file and line, if known
};

CrashSite crash_site(std::string_view report);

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
