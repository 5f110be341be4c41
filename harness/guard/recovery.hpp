// Putting a whole backup back: at the end of a command, or by `cmscheck restore` after one has died.
#pragma once

#include <functional>
#include <string>

#include "harness/guard/put_back.hpp"

namespace cmscheck {

// Returns what it could not put back, each with the cause. `history_of` takes the number of an entry.
Strings put_all_back(Adapter& wire, const Target& target, Ledger& ledger, const Tenancy& tenancy,
                     const std::function<History(std::size_t)>& history_of);

// With `again`, also what has been put back before or has been changed since the run.
Strings recover(Adapter& wire, const Target& target, Ledger& ledger, bool again);
// Leaves the server as it is, and frees the folder and the target. Returns the paths of the originals, which
// are kept.
Strings give_up(Ledger& ledger);

}  // namespace cmscheck
