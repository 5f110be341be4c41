// The reference CMS as the commands set it up.
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <vector>

#include "common/xcap/account.hpp"
#include "oracles/deployment.hpp"

namespace cmscheck {

// It asks for the accounts' credentials, and serves the starting document of each type that is read-only.
std::unique_ptr<Adapter> embedded_reference(const Deployment& deployment,
                                            const std::vector<Account>& accounts);

}  // namespace cmscheck
