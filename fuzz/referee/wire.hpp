// What `cmscheck fuzz` and a fuzzer that it runs say to each other. Settings go in the environment; events
// come back as lines of standard error, so that they keep their order with a sanitizer's report.
#pragma once

#include <cmscheck/adapter.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "fuzz/referee/aids.hpp"
#include "fuzz/referee/fault.hpp"
#include "oracles/deployment.hpp"

namespace cmscheck::fuzz {

inline constexpr const char* kSettingsVariable = "CMSCHECK_FUZZ_SETTINGS";

// After the stack of a hang, this line leads the addresses at which its innermost frame was seen.
inline constexpr std::string_view kPlacesInLoop = "Places in the loop:\n";

// A fuzzer in a campaign rests this long for each byte on its standard input.
inline constexpr double kRestSeconds = 0.01;

struct Settings {
  enum class Mode {
    alone,     // a plain libFuzzer target, which aborts on a fault
    campaign,  // reports faults and goes on, after a crash too
    trial,     // runs the inputs that come on standard input
    merge,     // as alone, but passes over wrong answers
  };

  Mode mode = Mode::alone;
  std::optional<Deployment> deployment{};  // without one, cmscheck's own targets take every edition
  Strings without{};
  Headers headers{};
  Strings secrets{};
  std::string plugin{};
  double timeout = 10;
  Kinds only{};
  std::string dictionary{};  // a file of the user's words
  Aids aids{};
};

// Whether the input has the start of a secret in it. libFuzzer copies what the target compares into inputs,
// and those are saved, so a fuzzer runs no such input.
bool holds_secret(std::string_view input, const Strings& secrets);

std::string encode_settings(const Settings& settings);
// Throws Error if another release wrote them.
Settings decode_settings(std::string_view text);

// Any bytes as one word, and back.
std::string encode_field(std::string_view bytes);
Strings decode_fields(std::string_view line);

// Its first field is one of:
//   ready
//   progress INPUTS WELL-FORMED SCHEMA-VALID
//   rule ID
//   passed
//   fault INPUT ...        the members of a Fault
//   died INPUT STATUS      a wait status
//   hung INPUT
//   busy MICROSECONDS      after the result of a trial: the processor time that it took
//   error MESSAGE
using Event = Strings;

// With a line break on either side.
std::string encode_event(const Event& event);
// Nothing for any other line.
std::optional<Event> decode_event(std::string_view line);

Event fault_event(std::string_view input, const Fault& fault);
Fault fault_in(const Event& event);

}  // namespace cmscheck::fuzz
