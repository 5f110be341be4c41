// Who may do what on the reference: the default of RFC 4825 section 5.7.
#pragma once

#include <cmscheck/adapter.hpp>

#include "common/xcap/account.hpp"

namespace cmscheck {

// The administrator may do anything. An ordinary user reads the global tree, and reads and writes their own.
bool is_allowed(const Account& account, const Request& request);

}  // namespace cmscheck
