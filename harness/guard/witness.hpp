// Whether a party's credentials still work. A refusal cannot tell, since a dead token and a forbidden request
// get the same answer. A witness can: a GET that lets the party in and keeps wrong credentials out.
#pragma once

#include <cmscheck/adapter.hpp>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <utility>

#include "harness/target/target.hpp"

namespace cmscheck {

// 401, 403 or a redirect: the ways in which credentials that do not work show.
bool turns_away(const Response& response);

enum class Standing {
  let_in,
  shut_out,
  unchecked,   // the server asks nobody for credentials to read, so no GET can tell
  unanswered,  // the server is down or busy
};

// Several threads may use it.
class Witnesses {
 public:
  // Both have to outlive it.
  Witnesses(const Target& target, const Party& party) : target_(target), party_(party) {}

  // The party was served there, so it may do where none of the configured documents does.
  void suggest(const std::string& uri);
  // Once a witness is known, and while the credentials work, this takes one request.
  Standing ask(Adapter& line);

 private:
  Strings candidates() const;
  std::optional<bool> keeps_others_out(Adapter& line, const std::string& uri, int status);

  const Target& target_;
  const Party& party_;
  mutable std::mutex mutex_;
  std::string witness_;
  std::string suggestion_;
  // By the party's status too, since a server may say that a document is missing before it looks at a token.
  std::map<std::pair<std::string, int>, bool> guarded_;
};

}  // namespace cmscheck
