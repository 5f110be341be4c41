// Somebody whom a server lets in. A target's configuration gives these, and the reference asks for them.
#pragma once

#include <string>

namespace cmscheck {

// It shows a token, or a user and password, or a key in a header of its own. What is empty is not accepted.
struct Account {
  std::string identity{};  // its name under `identities`; empty for the administrator
  std::string xui{};       // of an ordinary user
  std::string token{};
  std::string user{};
  std::string password{};
  bool basic = false;  // the password comes by Basic, not by Digest
  std::string key_header{};
  std::string key{};
};

}  // namespace cmscheck
