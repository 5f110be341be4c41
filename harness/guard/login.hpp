// Logging in at an OpenID provider: the authorization code grant with PKCE (TS 33.180 B.4.2, RFC 7636).
#pragma once

#include <functional>
#include <string>

#include "harness/target/target.hpp"

namespace cmscheck {

// Tells the user the address to open, waits for the provider's redirect to arrive on loopback or to be pasted
// on standard input, and stores the party's refresh token. Throws Error.
void log_in(const Target& target, const Party& party, double seconds,
            const std::function<void(const std::string&)>& tell);

}  // namespace cmscheck
