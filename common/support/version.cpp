#include "common/support/version.hpp"

namespace cmscheck {

std::string_view version() {
  return CMSCHECK_VERSION;
}

}  // namespace cmscheck
