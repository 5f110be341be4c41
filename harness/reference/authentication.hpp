// The server's side of bearer tokens and HTTP Digest, so that the reference can ask for credentials.
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <string>

#include "common/xcap/account.hpp"

namespace cmscheck {

// Answers 401 unless a request carries the account's credentials. It keeps one nonce, so it does not stop
// replays.
std::unique_ptr<Adapter> require_credentials(std::unique_ptr<Adapter> inner, Account account);

}  // namespace cmscheck
