// The server's side of bearer tokens, Basic, Digest and API keys, so that the reference can ask for
// credentials.
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <string>
#include <vector>

#include "common/xcap/account.hpp"

namespace cmscheck {

// Answers 401 unless a request carries the credentials of one of the accounts, and 403 if the policy forbids
// it to that account. With no account, all is let through. It keeps one nonce, so it does not stop replays.
std::unique_ptr<Adapter> require_credentials(std::unique_ptr<Adapter> inner, std::vector<Account> accounts);

}  // namespace cmscheck
