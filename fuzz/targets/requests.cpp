// Sequences of document and node requests to the reference CMS. It also tests the referee, which may find no
// fault.
#include "fuzz/mutator/requests.hpp"

#include <memory>

#include "common/xcap/message.hpp"
#include "fuzz/referee/referee.hpp"
#include "fuzz/targets/targets.hpp"
#include "harness/reference/cms.hpp"
#include "oracles/schema.hpp"

namespace cmscheck::fuzz {
namespace {

// Looks at the document before and after every request.
class WatchedCms : public Adapter {
 public:
  WatchedCms(const Deployment& deployment, const DocumentType& type)
      : deployment_(deployment), type_(type), cms_(deployment) {}

  Reply send(const Request& request) override {
    const Response before = get(deployment_.uri(type_));
    Response response = std::get<Response>(cms_.send(request));
    const Response after = get(deployment_.uri(type_));
    const bool changed = before.body != after.body || before.headers != after.headers;
    const bool wrote = is_write(request.method) && is_success(response.status);
    require(wrote || !changed, "a refusal or a read changes nothing", after.body);
    if (response.status == 409 && request.method != "HEAD") {
      require(embedded_schema("ietf/xcap-error.xsd").parse(response.body).valid(),
              "a 409 has a valid conflict report", response.body);
    }
    if (wrote) {
      // RFC 4825 sections 8.2.3 and 8.4.
      require(get(request.uri).status == (request.method == "PUT" ? 200 : 404),
              "a GET finds what was put, and not what was deleted", after.body);
    }
    if (changed && after.status == 200) {
      require(judge(after.body, *deployment_.edition, deployment_.context(type_)).violations.empty(),
              "a stored document is valid", after.body);
      require(find_header(before.headers, "ETag") != find_header(after.headers, "ETag"),
              "a write changes the entity tag");
    }
    return response;
  }

 private:
  Response get(const std::string& uri) { return std::get<Response>(cms_.send({"GET", uri})); }

  const Deployment& deployment_;
  const DocumentType& type_;
  ReferenceCms cms_;
};

}  // namespace

Subject requests_target(const Deployments& deployments) {
  const auto mutators = std::make_shared<std::deque<RequestMutator>>();
  for (const Deployment& deployment : deployments)
    mutators->emplace_back(deployment, Strings{}, mutate_with_engine);
  const auto run = [deployments](std::string_view input) {
    const Deployment& deployment = deployments[hash_of(input) % deployments.size()];
    const Script script = parse_script(input, *deployment.edition);
    WatchedCms cms(deployment, *script.type);
    return referee(cms, script, deployment, {}, Store::disposable);
  };
  return {run,
          [mutators](std::string_view input, Random& random) {
            return random.pick(*mutators).mutate(input, random);
          },
          [mutators](std::string_view input, std::string_view donor, Random& random) {
            return random.pick(*mutators).cross(input, donor, random);
          }};
}

}  // namespace cmscheck::fuzz
