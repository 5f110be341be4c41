#include "harness/tables/outcome.hpp"

#include <fmt/core.h>

#include "common/support/yaml.hpp"
#include "common/xcap/message.hpp"

namespace cmscheck {
namespace {

using Kind = Outcome::Kind;

Strings texts(const Yaml* list, const Expander& expand) {
  Strings all;
  if (list == nullptr) return all;
  for (const Yaml& item : list->items()) all.push_back(expand(item));
  return all;
}

Outcome read_word(const Yaml& word) {
  const std::string& name =
      word.one_of("outcome", {"accept", "open", "refusal", "schema-error", "denied", "valid-document"});
  if (name == "denied") return {Kind::denied};
  if (name == "valid-document") return {Kind::valid_document};
  if (name == "schema-error") return {.kind = Kind::error, .errors = {std::string(kSchemaError)}};
  return {name == "accept" ? Kind::accept : name == "open" ? Kind::open : Kind::refusal};
}

Outcome read_refuse(const Yaml& node, const Expander& expand, const Strings& known_phrases) {
  node.allow_only({"refuse", "naming"});
  Outcome outcome{Kind::refuse, texts(node.find("refuse"), expand), texts(node.find("naming"), expand)};
  if (outcome.phrases.empty()) node.fail("`refuse` takes a phrase, a list of them, or `any`");
  if (has(outcome.phrases, "any")) outcome.phrases.clear();
  for (const std::string& phrase : outcome.phrases) {
    for (const std::string& other : known_phrases) {
      if (other.starts_with(phrase) && !has(outcome.phrases, other)) add_once(outcome.other_phrases, other);
    }
  }
  return outcome;
}

Outcome read_error(const Yaml& node) {
  static const Strings elements = {
      "schema-validation-error", "not-xml-frag",       "no-parent",       "cannot-insert",
      "not-xml-att-value",       "uniqueness-failure", "not-well-formed", "constraint-failure",
      "cannot-delete",           "not-utf-8",          "extension"};
  node.allow_only({"error"});
  Outcome outcome{Kind::error};
  for (const Yaml& name : node.at("error").items())
    outcome.errors.push_back(name.one_of("XCAP error", elements));
  if (outcome.errors.empty()) node.fail("`error` takes the name of an XCAP error element");
  return outcome;
}

Outcome read_status(const Yaml& node, const Expander& expand) {
  node.allow_only({"status", "refuse", "error", "type", "etag", "header", "body", "xml", "attribute",
                   "contains", "lacks", "valid"});
  Outcome outcome{Kind::status};
  for (const Yaml& status : node.at("status").items())
    outcome.statuses.push_back(status.whole_number(200, 599));
  if (outcome.statuses.empty()) node.fail("`status` takes a status code");
  ResponseChecks& checks = outcome.checks;
  if (const Yaml* type = node.find("type")) checks.type = lower(expand(*type));
  if (const Yaml* etag = node.find("etag"))
    checks.etag = etag->one_of("ETag check", {"present", "same", "changed"});
  if (const Yaml* headers = node.find("header")) {
    for (const Yaml& header : headers->members()) checks.headers.emplace_back(header.key(), expand(header));
  }
  if (const Yaml* body = node.find("body")) checks.body = expand(*body);
  if (const Yaml* xml = node.find("xml")) checks.xml = expand(*xml);
  if (const Yaml* attribute = node.find("attribute")) checks.attribute = expand(*attribute);
  checks.contains = texts(node.find("contains"), expand);
  checks.lacks = texts(node.find("lacks"), expand);
  if (const Yaml* valid = node.find("valid"))
    checks.valid = valid->one_of("schema", {"xcap-caps", "xcap-error", "xml"});
  return outcome;
}

Strings wrapped(const Strings& items, std::string_view before, std::string_view after) {
  Strings all;
  for (const std::string& item : items)
    all.push_back(fmt::format("{}{}{}", before, printable(item, 100), after));
  return all;
}

std::string describe_checks(const ResponseChecks& checks) {
  Strings parts;
  if (!checks.type.empty()) parts.push_back("Content-Type " + checks.type);
  if (!checks.etag.empty())
    parts.emplace_back(checks.etag == "present" ? "an ETag"
                       : checks.etag == "same"  ? "the same ETag"
                                                : "a new ETag");
  for (const auto& [name, text] : checks.headers)
    parts.push_back(text.empty() ? name : fmt::format("{} in {}", quote(text), name));
  if (checks.body) parts.push_back(checks.body->empty() ? "no body" : "the body " + quote(*checks.body));
  if (!checks.xml.empty()) parts.push_back("the element " + printable(collapse(checks.xml), 200));
  if (checks.attribute) parts.push_back("the attribute value " + quote(*checks.attribute));
  for (const std::string& text : checks.contains) parts.push_back(quote(text) + " in the body");
  for (const std::string& text : checks.lacks) parts.push_back("no " + quote(text) + " in the body");
  if (!checks.valid.empty())
    parts.push_back(checks.valid == "xml" ? "well-formed XML"
                                          : fmt::format("a valid {} document", checks.valid));
  return parts.empty() ? "" : " with " + join(parts, ", ");
}

std::string describe_one(const Outcome& outcome) {
  switch (outcome.kind) {
    case Kind::accept: return "2xx";
    case Kind::open: return "any 2xx or 4xx (the text does not decide)";
    case Kind::denied: return "a refusal, without the document being shown or changed";
    case Kind::valid_document: return "200 with a valid document";
    case Kind::refusal: return "409";
    case Kind::error: return "409 " + alternatives(wrapped(outcome.errors, "<", ">"));
    case Kind::refuse:
      return fmt::format("409 <constraint-failure>{}{}{}", outcome.phrases.empty() ? "" : " ",
                         alternatives(wrapped(outcome.phrases, "\"", "\"")),
                         outcome.naming.empty() ? "" : " and the element at fault");
    case Kind::status: break;
  }
  Strings statuses;
  for (const int status : outcome.statuses) statuses.push_back(std::to_string(status));
  return alternatives(statuses) + describe_checks(outcome.checks);
}

}  // namespace

bool Outcome::is_success() const {
  return kind == Kind::accept || kind == Kind::valid_document ||
         (kind == Kind::status && cmscheck::is_success(statuses[0]));
}

std::vector<Outcome> read_outcomes(const Yaml& list, const Expander& expand, const Strings& known_phrases) {
  std::vector<Outcome> outcomes;
  for (const Yaml& node : list.items()) {
    outcomes.push_back(node.is_scalar()                 ? read_word(node)
                       : node.find("refuse") != nullptr ? read_refuse(node, expand, known_phrases)
                       : node.find("error") != nullptr  ? read_error(node)
                                                        : read_status(node, expand));
  }
  return outcomes;
}

std::string describe(const std::vector<Outcome>& outcomes) {
  Strings parts;
  for (const Outcome& outcome : outcomes) parts.push_back(describe_one(outcome));
  return join(parts, ", or ");
}

std::string describe(const std::vector<Outcome>& expect, const std::vector<Outcome>& warn) {
  return warn.empty() ? describe(expect)
                      : fmt::format("{} (a warning for {})", describe(expect), describe(warn));
}

}  // namespace cmscheck
