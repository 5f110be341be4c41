// A refusal with its conflict report (RFC 4825 section 11).
#pragma once

#include <cmscheck/adapter.hpp>

#include "common/xcap/message.hpp"

namespace cmscheck {

inline Response conflict_response(const Conflict& conflict) {
  return {409, {{"Content-Type", std::string(kErrorType)}}, conflict_report(conflict)};
}

}  // namespace cmscheck
