// A long-lived child process as a CMS. If it crashes, hangs or breaks the protocol, that request gets no
// response and the next one starts it again.
#pragma once

#include <cmscheck/adapter.hpp>
#include <cmscheck/reference.hpp>
#include <memory>

#include "common/support/text.hpp"

namespace cmscheck {

// SIGPIPE has to be ignored.
std::unique_ptr<Adapter> make_child_adapter(Strings command, Setup setup, double timeout);

}  // namespace cmscheck
