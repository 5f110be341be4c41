#include "fuzz/campaign/reads.hpp"

#include "common/xcap/message.hpp"

namespace cmscheck::fuzz {

Script within_access(Script script, const Deployment& deployment) {
  if (deployment.is_writable(*script.type)) return script;
  std::erase_if(script.steps, [](const Step& step) { return is_write(step.method) && step.target.empty(); });
  for (Step& step : script.steps) {
    if (is_write(step.method)) step = {"GET", step.target, step.headers};
  }
  return script;
}

Deployment as_read(Deployment deployment) {
  for (auto& [name, address] : deployment.addresses) {
    if ((deployment.read_only || address.read_only) && !address.read_path.empty())
      address.path = address.read_path;
  }
  return deployment;
}

}  // namespace cmscheck::fuzz
