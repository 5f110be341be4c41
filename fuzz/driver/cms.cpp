// A vendor's CMS as the subject: a plugin that is loaded, or the same interface linked into the binary.
#include <memory>

#include "common/support/error.hpp"
#include "fuzz/driver/subject.hpp"
#include "fuzz/mutator/requests.hpp"
#include "fuzz/referee/referee.hpp"
#include "harness/adapters/plugin.hpp"

#pragma weak cmscheck_plugin_v1

namespace cmscheck::fuzz {
namespace {

const cmscheck_plugin& find_plugin(const Settings& settings) {
  if (!settings.plugin.empty()) return load_plugin(settings.plugin);
  if (cmscheck_plugin_v1 == nullptr)
    throw Error(
        "no cmscheck_plugin_v1 is linked into this fuzzer; run it through `cmscheck fuzz --plugin LIBRARY`");
  return *cmscheck_plugin_v1();
}

// A new instance for each input, so that a finding does not depend on the inputs before it.
class FreshCms : public Adapter {
 public:
  FreshCms(const cmscheck_plugin& plugin, const Deployment& deployment, const Headers& headers)
      : cms_(make_plugin_adapter(plugin, {deployment.edition->name, deployment.domain, deployment.xui})),
        headers_(headers) {}

  Reply send(const Request& request) override {
    if (headers_.empty()) return cms_->send(request);
    Request whole = request;
    whole.headers.insert(whole.headers.end(), headers_.begin(), headers_.end());
    return cms_->send(whole);
  }

 private:
  std::unique_ptr<Adapter> cms_;
  const Headers& headers_;
};

}  // namespace

Subject make_subject(std::string_view /*program*/, const Settings& settings) {
  const Deployment deployment = settings.deployment.value_or(Deployment{});
  const auto mutator = std::make_shared<RequestMutator>(deployment, settings.without, mutate_with_engine);
  const auto run = [&plugin = find_plugin(settings), deployment, settings](std::string_view input) {
    if (holds_secret(input, settings.secrets)) return Outcome{};
    FreshCms cms(plugin, deployment, settings.headers);
    return referee(cms, parse_script(input, *deployment.edition), deployment, settings.without,
                   Store::disposable, settings.only);
  };
  return {run, [mutator](std::string_view input, Random& random) { return mutator->mutate(input, random); },
          [mutator](std::string_view input, std::string_view donor, Random& random) {
            return mutator->cross(input, donor, random);
          }};
}

}  // namespace cmscheck::fuzz
