#include "harness/reference/policy.hpp"

#include "common/xcap/message.hpp"
#include "common/xcap/uri.hpp"

namespace cmscheck {

bool is_allowed(const Account& account, const Request& request) {
  if (account.identity.empty()) return true;
  const auto uri = parse_uri(request.uri);
  if (!uri || account.identity == "unscoped") return false;
  const auto owner = uri->xui();
  return owner ? *owner == account.xui : !is_write(request.method);
}

}  // namespace cmscheck
