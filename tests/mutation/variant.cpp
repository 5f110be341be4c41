#include "tests/mutation/variant.hpp"

#include "harness/reference/cms.hpp"

namespace cmscheck {
namespace {

Edition changed(Edition edition, const Variant& variant) {
  if (variant.change_rules) variant.change_rules(edition);
  return edition;
}

class VariantCms : public Adapter {
 public:
  VariantCms(Variant variant, const Edition& edition)
      : variant_(std::move(variant)),
        edition_(changed(edition, variant_)),
        cms_({.edition = &edition_},
             [this](std::string_view bytes, const Edition& rules, const Context& context) {
               Verdict verdict = inner_.last = judge(bytes, rules, context);
               const bool concerned =
                   variant_.document.empty() || variant_.document == context.document->name;
               if (variant_.change_verdict && concerned) variant_.change_verdict(verdict);
               return verdict;
             }),
        inner_{[this](const Request& request) { return std::get<Response>(cms_.send(request)); }} {}

  Reply send(const Request& request) override {
    inner_.last = {};
    return variant_.handle ? variant_.handle(request, inner_) : inner_.send(request);
  }

 private:
  Variant variant_;
  Edition edition_;
  ReferenceCms cms_;
  Inner inner_;
};

}  // namespace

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

void drop_header(Headers& headers, std::string_view name) {
  std::erase_if(headers, [&](const auto& header) { return header.first == name; });
}

}  // namespace cmscheck
