// SIGINT, SIGTERM and SIGHUP as a request to wind up, so that results are written and the target is restored.
#pragma once

namespace cmscheck {

// From now on those signals set the flag. A third one ends the process at once.
void defer_interrupts();
bool interrupted();

}  // namespace cmscheck
