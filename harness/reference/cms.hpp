// The reference CMS: a test double that keeps its documents in memory and answers as the oracle and RFC 4825
// say.
#pragma once

#include <cmscheck/adapter.hpp>
#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <variant>

#include "common/xcap/account.hpp"
#include "common/xcap/uri.hpp"
#include "harness/reference/nodes.hpp"
#include "oracles/deployment.hpp"

namespace cmscheck {

// Several threads may call it.
class ReferenceCms : public Adapter {
 public:
  using Judge =
      std::function<Verdict(std::string_view bytes, const Edition& edition, const Context& context)>;

  // It serves every document type, also those that the deployment leaves off.
  explicit ReferenceCms(const Deployment& deployment = {}, Judge judge_with = judge);

  Reply send(const Request& request) override;

  // Before the first request: gives one more user a tree, and has a document in place where clients read it.
  void add_user(const std::string& xui) { users_.push_back(xui); }
  void provide(const DocumentType& type, std::string bytes);

 private:
  struct Stored {
    std::string bytes;
    std::string etag;
  };
  struct Usage {
    const DocumentType* type;
    Address address;
    Strings selector;
    Strings read_selector;
  };
  // A request with its URI taken apart.
  struct Call {
    const Request& request;
    XcapUri uri;
    const Usage* usage = nullptr;  // null for xcap-caps
    std::optional<Selector> selector{};
  };

  std::optional<Response> route(Call& call) const;
  const Usage* usage_meant(const Call& call) const;
  static Response read(const Call& call, const Stored* stored, std::string_view mime);
  Response write(const Call& call, const Stored* stored);
  NodeWrite put(const Call& call, const Stored* stored) const;
  std::vector<Neighbour> documents_of(std::string_view type, std::string_view xui) const;
  std::optional<Response> refusal_of(const Call& call, std::string_view document) const;

  Deployment deployment_;
  Judge judge_;
  std::vector<Usage> usages_;
  Strings users_;  // beside the one in whose tree a usage has its document
  Stored capabilities_;
  std::mutex mutex_;
  std::map<Strings, Stored> documents_;
  std::size_t stored_bytes_ = 0;
  std::size_t revision_ = 0;
};

// Gives the accounts their trees, and asks for their credentials.
std::unique_ptr<Adapter> guard_reference(std::unique_ptr<ReferenceCms> cms,
                                         const std::vector<Account>& accounts);
// The same with a new, empty reference.
std::unique_ptr<Adapter> deploy_reference(const Deployment& deployment, const std::vector<Account>& accounts);

}  // namespace cmscheck
