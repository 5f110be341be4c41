// Tells findings apart. A crash goes by its stack, and a wrong answer by its rule and answer.
//
// One flaw in a server's parser, say that a comment cuts a value short, gets every rule wrong. So each way of
// spelling is first taken out of the input in turn; if the wrong answer goes with it, that is the finding.
#pragma once

#include <string>

#include "fuzz/campaign/shrink.hpp"
#include "fuzz/referee/fault.hpp"

namespace cmscheck::fuzz {

struct Identity {
  std::string signature;  // the same for the same finding, in any campaign
  std::string title;
};

// By what the fault itself says.
Identity identify(const Fault& fault);

// Of a hang whose loop is in that function.
Identity hang_in(const std::string& function);
// Whether the signatures are of crashes on adjacent lines. A buffer that is too small is overrun by a copy,
// or only by the terminator that the next line writes.
bool are_neighbours(std::string_view first, std::string_view second);
// Whether the target fell silent and left nothing to go by but the input.
bool lacks_stack(const Fault& fault);

// By experiment. The shrinker's test has to keep `fault` at that of its best input, which gets plainer on the
// way.
Identity identify(Shrinker& shrinker, const Fault& fault);

// Which of those spellings the input seems to have. Inputs that differ in this may differ in their cause.
std::string spellings_in(const std::string& input);

}  // namespace cmscheck::fuzz
