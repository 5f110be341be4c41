#pragma once

#include <stdexcept>

namespace cmscheck {

// The job cannot be done, for a cause that the message names and the user can mend. Exit status 2.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace cmscheck
