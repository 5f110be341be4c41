#include "tests/parsers/comparison.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "common/xcap/tree.hpp"
#include "fuzz/referee/referee.hpp"
#include "harness/reference/nodes.hpp"
#include "oracles/disputes.hpp"
#include "oracles/oracle.hpp"
#include "tests/parsers/peers.hpp"

namespace cmscheck {
namespace {

constexpr std::size_t kMostExamples = 400;

// A parser took what the oracle refuses.
struct Lapse {
  std::string_view parser;
  std::string_view bytes;
  const Violation& violation;

  bool says(std::string_view words) const { return contains(violation.message, words); }
  bool holds(std::string_view part) const { return contains(bytes, part); }
};

bool has_colon_in_doctype_name(std::string_view bytes) {
  const std::string_view rest = bytes.substr(std::min(bytes.find("<!DOCTYPE"), bytes.size()));
  return contains(rest.substr(0, rest.find_first_of("[>\"'")), ":");
}

// Names the parser's fault if the W3C's text plainly sides with the oracle, which then keeps its verdict.
const char* known_fault(const Lapse& lapse) {
  if (lapse.says("version of XML") || lapse.says("unsupported XML version")) {
    if (lapse.parser == "Expat") return "Expat takes any version number (XML 1.0, production 26)";
    if (lapse.says("\"1.\"")) return "libxml2 takes the version 1. (XML 1.0, production 26)";
  }
  if (lapse.parser != "libxml2") return nullptr;
  if (contains(lapse.bytes, std::string_view("\0", 1)))
    return "libxml2 takes a zero byte after the root for the end (XML 1.0, production 2)";
  if (lapse.says("'xmlns:xml' is already specified"))
    return "libxml2 takes xmlns:xml twice (XML 1.0, Unique Att Spec)";
  if (lapse.says("whitespace expected") && (lapse.holds("standalone") || lapse.holds("<!DOCTYPE")))
    return "libxml2 needs no space before standalone or after DOCTYPE (XML 1.0, productions 28 and 32)";
  if (lapse.says("']]>' sequence") && lapse.holds("<!ENTITY"))
    return "libxml2 takes ]]> in the text of an entity (XML 1.0, section 4.3.2)";
  if (has_colon_in_doctype_name(lapse.bytes))
    return "libxml2 takes a DOCTYPE whose name is no qualified name (Namespaces in XML, section 5)";
  if (lapse.says("is not allowed for content model") && lapse.says("|anyExt?|)"))
    return "libxml2 takes a second option of a choice after a repeatable wildcard (XML Schema, section "
           "3.8.4)";
  return nullptr;
}

bool is_about_schema(const Violation& violation) {
  return violation.force == Force::binding && violation.rule.starts_with("schema/");
}

}  // namespace

void Comparison::document(std::string_view bytes, const Edition& edition, const DocumentType& type,
                          std::string_view label) {
  const Verdict verdict = judge(bytes, edition, {.document = &type});
  const std::string_view shown = label.empty() ? bytes : label;
  const auto taken = [&](const char* parser, const Violation& violation) {
    if (const char* fault = known_fault({parser, bytes, violation})) {
      ++excused_[fault];
    } else {
      disagree(fmt::format("{} takes what the oracle refuses", parser), violation.message, shown);
    }
  };
  // The fuzzer's referee blames no server for what follows from a DTD.
  const bool binding =
      verdict.must_refuse() && std::ranges::count(verdict.doubts, "doctype", &Violation::reading) == 0;
  const auto against_schema = std::ranges::find_if(verdict.violations, is_about_schema);

  if (verdict.violations.empty() && verdict.doubts.empty()) {
    ++to_accept;
    const Opinion libxml2 = ask_libxml2(bytes, type.schema);
    disagree("libxml2 finds it ill-formed", libxml2.ill_formed, shown);
    disagree("libxml2 warns", libxml2.warning, shown);
    disagree("libxml2 finds it invalid", libxml2.invalid, shown);
    disagree("Expat finds it ill-formed", ask_expat(bytes).ill_formed, shown);
  } else if (binding && verdict.violations[0].error == "not-well-formed") {
    ++to_refuse;
    if (ask_libxml2(bytes).ill_formed.empty()) taken("libxml2", verdict.violations[0]);
    if (ask_expat(bytes).ill_formed.empty()) taken("Expat", verdict.violations[0]);
  } else if (binding && against_schema != verdict.violations.end() && against_schema->rule != "schema/root") {
    ++to_refuse;
    const Opinion libxml2 = ask_libxml2(bytes, type.schema);
    if (libxml2.ill_formed.empty() && libxml2.invalid.empty()) taken("libxml2", *against_schema);
  } else {
    ++others;
  }
}

void Comparison::element_body(std::string_view body, const std::string& start) {
  node_body(body, start, "*", fmt::format("<w>{}</w>", body));
}

void Comparison::attribute_body(std::string_view body, const std::string& start) {
  node_body(body, start, "@a", fmt::format("<w a={}/>", body));
}

// The referee judges a node PUT by the document that the reference makes of it, and has no verdict on a body
// that the reference turns down or that libxml2 misreads.
void Comparison::node_body(std::string_view body, const std::string& start, const std::string& last_step,
                           const std::string& wrapped) {
  const Edition& edition = editions().front();
  const DocumentType& type = *edition.find("mcvideo-ue-config");
  const std::string path = (last_step == "*" ? "*/anyExt/" : "*/") + last_step;
  const NodeWrite write = put_node(start, std::get<Selector>(parse_selector(path, "", type.ns)), body);
  const auto* edited = std::get_if<Edited>(&write);
  if (edited == nullptr || find_awkward_reference(body) != std::string_view::npos) {
    ++others;
    return;
  }
  const std::size_t before = to_accept;
  document(edited->document, edition, type, body);
  if (to_accept == before) return;
  disagree("libxml2 finds the body ill-formed", ask_libxml2(wrapped).ill_formed, body);
  disagree("Expat finds the body ill-formed", ask_expat(wrapped).ill_formed, body);
}

void Comparison::disagree(const std::string& kind, const std::string& detail, std::string_view input) {
  if (detail.empty()) return;
  auto& examples = disagreements_[kind + ": " + fuzz::gist_of(detail)];
  examples.emplace(input.size(), fmt::format("{}\n      {}", printable(input, 4000), printable(detail, 300)));
  if (examples.size() > kMostExamples) examples.erase(std::prev(examples.end()));
}

void Comparison::report() const {
  for (const auto& [kind, examples] : disagreements_) {
    std::string text = kind;
    for (const auto& [size, example] : examples) text += "\n   " + example;
    ADD_FAILURE() << text;
  }
  fmt::print("{} to accept, {} to refuse, {} with no verdict to compare\n", to_accept, to_refuse, others);
  for (const auto& [fault, count] : excused_) fmt::print("  {} times: {}\n", count, fault);
}

}  // namespace cmscheck
