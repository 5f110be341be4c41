#include "fuzz/targets/targets.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "common/support/error.hpp"

namespace cmscheck::fuzz {

void require(bool holds, std::string_view property, std::string_view evidence) {
  if (holds) return;
  fmt::print(stderr, "ERROR: cmscheck: broken-property: {}\n{}\n", property, printable(evidence, 20'000));
  std::abort();
}

bool is_printable(std::string_view text) {
  return !first_invalid_utf8(text) &&
         std::ranges::none_of(text, [](char c) { return is_ascii(c) && (c < ' ' || c == 0x7F); });
}

std::deque<DocumentMutator> mutators_for(const Deployments& deployments) {
  std::deque<DocumentMutator> mutators;
  for (const DocumentType& type : deployments.back().edition->documents)
    mutators.emplace_back(deployments.back(), type, mutate_with_engine);
  return mutators;
}

const DocumentMutator& mutator_of(const std::deque<DocumentMutator>& mutators, std::string_view bytes) {
  return *std::ranges::min_element(
      mutators, {}, [&](const DocumentMutator& item) { return bytes.find(item.builder().document().ns); });
}

Subject make_subject(std::string_view program, const Settings& settings) {
  Deployments deployments;
  for (const Edition& edition : editions()) deployments.push_back(Deployment{&edition}.with_every_type());
  if (settings.deployment) deployments = {*settings.deployment};

  const std::string_view name = program.substr(program.starts_with("fuzz-") ? 5 : 0);
  if (name == "parser") return parser_target(deployments);
  if (name == "uri") return uri_target(deployments);
  if (name == "requests") return requests_target(deployments);
  if (name == "readers") return readers_target(deployments);
  if (editions().front().find(name) != nullptr) return document_target(deployments, name);
  throw Error(
      fmt::format("{} is no target; name this binary fuzz-parser, fuzz-uri, fuzz-requests, fuzz-readers, or "
                  "fuzz- and a document type",
                  quote(program)));
}

}  // namespace cmscheck::fuzz
