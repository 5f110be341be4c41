#include "cli/embedded.hpp"

#include <optional>

#include "harness/reference/authentication.hpp"
#include "harness/reference/cms.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

std::unique_ptr<Adapter> embedded_reference(const Deployment& deployment,
                                            const std::vector<Account>& accounts) {
  auto cms = std::make_unique<ReferenceCms>(deployment);
  std::optional<Suite> suite;
  for (const DocumentType& type : deployment.edition->documents) {
    if (deployment.is_writable(type)) continue;
    if (!suite) suite.emplace(load_suite(deployment, {.tables = false}));
    cms->provide(type, suite->starts.at(type.name).text);
  }
  return guard_reference(std::move(cms), accounts);
}

}  // namespace cmscheck
