// Keeps one party's requests going through. A refusal comes back only if it is the CMS's answer to the
// request. If it is about the credentials, the token is renewed and the request is sent again.
#pragma once

#include <cmscheck/adapter.hpp>
#include <mutex>
#include <set>
#include <string>

#include "harness/guard/token.hpp"
#include "harness/guard/witness.hpp"

namespace cmscheck {

// All jobs share it.
class Admission {
 public:
  // Both have to outlive it.
  Admission(const Target& target, const Party& party)
      : party_(party), token_(target, party), witnesses_(target, party) {}

  // `line` carries the request, and any others that it takes. Throws Error if the credentials do not work and
  // cannot be made to, and goes on doing so until try_again().
  Reply send(Adapter& line, const Request& request);
  void try_again() { token_.try_again(); }

 private:
  enum class Cause { request, credentials, unknown };

  void note_entry(const Request& request, const Response& response, int serial);
  Cause cause_of(const Response& refusal, const Request& request, Standing standing, bool renewed);
  [[noreturn]] void give_up(const Request& request, const Response& refusal);

  const Party& party_;
  Token token_;
  Witnesses witnesses_;
  // For a server on which no witness can tell.
  std::mutex mutex_;
  std::set<std::size_t> accepted_;  // PUTs that went through
  std::set<std::size_t> upheld_;    // kinds of refusal that a new token got too
};

}  // namespace cmscheck
