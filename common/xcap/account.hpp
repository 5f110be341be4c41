// Somebody whom a server lets in. A target's configuration gives these, and the reference asks for them.
#pragma once

#include <string>

namespace cmscheck {

// What is empty is not accepted.
struct Account {
  std::string token;
  std::string user;
  std::string password;
};

}  // namespace cmscheck
