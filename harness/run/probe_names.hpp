// The probe's guesses: where servers are known to keep documents, and who the credentials may stand for.
#pragma once

#include <string>
#include <vector>

#include "harness/target/target.hpp"

namespace cmscheck {

struct Guess {
  std::string value;
  std::string source;    // as a sentence
  bool claimed = false;  // by a token, which is surer than a login name
};

// Some servers make a document for any UE, and put its name in as the instance ID.
inline constexpr std::string_view kAnyUe = "users/<xui>/urn:uuid:6d2f81c4-5b7e-4a19-9c03-e8a47f1b52d6";

// Paths after the AUID, likeliest first. `folders` are what an organisation's folder may be called.
Strings candidate_paths(const DocumentType& type, const Strings& folders);

// Those of the AUIDs that spell the type's name in some way.
Strings auids_for(const DocumentType& type, const Strings& auids);

// The users that a party's credentials name. A token that has yet to be fetched names none.
std::vector<Guess> named_users(const Target& target, const std::string& identity, const std::string& domain);

// The host of a SIP URI; empty if it has none.
std::string domain_of_user(const std::string& xui);

// Whether a configuration can hold it.
bool is_domain_name(const std::string& text);

}  // namespace cmscheck
