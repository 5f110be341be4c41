#include "harness/run/diagnosis.hpp"

#include <fmt/core.h>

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

std::string refused_start(const Start& start, const Response& response, const Deployment& deployment) {
  return fmt::format("the valid starting document {} got {}; {}", start.name, describe(response),
                     likely_cause(start, response, deployment));
}

}  // namespace cmscheck
