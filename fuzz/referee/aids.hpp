// What a campaign tells the referee, beyond the deployment. Without it the referee sees less.
#pragma once

#include <map>
#include <string>

#include "common/support/text.hpp"

namespace cmscheck::fuzz {

// How a document may differ when it is read back, under the `round-trip` reading.
struct Latitude {
  std::map<std::string, std::string, std::less<>> defaults{};
  Strings omissible{};
};

struct Aids {
  std::string listener{};                       // the URL of cmscheck's own listener, with a final slash
  std::map<std::string, Latitude> latitudes{};  // by document type
};

}  // namespace cmscheck::fuzz
