// Suites for a target on which only one document type can be written, and so hosts the protocol cases.
#pragma once

#include <string>
#include <vector>

#include "harness/tables/selection.hpp"

namespace cmscheck {

inline Strings types_but(const Edition& edition, const std::string& host) {
  Strings others = edition.document_names();
  std::erase(others, host);
  return others;
}

inline Deployment deployment_with(const Edition& edition, const std::string& host) {
  Deployment deployment{.edition = &edition};
  deployment.turn_on(host);
  return deployment;
}

// The other types have `access: read-only`.
inline Suite suite_on(const Edition& edition, const std::string& host) {
  Deployment deployment = deployment_with(edition, host);
  for (const std::string& other : types_but(edition, host)) deployment.addresses[other].read_only = true;
  return load_suite(deployment);
}

// The RFC 4825 cases that store a document and are not skipped.
inline std::vector<const Case*> protocol_cases(const Suite& suite, const Selection& selection = {}) {
  std::vector<const Case*> cases;
  for (const Case& item : suite.cases) {
    if (item.requirement->clause == "rfc4825" && item.given != Case::Given::anything &&
        item.given != Case::Given::served && reason_to_skip(item, selection).empty())
      cases.push_back(&item);
  }
  return cases;
}

}  // namespace cmscheck
