#include "oracles/edition.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "common/support/embedded.hpp"
#include "common/support/error.hpp"
#include "common/support/yaml.hpp"
#include "common/xcap/message.hpp"
#include "oracles/rules.hpp"

namespace cmscheck {
namespace {

Yaml load(const std::string& path) {
  return parse_yaml_document(oracle_files().at(path), "oracles/" + path);
}

// "a/(b|c)" becomes "a/b" and "a/c". It takes the text up to the bracket that closes this list of choices.
Strings expand_alternatives(std::string_view& pattern) {
  Strings done;
  Strings starts = {""};  // of the choice in hand
  for (;;) {
    const std::size_t length = std::min(pattern.find_first_of("(|)"), pattern.size());
    for (std::string& start : starts) start += pattern.substr(0, length);
    const char mark = length < pattern.size() ? pattern[length] : ')';
    pattern.remove_prefix(std::min(length + 1, pattern.size()));
    if (mark == '(') {
      const Strings ends = expand_alternatives(pattern);
      for (const std::string& start : std::exchange(starts, {})) {
        for (const std::string& end : ends) starts.push_back(start + end);
      }
      continue;
    }
    std::move(starts.begin(), starts.end(), std::back_inserter(done));
    if (mark == ')') return done;
    starts = {""};
  }
}

std::vector<RulePath> read_paths(const Yaml& patterns, const std::string& top) {
  std::vector<RulePath> paths;
  for (const Yaml& pattern : patterns.items()) {
    const std::string compact = replace_all(replace_all(pattern.text(), " ", ""), "\n", "");
    std::string_view rest = compact;
    for (const std::string& text : expand_alternatives(rest)) {
      RulePath path = split(text.starts_with('/') ? text : top + '/' + text, '/');
      std::erase_if(path, [](const std::string& step) { return step.empty() || step == "."; });
      paths.push_back(std::move(path));
    }
  }
  return paths;
}

Interval read_interval(const Yaml& node) {
  const std::string& text = node.text();
  const std::size_t dots = text.find("..");
  if (dots == std::string::npos) return {std::stoll(text), std::stoll(text)};
  Interval interval;
  if (dots > 0) interval.least = std::stoll(text);
  if (dots + 2 < text.size()) interval.most = std::stoll(text.substr(dots + 2));
  return interval;
}

Rule read_rule(const Yaml& row, const DocumentType& document) {
  static const Strings keys = {"requirement",          "check", "on",    "of",      "within",  "phrase",
                               "phrase-names-element", "error", "force", "reading", "editions"};
  static const Strings checks = check_names();
  row.allow_only(keys);
  static const Strings forces = {"binding", "advisory", "open", "tolerated"};
  Rule rule;
  rule.id = document.clause + '/' + row.key();
  rule.requirement = document.clause + '/' + row.text_or("requirement", row.key());
  rule.check = row.at("check").one_of("check", checks);
  rule.of = row.texts_at("of");
  if (const Yaml* within = row.find("within")) {
    for (const Yaml& interval : within->items()) rule.within.push_back(read_interval(interval));
  }
  rule.phrase = row.text_or("phrase", "");
  rule.phrase_names_element = row.find("phrase-names-element") != nullptr;
  rule.error = row.text_or("error", kConstraintFailure);
  if (const Yaml* force = row.find("force")) {
    rule.force = static_cast<Force>(std::find(forces.begin(), forces.end(), force->one_of("force", forces)) -
                                    forces.begin());
  }
  rule.reading = row.text_or("reading", "");
  return rule;
}

// By row and document type. Most rules are the same in every edition, and are read only once.
using KnownRules = std::map<std::pair<const Yaml*, std::string>, Rule>;

void add_rules(const Yaml& table, const Edition& edition, DocumentType& document, KnownRules& known) {
  table.allow_only({"top", "rules"});
  for (const Yaml& row : table.at("rules").members()) {
    if (row.find("editions") != nullptr && !has(row.texts_at("editions"), edition.name)) continue;
    const Yaml* on = row.find("on");
    if (on != nullptr && on->is_map() && (on = on->find(document.name)) == nullptr) continue;
    const auto [rule, fresh] = known.try_emplace({&row, document.name});
    if (fresh) rule->second = read_rule(row, document);
    if (fresh && on != nullptr) rule->second.on = read_paths(*on, table.text_or("top", ""));
    document.rules.push_back(rule->second);
  }
}

// The edition's own schema of a type, or else the one that it inherits.
std::string find_schema(const Edition& edition, const std::string& document) {
  for (const std::string& name : edition.lineage) {
    std::string path = fmt::format("{}/{}.xsd", name, document);
    if (oracle_files().contains("schemas/" + path)) return path;
  }
  throw Error(fmt::format("edition {} has no schema for {}", edition.name, document));
}

std::vector<Edition> load_editions() {
  const Yaml file = load("editions.yaml");
  std::map<std::string, Yaml> tables;
  KnownRules rules;
  std::vector<Edition> all;
  Strings lineage;
  for (const Yaml& entry : file.at("editions").members()) {
    lineage.insert(lineage.begin(), entry.key());
    Edition& edition = all.emplace_back(Edition{entry.key(), entry.at("provisional").flag(), lineage, {}});
    for (const Yaml& type : file.at("documents").members()) {
      const auto field = [&](std::string_view key) { return type.at(key).text(); };
      DocumentType document{type.key(),      field("title"),
                            field("clause"), field("namespace"),
                            field("root"),   find_schema(edition, type.key()),
                            field("auid"),   field("mime"),
                            field("path"),   {}};
      if (const Yaml* known = type.find("all-rules-known")) document.all_rules_known = known->flag();
      const auto flag = [&](std::string_view key) {
        return type.find(key) != nullptr && type.at(key).flag();
      };
      document.provisional = flag("provisional");
      document.all_rules_known = document.all_rules_known && !document.provisional;
      document.off_by_default = flag("off-by-default");
      document.is_public = flag("public");
      if (const std::string older = fmt::format("older/{}.xsd", type.key());
          oracle_files().contains("schemas/" + older))
        document.older_schema = older;
      for (const std::string& name : type.texts_at("rules")) {
        if (!tables.contains(name)) tables[name] = load(fmt::format("rules/{}.yaml", name));
        add_rules(tables[name], edition, document, rules);
      }
      edition.documents.push_back(std::move(document));
    }
  }
  return all;
}

}  // namespace

const Rule* DocumentType::rule_checking(std::string_view check) const {
  const auto found = std::ranges::find(rules, check, &Rule::check);
  return found == rules.end() ? nullptr : &*found;
}

const DocumentType* Edition::find(std::string_view document) const {
  const auto found = std::ranges::find(documents, document, &DocumentType::name);
  return found == documents.end() ? nullptr : &*found;
}

Strings Edition::document_names() const {
  Strings names;
  for (const DocumentType& document : documents) names.push_back(document.name);
  return names;
}

const std::vector<Edition>& editions() {
  static const std::vector<Edition> all = load_editions();
  return all;
}

const std::vector<UnjudgedType>& unjudged_types() {
  static const std::vector<UnjudgedType> all = [] {
    std::vector<UnjudgedType> types;
    const Yaml file = load("editions.yaml");
    for (const Yaml& type : file.at("unjudged").members())
      types.push_back(
          {type.key(), type.at("title").text(), type.at("root").text(), type.at("namespace").text()});
    return types;
  }();
  return all;
}

Strings edition_names() {
  Strings names;
  for (const Edition& edition : editions()) names.push_back(edition.name);
  return names;
}

const Edition& edition_named(std::string_view name) {
  const auto found = std::ranges::find(editions(), name, &Edition::name);
  if (found == editions().end()) throw Error(unknown_word("edition", name, edition_names()));
  return *found;
}

}  // namespace cmscheck
