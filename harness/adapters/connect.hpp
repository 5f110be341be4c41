// From the description of a target to an adapter for it.
#pragma once

#include <cmscheck/adapter.hpp>
#include <functional>
#include <memory>

#include "harness/target/target.hpp"

namespace cmscheck {

// Makes the embedded CMS, which this floor does not know.
using Embedded = std::function<std::unique_ptr<Adapter>(const Deployment&, const std::vector<Account>&)>;

// Nothing is started or contacted before the first request. `embedded` serves where no target is given.
std::unique_ptr<Adapter> connect(const Target& target, const Embedded& embedded = {});
// Gives an adapter that is no HTTP client the headers that the configuration adds to each request.
std::unique_ptr<Adapter> with_headers(std::unique_ptr<Adapter> adapter, const Target& target);

}  // namespace cmscheck
