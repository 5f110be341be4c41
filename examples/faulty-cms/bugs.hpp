// The switches of the planted bugs. Each is marked where it sits with "BUG name"; README.md has the table.
#pragma once

#include <functional>
#include <string>

namespace faulty {

enum class Bug {
  // Memory errors and undefined behaviour
  kDepthStack,
  kEscapeOverread,
  kSignedCharIndex,
  kGroupIdBuffer,
  kPhraseBuffer,
  kGroupListRealloc,
  kDurationOverflow,
  kLoneEmergency,
  // Wrong answers
  kSizeWraps,
  kFourthSnr,
  kDistantDuplicate,
  kLastTextChunk,
  kZeroPaddedPriority,
  kCountThrows,
};

// Reads FAULTY_CMS_BUGS and FAULTY_CMS_TRACE. Returns false, with a message, on an unknown name.
bool configure_bugs();

bool enabled(Bug bug);

// As `enabled`, and traces the bug. Stands in the guard that a memory bug lacks, so true means a crash is
// next:
//   if (size > sizeof buffer && !strikes(Bug::kPhraseBuffer)) return {};
bool strikes(Bug bug);

// When tracing, names the logic bugs that change what `answer` returns, by calling it with each one alone.
void trace_wrong_answers(const std::function<std::string()>& answer);

}  // namespace faulty
