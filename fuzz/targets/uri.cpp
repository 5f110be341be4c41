// XCAP URIs and node selectors. The input is a URI after the root.
#include "common/xcap/uri.hpp"

#include <memory>

#include "common/xcap/message.hpp"
#include "fuzz/mutator/selectors.hpp"
#include "fuzz/targets/targets.hpp"
#include "harness/reference/cms.hpp"

namespace cmscheck::fuzz {
namespace {

// A reference CMS that holds one document of each type.
struct Library {
  Deployment deployment;
  std::deque<DocumentMutator> mutators;
  Strings documents;
  ReferenceCms cms;

  explicit Library(const Deployments& deployments)
      : deployment(deployments.back()), mutators(mutators_for(deployments)), cms(deployment) {
    Random random(1);
    for (const DocumentMutator& mutator : mutators) {
      const DocumentType& type = mutator.builder().document();
      const DocumentMutator plain(deployment, type);  // libFuzzer's mutator is not there yet
      std::string& document = documents.emplace_back();
      for (int round = 0; round < 200; ++round) {
        const std::string next = plain.mutate(document, random);
        if (next.size() <= document.size() || next.size() > 3000) continue;
        if (is_success(send(request_for({"PUT", "", {}, next}, type, deployment)).status)) document = next;
      }
    }
  }

  Response send(const Request& request) { return std::get<Response>(cms.send(request)); }
};

Outcome run(std::string_view input, Library& library) {
  const Response response = library.send({"GET", std::string(input)});
  require(response.status < 500, "no URI gets a 5xx");
  const std::optional<XcapUri> uri = parse_uri(input);
  require(uri || response.status == 400, "a URI with a bad escape gets 400");
  if (!uri || uri->node == "") return {};

  const std::string canonical = node_uri(uri->document_uri(), uri->node.value_or(""), uri->query);
  const std::optional<XcapUri> again = parse_uri(canonical);
  // A URI that begins with the separator has no document selector to spell.
  if (uri->document.empty()) return {};
  require(again && again->document == uri->document && again->node == uri->node && again->query == uri->query,
          "a URI written out again has the same parts", canonical);
  const Response same = library.send({"GET", canonical});
  require(same.status == response.status && same.body == response.body,
          "the spelling of a URI does not change the answer", canonical);
  if (media_type(response.headers) == kAttributeType) {
    require(parse_attribute_value(response.body).has_value(), "an attribute comes back as an AttValue",
            response.body);
  }
  return {};
}

std::string mutate(std::string_view input, const Library& library, Random& random) {
  if (random.percent(40)) return mutate_with_engine(std::string(input), random);
  if (random.percent(60)) return mutate_uri(std::string(input), random);
  const std::size_t at = random.below(library.documents.size());
  const DocumentMutator& mutator = library.mutators[at];
  return library.deployment.uri(mutator.builder().document()) +
         make_node_step(mutator, library.documents[at], random).target;
}

}  // namespace

Subject uri_target(const Deployments& deployments) {
  const auto library = std::make_shared<Library>(deployments);
  return {[library](std::string_view input) { return run(input, *library); },
          [library](std::string_view input, Random& random) { return mutate(input, *library, random); }};
}

}  // namespace cmscheck::fuzz
