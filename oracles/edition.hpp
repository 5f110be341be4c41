// Editions, document types and their rules, as loaded from oracles/editions.yaml and oracles/rules/.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "common/support/text.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck {

struct Interval {
  static constexpr std::int64_t kUnbounded = std::numeric_limits<std::int64_t>::max();
  std::int64_t least = -kUnbounded;
  std::int64_t most = kUnbounded;
};

// Local names in the document's namespace, from below the root. The last may be `@attribute`; `*:name` is in
// any namespace.
using RulePath = Strings;

// One row of a rule table; oracles/rules/README.md explains the checks.
struct Rule {
  std::string id;  // unique in an edition
  std::string requirement;
  std::string check;
  std::vector<RulePath> on;
  Strings of;
  std::vector<Interval> within;
  std::string phrase;
  bool phrase_names_element = false;
  std::string error;
  Force force = Force::binding;
  std::string reading;
};

struct DocumentType {
  std::string name;   // "mcptt-service-config"
  std::string title;  // "MCPTT service configuration"
  std::string clause;
  std::string ns;
  std::string root;
  std::string schema;  // a path under oracles/schemas/
  // The default address.
  std::string auid;
  std::string mime;
  std::string path;
  std::vector<Rule> rules;
  bool all_rules_known = true;  // false where its validation clause is not among the texts
  bool provisional = false;     // known only at second hand, in every edition
  bool off_by_default = false;  // on somebody's server it is tested only if `with` names it
  bool is_public = false;       // a client may read it without credentials
  std::string older_schema{};   // of an earlier release, or empty; what only that one admits is open

  // The first rule with that check, or null.
  const Rule* rule_checking(std::string_view check) const;
};

struct Edition {
  std::string name;
  bool provisional = false;
  Strings lineage;  // its own name, then those that it inherits from
  std::vector<DocumentType> documents;

  // Null if there is none of that name.
  const DocumentType* find(std::string_view document) const;
  Strings document_names() const;
};

// A kind of XCAP document that there is no schema for.
struct UnjudgedType {
  std::string name;
  std::string title;
  std::string root;  // patterns, in lower case
  std::string ns;
};

const std::vector<UnjudgedType>& unjudged_types();

// Oldest first; the first is the default.
const std::vector<Edition>& editions();
Strings edition_names();
// Throws Error if there is none of that name.
const Edition& edition_named(std::string_view name);

}  // namespace cmscheck
