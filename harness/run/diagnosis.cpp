#include "harness/run/diagnosis.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <array>

#include "harness/run/grade.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {
namespace {

std::string likely_cause(const Start& start, const Response& response, const Deployment& deployment) {
  const int status = response.status;
  const Conflict conflict =
      (status == 409 ? read_report(response).conflict : std::nullopt).value_or(Conflict{});
  const std::string phrase = lower(conflict.phrase.value_or(""));
  const std::string key = "`documents: " + start.type->name + "`";
  if (const std::string_view advice = advice_on(status); !advice.empty()) return std::string(advice);
  if (status == 415)
    return fmt::format("the target may use another MIME type than {}; set `mime` under {}", start.mime, key);
  if (contains(phrase, "domain"))
    return fmt::format("the target may not know the domain {}; set `domain` in the configuration",
                       deployment.domain);
  if (contains(phrase, "xui"))
    return fmt::format("the target may not know the user {}; set `xui`, or `path` under {}", deployment.xui,
                       key);
  if (status == 404 || status == 405 || conflict.error == "no-parent" || contains(phrase, "application id")) {
    return fmt::format(
        "the target may have no path {}; check the XCAP root, `xui`, and `auid` and `path` under {}, or give "
        "--without {}",
        start.uri, key, start.type->name);
  }
  if (conflict.error == kSchemaError) {
    return fmt::format(
        "the target may follow another edition than {}; `cmscheck probe` ends by naming the one that fits",
        deployment.edition->name);
  }
  return fmt::format(
      "check the domain ({}), {}the path ({}), the edition ({}) and the credentials", deployment.domain,
      contains(start.text, "Relay-Service-Code") ? fmt::format("the relay-code ({}), ", deployment.relay_code)
                                                 : "",
      start.uri, deployment.edition->name);
}

}  // namespace

bool shows_read_only(const Response& response, bool served) {
  if (response.status != 409)
    return served && (response.status == 403 || response.status == 405 || response.status == 501);
  const auto conflict = read_report(response).conflict;
  if (!served || !conflict || conflict->error != kConstraintFailure) return false;
  // These are words of the clauses' own phrases, which find fault with the document or its URI.
  const std::string phrase = lower(conflict->phrase.value_or(""));
  return std::ranges::none_of(std::array{"domain", "xui", "application id", "invalid", "incorrect", "wrong",
                                         "range", "missing", "semantic", "duplicate", "comply"},
                              [&](const char* word) { return contains(phrase, word); });
}

bool keeps_read_only(const Response& refusal, const std::string& document, const Start& start,
                     const Deployment& deployment) {
  if (!shows_read_only(refusal, true)) return false;
  const std::string words = lower(refusal.body);
  return refusal.status != 409 || contains(words, "generated") || contains(words, "read-only") ||
         contains(words, "read only") ||
         judge(document, *deployment.edition, deployment.context(*start.type)).must_accept();
}

std::string how_to_declare_read_only(const DocumentType& type) {
  return fmt::format(
      "declare it with `documents: {{{}: {{access: read-only}}}}` in the configuration, or let `cmscheck "
      "probe --write-config` do that",
      type.name);
}

std::string refused_start(const Start& start, const Response& response, const Deployment& deployment,
                          bool served) {
  const std::string refusal =
      fmt::format("the valid starting document {} got {}", start.name, describe(response));
  if (!shows_read_only(response, served)) return refusal + "; " + likely_cause(start, response, deployment);
  return fmt::format("{}; the target serves this document and seems to keep it read-only{}. If so, {}",
                     refusal, response.status == 403 ? ", unless other `credentials` may write it" : "",
                     how_to_declare_read_only(*start.type));
}

}  // namespace cmscheck
