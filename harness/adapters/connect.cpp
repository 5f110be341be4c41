#include "harness/adapters/connect.hpp"

#include <algorithm>

#include "common/support/error.hpp"
#include "common/support/process.hpp"
#include "harness/adapters/child.hpp"
#include "harness/adapters/http.hpp"

namespace cmscheck {
namespace {

// Gives a child, plugin or the reference the headers that an HTTP request would carry.
class WithHeaders : public Adapter {
 public:
  WithHeaders(std::unique_ptr<Adapter> inner, Target target)
      : inner_(std::move(inner)), target_(std::move(target)) {}

  Reply send(const Request& request) override {
    const Headers extra = target_.access(request.credentials, request.identity).all_headers();
    if (extra.empty()) return inner_->send(request);
    Request whole = request;
    whole.headers.insert(whole.headers.end(), extra.begin(), extra.end());
    return inner_->send(whole);
  }

 private:
  std::unique_ptr<Adapter> inner_;
  Target target_;
};

}  // namespace

std::unique_ptr<Adapter> with_headers(std::unique_ptr<Adapter> adapter, const Target& target) {
  return std::make_unique<WithHeaders>(std::move(adapter), target);
}

std::unique_ptr<Adapter> connect(const Target& target, const Embedded& embedded) {
  if (target.kind == Target::Kind::http) return make_http_adapter(target);
  const auto needs_http = [](const Party* party) {
    return party->certificate || (party->password && !party->password->basic);
  };
  if (target.certificate || std::ranges::any_of(target.parties(), needs_http)) {
    throw Error(
        "Digest and client certificates need an HTTP target; take them out of the configuration, or give "
        "--target");
  }
  if (target.kind == Target::Kind::reference) {
    if (!embedded) throw Error("give --target, --exec or --plugin, or a configuration with a `root`");
    return with_headers(embedded(target.deployment, target.accounts()), target);
  }
  // A plugin runs in a child too, so that its crash is a verdict and not the end of the run.
  const Strings command = target.kind == Target::Kind::exec
                              ? Strings{"/bin/sh", "-c", target.location}
                              : Strings{own_executable(), "serve", "--stdio", "--plugin", target.location};
  const Deployment& deployment = target.deployment;
  return with_headers(
      make_child_adapter(command, {deployment.edition->name, deployment.domain, deployment.xui},
                         target.timeout),
      target);
}

}  // namespace cmscheck
