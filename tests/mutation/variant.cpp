#include "tests/mutation/variant.hpp"

#include "harness/adapters/overlapping.hpp"
#include "harness/reference/cms.hpp"

namespace cmscheck {
namespace {

Edition changed(Edition edition, const Variant& variant) {
  if (variant.change_rules) variant.change_rules(edition);
  return edition;
}

Deployment deployment_of(const Edition& edition, bool read_only) {
  Deployment deployment{.edition = &edition};
  for (const DocumentType& type : edition.documents) deployment.addresses[type.name].read_only = read_only;
  return deployment.with_every_type();
}

class VariantCms : public Overlapping {
 public:
  VariantCms(Variant variant, const Edition& edition)
      : variant_(std::move(variant)),
        edition_(changed(edition, variant_)),
        inner_{
            [this](const Request& request) { return std::get<Response>(cms_->send(with_token(request))); }} {
    const Deployment deployment = deployment_of(edition_, variant_.read_only);
    auto cms = std::make_unique<ReferenceCms>(
        deployment, [this](std::string_view bytes, const Edition& rules, const Context& context) {
          Verdict verdict = inner_.last = judge(bytes, rules, context);
          if (variant_.change_verdict && concerns(*context.document)) variant_.change_verdict(verdict);
          return verdict;
        });
    for (const DocumentType& type : edition_.documents) {
      const Start& start = suite_for(edition, false).starts.at(type.name);
      cms->provide(type, variant_.serves && concerns(type) ? variant_.serves(start) : start.text);
    }
    cms_ = guard_reference(std::move(cms), {{.token = "of-"},
                                            {"user", deployment.xui, "of-user"},
                                            {"other-user", deployment.other_xui, "of-other-user"},
                                            {"unscoped", deployment.xui, "of-unscoped"}});
  }

  Reply send(const Request& request) override {
    inner_.last = {};
    return variant_.handle ? variant_.handle(request, inner_) : inner_.send(request);
  }

  std::optional<std::vector<Reply>> send_at_once(const std::vector<Request>& writes) override {
    if (variant_.handle_at_once) return variant_.handle_at_once(writes, inner_);
    std::vector<Reply> replies(writes.size());
    for (std::size_t at = writes.size(); at-- > 0;) replies[at] = send(writes[at]);
    return replies;
  }

 private:
  bool concerns(const DocumentType& type) const {
    return variant_.document.empty() || variant_.document == type.name;
  }

  static Request with_token(Request request) {
    if (request.credentials == Credentials::none) return request;
    request.headers.emplace_back("Authorization", request.credentials == Credentials::wrong
                                                      ? "Bearer wrong"
                                                      : "Bearer of-" + request.identity);
    return request;
  }

  Variant variant_;
  Edition edition_;
  std::unique_ptr<Adapter> cms_;
  Inner inner_;
};

}  // namespace

const Suite& suite_for(const Edition& edition, bool read_only) {
  static std::mutex mutex;
  static std::map<std::pair<std::string, bool>, Suite> suites;
  const std::lock_guard lock(mutex);
  const std::pair key(edition.name, read_only);
  if (!suites.contains(key)) {
    suites.emplace(key, load_suite(deployment_of(edition, read_only),
                                   {.credentials = true, .identities = {"user", "other-user", "unscoped"}}));
  }
  return suites.at(key);
}

std::unique_ptr<Adapter> build(const Variant& variant, const Edition& edition) {
  return std::make_unique<VariantCms>(variant, edition);
}

Variant changing_responses(std::string name, ResponseChange change) {
  return {.name = std::move(name),
          .handle = [change = std::move(change)](const Request& request, Inner& inner) {
            Response response = inner.send(request);
            change(request, response, inner.last);
            return response;
          }};
}

Variant changing_requests(std::string name, std::function<void(Request&)> change) {
  return {.name = std::move(name), .handle = [change = std::move(change)](Request request, Inner& inner) {
            change(request);
            return inner.send(request);
          }};
}

bool on_node(const Request& request) {
  return contains(request.uri, "/~~/");
}

void drop_header(Headers& headers, std::string_view name) {
  std::erase_if(headers, [&](const auto& header) { return equal_ignoring_case(header.first, name); });
}

}  // namespace cmscheck
