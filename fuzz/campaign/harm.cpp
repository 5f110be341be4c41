#include "fuzz/campaign/harm.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cmscheck::fuzz {
namespace {

Harm harm_of(Fault::Kind kind) {
  switch (kind) {
    case Fault::Kind::external_fetch: return Harm::access;
    case Fault::Kind::wrong_state: return Harm::data_loss;
    case Fault::Kind::invalid_accepted: return Harm::bad_accepted;
    case Fault::Kind::valid_refused: return Harm::good_refused;
    case Fault::Kind::crash:
    case Fault::Kind::hang:
    case Fault::Kind::leak:
    case Fault::Kind::server_error: break;
  }
  return Harm::crash;
}

// It goes by the signature, which is all that an earlier campaign's finding has kept.
FindingCause family_of(const Finding& finding) {
  const Harm harm = harm_of(finding.fault.kind);
  const Strings words = split(finding.identity.signature, ' ');
  if (!finding.fault.is_verdict() || words.size() < 2) return {finding.id(), finding.identity.title, harm};
  if (words[0] == "verdict") return {"spelling", "the way a document is spelled changes the verdict", harm};
  if (harm == Harm::good_refused)
    return {"valid-refused/" + words[1], "valid documents are refused with " + words[1], harm};
  if (words[1].starts_with("rfc4825/"))
    return {"invalid-accepted/xml", "documents that are not well-formed XML in UTF-8 are accepted", harm};
  if (words[1].starts_with("schema/"))
    return {"invalid-accepted/schema", "documents that break the schema are accepted", harm};
  const std::string clause = finding.fault.requirement.substr(0, finding.fault.requirement.find('/'));
  return {"invalid-accepted/" + clause,
          fmt::format("documents that break rules of clause {} are accepted", clause), harm};
}

}  // namespace

std::vector<FindingCause> causes_of(const std::vector<Finding>& findings) {
  std::vector<FindingCause> causes;
  for (const Finding& finding : findings) {
    const FindingCause family = family_of(finding);
    auto cause = std::ranges::find(causes, family.id, &FindingCause::id);
    if (cause == causes.end()) cause = causes.insert(cause, family);
    cause->harm = std::min(cause->harm, family.harm);
    cause->findings.push_back(&finding);
  }
  for (FindingCause& cause : causes) {
    if (cause.findings.size() == 1) cause.title = cause.findings[0]->identity.title;
  }
  std::ranges::stable_sort(causes, {}, &FindingCause::harm);
  return causes;
}

}  // namespace cmscheck::fuzz
