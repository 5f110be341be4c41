#include "bugs.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <cstdio>
#include <cstdlib>

#include "text.hpp"

namespace faulty {
namespace {

// In the order of Bug.
constexpr std::array kNames = {
    "depth-stack",        "escape-overread",   "signed-char-index",    "group-id-buffer", "phrase-buffer",
    "group-list-realloc", "duration-overflow", "lone-emergency",       "size-wraps",      "fourth-snr",
    "distant-duplicate",  "last-text-chunk",   "zero-padded-priority", "count-throws"};
constexpr auto kFirstLogicBug = static_cast<size_t>(Bug::kSizeWraps);

std::bitset<kNames.size()> switches;
bool tracing = false;

void trace(size_t bug) {
  if (tracing) std::fprintf(stderr, "faulty-cms: %s\n", kNames[bug]);
}

}  // namespace

bool configure_bugs() {
  tracing = std::getenv("FAULTY_CMS_TRACE") != nullptr;  // NOLINT(concurrency-mt-unsafe): one thread
  const char* list = std::getenv("FAULTY_CMS_BUGS");     // NOLINT(concurrency-mt-unsafe)
  switches.set();
  if (list == nullptr || *list == '\0') return true;
  switches.reset();
  for (const std::string_view name : split(list, ',')) {
    if (name == "none") continue;
    const auto* found = std::find(kNames.begin(), kNames.end(), name);
    if (found == kNames.end()) {
      std::fprintf(stderr, "FAULTY_CMS_BUGS: no bug is named '%s'\n", std::string(name).c_str());
      return false;
    }
    switches.set(found - kNames.begin());
  }
  return true;
}

bool enabled(Bug bug) {
  return switches[static_cast<size_t>(bug)];
}

bool strikes(Bug bug) {
  if (enabled(bug)) trace(static_cast<size_t>(bug));
  return enabled(bug);
}

void trace_wrong_answers(const std::function<std::string()>& answer) {
  if (!tracing) return;
  const auto configured = switches;
  const std::string given = answer();
  switches.reset();
  const std::string right = answer();
  for (size_t bug = kFirstLogicBug; given != right && bug < kNames.size(); ++bug) {
    switches.reset().set(bug);
    if (configured[bug] && answer() != right) trace(bug);
  }
  switches = configured;
}

}  // namespace faulty
