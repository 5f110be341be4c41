// A way to a CMS on which several requests can be under way together.
#pragma once

#include <cmscheck/adapter.hpp>
#include <optional>
#include <vector>

namespace cmscheck {

class Overlapping : public Adapter {
 public:
  // Sends writes to one document at the same moment, each exactly once, and returns their replies in the same
  // order. Nothing, and nothing is written, if they cannot overlap on this target.
  virtual std::optional<std::vector<Reply>> send_at_once(const std::vector<Request>& writes) = 0;
};

}  // namespace cmscheck
