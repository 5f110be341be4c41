#include "fuzz/mutator/script.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/error.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/uri.hpp"
#include "fuzz/mutator/references.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::string_view kMagic = "%% requests ";
constexpr std::string_view kOpening = "%% requests 1 ";
constexpr std::string_view kSeparator = "\n%% ";

std::string_view take_until(std::string_view& text, std::string_view mark) {
  const std::string_view taken = text.substr(0, text.find(mark));
  text.remove_prefix(std::min(taken.size() + mark.size(), text.size()));
  return taken;
}

// The type whose namespace comes first in the bytes.
const DocumentType& type_of_document(std::string_view bytes, const Edition& edition) {
  // They all start alike, so one pass does for them all.
  constexpr std::string_view kStart = "urn:";
  for (std::size_t at = 0; (at = bytes.find(kStart, at)) != std::string_view::npos; ++at) {
    for (const DocumentType& type : edition.documents) {
      if (bytes.substr(at).starts_with(type.ns)) return type;
    }
  }
  return edition.documents.front();
}

// However often a server decodes it.
bool may_climb(std::string_view target) {
  std::string text = lower(target);
  while (contains(text, "%25")) text = replace_all(text, "%25", "%");
  return contains(replace_all(text, "%2e", "."), "..");
}

std::optional<Step> parse_step(std::string_view text) {
  static const Strings methods = {"GET", "HEAD", "PUT", "DELETE"};
  static const Strings header_names = {"Content-Type", "If-Match", "If-None-Match", "Accept"};
  std::string_view line = take_until(text, "\n");
  Step step{std::string(take_until(line, " "))};
  step.target = percent_encode(line, "-._~!$&'()*+,;=:@/?%");
  if (!has(methods, step.method) || may_climb(step.target)) return std::nullopt;
  while (!(line = take_until(text, "\n")).empty()) {
    const std::string_view name = take_until(line, ":");
    const std::string_view value = trim(line);
    if (has(header_names, name) && made_of(value, is_ascii) && is_valid_header(name, value))
      step.headers.emplace_back(name, value);
  }
  if (step.method == "PUT") step.body = text;
  confine(step);
  return step;
}

}  // namespace

Script parse_script(std::string_view input, const Edition& edition) {
  if (!input.starts_with(kOpening)) {
    Script script{&type_of_document(input, edition), {{"PUT", "", {}, std::string(input)}}};
    confine(script.steps[0]);
    return script;
  }
  input.remove_prefix(kOpening.size());
  Script script{edition.find(trim(take_until(input, kSeparator)))};
  if (script.type == nullptr) script.type = &type_of_document(input, edition);
  while (!input.empty() && script.steps.size() < kMostSteps) {
    if (auto step = parse_step(take_until(input, kSeparator))) script.steps.push_back(std::move(*step));
  }
  return script;
}

std::string format_script(const Script& script, const Edition& edition) {
  if (script.steps.size() == 1) {
    const Step& only = script.steps[0];
    const bool bare = only.puts_document() && only.headers.empty() && !only.body.starts_with(kMagic);
    if (bare && &type_of_document(only.body, edition) == script.type) return only.body;
  }
  std::string text = std::string(kOpening) + script.type->name;
  for (const Step& step : script.steps) {
    text.append(kSeparator).append(step.method).append(step.target.empty() ? "" : " ").append(step.target);
    for (const auto& [name, value] : step.headers) text += fmt::format("\n{}: {}", name, value);
    if (!step.body.empty()) text.append("\n\n").append(step.body);
  }
  return text;
}

void check_script_format(std::string_view input, const std::string& path) {
  if (!input.starts_with(kMagic)) return;
  input.remove_prefix(kMagic.size());
  const std::string_view format = take_until(input, " ");
  if (made_of(format, is_digit) && format != "1") {
    throw Error(fmt::format("{}: requests in format {} need a later cmscheck; this one reads format 1",
                            printable(path), printable(format, 20)));
  }
}

Request request_for(const Step& step, const DocumentType& type, const Deployment& deployment) {
  return request_for(step, deployment.uri(type), deployment.address(type).mime);
}

Request request_for(const Step& step, const std::string& uri, const std::string& mime) {
  Request request{step.method, step.elsewhere() ? step.target : uri + step.target, step.headers, step.body};
  if (step.method != "PUT" || find_header(step.headers, "Content-Type")) return request;
  const std::string_view path = std::string_view(step.target).substr(0, step.target.find('?'));
  // The last slash may also lie in the value of an attribute test, which a bracket then closes.
  const bool attribute =
      step.on_node() && path.substr(path.rfind('/')).starts_with("/@") && !path.ends_with("%5D");
  request.headers.emplace_back("Content-Type", attribute        ? kAttributeType
                                               : step.on_node() ? kElementType
                                                                : mime);
  return request;
}

}  // namespace cmscheck::fuzz
