#include "harness/results/statements.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "common/xcap/selector.hpp"
#include "oracles/values.hpp"

namespace cmscheck {
namespace {

using Answer = Trial::Answer;
using Kind = Flaw::Kind;
using Statements = std::vector<Statement>;

template <typename Key>
std::size_t distinct(const Trials& trials, const Key& key) {
  std::set<std::string> keys;
  for (const Trial* trial : trials) keys.insert(key(*trial));
  return keys.size();
}

std::size_t rules_in(const Trials& trials) {
  return distinct(trials, [](const Trial& trial) { return trial.flaw->rule; });
}

std::size_t requirements_in(const Trials& trials) {
  return distinct(trials, [](const Trial& trial) { return trial.item().requirement->summary; });
}

bool any(const Trials& trials, const TrialTest& test) {
  return std::ranges::any_of(trials, [&](const Trial* trial) { return test(*trial); });
}

bool succeeded(const Trial& trial) {
  return trial.succeeded();
}

// The answer tells whether the server saw the flaw. A 404, a 413 or a 500 does not. A node write has many
// other ways to be refused, so there the report has to be one that only validation gives.
bool tests_validation(const Trial& trial) {
  if (trial.flaw->kind == Kind::none || !trial.is_trusted()) return false;
  if (trial.succeeded()) return true;
  if (!trial.step->on_node) return trial.status == 400 || trial.status == 409 || trial.status == 422;
  const auto of_validation = [](const Outcome& outcome) {
    return outcome.kind == Outcome::Kind::refuse || outcome.errors == Strings{std::string(kSchemaError)};
  };
  return trial.result->mark == Mark::pass && std::ranges::all_of(trial.step->expect, of_validation);
}

bool saw_flaw(const Trial& trial) {
  return tests_validation(trial) && !trial.succeeded();
}

// Only a rule of the clause stands against the document, and the server did not refuse it for its schema.
bool tests_a_rule(const Trial& trial) {
  if (!tests_validation(trial) || trial.flaw->kind != Kind::rule || !trial.flaw->schema_valid) return false;
  const auto of_the_schema = [](const Outcome& outcome) { return has(outcome.errors, kSchemaError); };
  return trial.succeeded() || (!contains(trial.result->actual, kSchemaError) &&
                               std::ranges::none_of(trial.step->expect, of_the_schema));
}

bool tests_the_schema(const Trial& trial) {
  return tests_validation(trial) && trial.flaw->kind == Kind::schema;
}

void add_validation(Statements& all) {
  // A server that validates nothing may still parse what it stores, and look at its root.
  for (const unsigned checked : {0U, 1U, 2U, 4U, 3U, 5U, 6U, 7U}) {
    const auto exempt = [checked](Kind kind) {
      return (checked & (kind == Kind::bytes      ? 1U
                         : kind == Kind::encoding ? 2U
                         : kind == Kind::root     ? 4U
                                                  : 0U)) != 0;
    };
    all.push_back({"no-validation", "No document is validated",
                   [=](const Trial& trial) { return tests_validation(trial) && !exempt(trial.flaw->kind); },
                   succeeded,
                   [](const Trials& shown, const Trials&) {
                     return rules_in(shown) >= 3 && any(shown, tests_the_schema);
                   }});
  }
  all.push_back({"only-schema", "Only the schema is checked, none of the clause's rules", tests_a_rule,
                 succeeded,
                 [](const Trials& shown, const Trials& evidence) {
                   return rules_in(shown) >= 3 && any(evidence, [](const Trial& trial) {
                            return tests_the_schema(trial) && !trial.succeeded();
                          });
                 },
                 [](const Trial& trial) {
                   return trial.flaw->kind == Kind::rule && trial.symptom == Symptom::report &&
                          contains(trial.result->actual, kSchemaError);
                 }});
  all.push_back({"no-schema", "Documents are not checked against the schema", tests_the_schema, succeeded,
                 [](const Trials& shown, const Trials&) { return rules_in(shown) >= 3; }});
}

// Something about a request that should make no difference.
struct Trait {
  std::string id;
  std::string when;
  TrialTest has;
};

std::vector<Trait> traits() {
  constexpr std::size_t kLarge = 16'384;
  const auto spelt = [](const char* form) {
    return [=](const Trial& trial) { return trial.step->spelling == form; };
  };
  const auto with = [](const char* name) {
    return [=](const Trial& trial) { return trial.has_header(name); };
  };
  const auto whole = [](const Trial& trial) { return trial.method() == "PUT" && !trial.step->on_node; };
  const auto creates = [](const Trial& trial) {
    return trial.item().given == Case::Given::nothing && trial.step == trial.item().steps.data();
  };
  return {
      {"prefix", "elements have a prefix", spelt("prefixed")},
      {"bom", "the body has a byte-order mark", spelt("bom")},
      {"crlf", "lines end in CR LF", spelt("crlf")},
      {"no-declaration", "there is no XML declaration", spelt("no-declaration")},
      {"compact", "there is no white space between elements", spelt("compact")},
      {"single-quotes", "attributes have single quotes", spelt("single-quotes")},
      {"charset", "the Content-Type has a charset",
       [](const Trial& trial) {
         return contains(lower(find_header(trial.step->head.headers, "Content-Type").value_or("")),
                         "charset");
       }},
      {"if-match", "the request has If-Match", with("If-Match")},
      {"if-none-match", "the request has If-None-Match", with("If-None-Match")},
      {"if-match-any", "the request has If-Match: *",
       [](const Trial& trial) { return find_header(trial.step->head.headers, "If-Match") == "*"; }},
      {"conditional", "the request is conditional",
       [](const Trial& trial) { return trial.has_header("If-Match") || trial.has_header("If-None-Match"); }},
      {"chunked", "the body is chunked", with("Transfer-Encoding")},
      {"expect", "the request has Expect: 100-continue", with("Expect")},
      {"large", "the body is larger than 16 KiB",
       [](const Trial& trial) { return trial.step->body.size() > kLarge; }},
      {"node", "a node is written",
       [](const Trial& trial) { return is_write(trial.method()) && trial.step->on_node; }},
      {"attribute", "an attribute is written",
       [](const Trial& trial) { return is_write(trial.method()) && trial.step->on_attribute; }},
      {"whole", "a whole document is written", whole},
      {"create", "a document is created", [=](const Trial& trial) { return whole(trial) && creates(trial); }},
      {"replace", "a document is replaced",
       [=](const Trial& trial) { return whole(trial) && !creates(trial); }},
  };
}

// The same rules are enforced when the trait is absent.
bool only_with(const TrialTest& trait, const Trials& shown, const Trials& evidence) {
  std::set<std::string> enforced;
  std::set<std::string> lapsed;
  for (const Trial* trial : evidence) {
    if (trait(*trial) || !tests_validation(*trial)) continue;
    if (!trial->succeeded()) enforced.insert(trial->flaw->rule);
    if (trial->symptom == Symptom::accepted) lapsed.insert(trial->flaw->rule);
  }
  Trials telling;
  std::ranges::copy_if(shown, std::back_inserter(telling), [&](const Trial* trial) {
    return enforced.contains(trial->flaw->rule) && !lapsed.contains(trial->flaw->rule);
  });
  // Where nearly all requests have the trait, few rules are also tried without it.
  return rules_in(telling) >= 2 || (telling.size() >= 2 && lapsed.empty()) ||
         (rules_in(shown) >= 5 && lapsed.empty() && !enforced.empty());
}

void add_traits(Statements& all) {
  for (const Trait& trait : traits()) {
    const TrialTest has = trait.has;
    const auto founded = [=](const Trials& shown, const Trials& evidence) {
      return only_with(has, shown, evidence);
    };
    const auto of_content = [](const Trial& trial) {
      return tests_validation(trial) && trial.flaw->kind >= Kind::schema;
    };
    all.push_back({"unvalidated/" + trait.id, "Validation is skipped when " + trait.when,
                   [=](const Trial& trial) { return has(trial) && of_content(trial); }, succeeded,
                   [=](const Trials& shown, const Trials& evidence) {
                     return any(shown, [](const Trial& trial) { return !trial.flaw->schema_valid; }) &&
                            founded(shown, evidence);
                   },
                   [=](const Trial& trial) {
                     return has(trial) && trial.symptom == Symptom::accepted &&
                            trial.flaw->kind != Kind::none;
                   }});
    all.push_back({"rules-skipped/" + trait.id, "Rules are skipped when " + trait.when,
                   [=](const Trial& trial) { return has(trial) && tests_a_rule(trial); }, succeeded,
                   founded});

    const auto is_valid_write = [](const Trial& trial) {
      return trial.wanted == Answer::success && is_write(trial.method()) && trial.is_trusted();
    };
    all.push_back({"refused/" + trait.id, "Valid writes are refused when " + trait.when,
                   [=](const Trial& trial) { return has(trial) && is_valid_write(trial); },
                   [](const Trial& trial) { return trial.answer == Answer::refusal; },
                   [=](const Trials& shown, const Trials& evidence) {
                     return shown.size() >= 2 && any(evidence, [&](const Trial& trial) {
                              return !has(trial) && is_valid_write(trial) && trial.succeeded();
                            });
                   },
                   [=](const Trial& trial) { return has(trial) && trial.answer == Answer::refusal; }, true,
                   true});
  }
}

void add_nodes(Statements& all) {
  const std::array<std::tuple<const char*, const char*, bool, bool>, 3> kinds = {{
      {"no-nodes", "Elements and attributes cannot be read or written by node selector", true, true},
      {"no-node-reads", "Elements and attributes cannot be read by node selector", true, false},
      {"no-node-writes", "Elements and attributes cannot be written by node selector", false, true},
  }};
  for (const auto& [id, title, reads, writes] : kinds) {
    const auto on_node = [reading = reads, writing = writes](const Trial& trial) {
      return trial.step->on_node && trial.is_trusted() && (is_write(trial.method()) ? writing : reading);
    };
    const auto covers = [](const Trials& shown, bool writing) {
      return any(shown, [=](const Trial& trial) { return is_write(trial.method()) == writing; });
    };
    all.push_back(
        {id, title, [=](const Trial& trial) { return on_node(trial) && trial.wanted == Answer::success; },
         [](const Trial& trial) { return trial.answer == Answer::refusal; },
         [=, reading = reads, writing = writes](const Trials& shown, const Trials&) {
           return shown.size() >= 3 && covers(shown, false) == reading && covers(shown, true) == writing;
         },
         [=](const Trial& trial) { return on_node(trial) && trial.answer == Answer::refusal; }, true});
  }
}

// A served attribute's value is withheld from the results, so there only the message tells.
bool lacks_quotes(const Trial& trial) {
  return trial.response != nullptr && (contains(trial.result->message, "no attribute value in quotes") ||
                                       trial.step->expect[0].checks.attribute == trim(trial.response->body));
}

// The server wants no quotes around the value of a PUT, or takes them for a part of it.
bool misreads_quotes(const Trial& trial) {
  if (trial.method() != "PUT" || !trial.step->on_attribute || !trial.failed()) return false;
  if (!parse_attribute_value(trim(trial.step->body.text()))) return trial.succeeded();
  if (contains(trial.result->actual, "<not-xml-att-value>")) return true;
  const auto* stored = std::get_if<Response>(&trial.result->exchanges.back().reply);
  const std::array starts = {"=\"&quot;", "=\"&#34;", "='\"", "=\"'", "=\"&apos;", "=\"&#39;"};
  return trial.symptom == Symptom::lost && stored != nullptr &&
         std::ranges::any_of(starts, [&](const char* start) { return contains(stored->body, start); });
}

void add_quotes(Statements& all) {
  const auto reads_a_value = [](const Trial& trial) {
    const bool asks = trial.step->pick == Step::Pick::attribute || trial.step->expect[0].checks.attribute;
    return asks && trial.status == 200 && (!trial.failed() || lacks_quotes(trial));
  };
  all.push_back({.id = "unquoted-attributes",
                 .title = "Attribute values travel without quotes",
                 .concerns = reads_a_value,
                 .shows = lacks_quotes,
                 .is_founded = [](const Trials& shown, const Trials&) { return !shown.empty(); },
                 .follows = misreads_quotes,
                 .masks = true});
}

void add_conditions(Statements& all) {
  for (const char* header : {"If-Match", "If-None-Match"}) {
    const auto writes = [](const Trial& trial) { return is_write(trial.method()); };
    const std::array<std::tuple<const char*, const char*, TrialTest>, 5> scopes = {{
        {"", " is ignored", [](const Trial&) { return true; }},
        {"/writes", " is ignored on writes", writes},
        {"/reads", " is ignored on reads", std::not_fn(writes)},
        {"/nodes", " is ignored on nodes", [](const Trial& trial) { return trial.step->on_node; }},
        {"/any", ": * is ignored on writes",
         [=](const Trial& trial) {
           return writes(trial) && find_header(trial.step->head.headers, header) == "*";
         }},
    }};
    for (const auto& [id, words, in_scope] : scopes) {
      const auto applies = [header, within = in_scope](const Trial& trial) {
        return trial.has_header(header) && within(trial);
      };
      all.push_back({.id = fmt::format("ignored/{}{}", lower(header), id),
                     .title = fmt::format("{}{}", header, words),
                     .concerns =
                         [=](const Trial& trial) {
                           const bool stops = trial.wanted_status == 412 || trial.wanted_status == 304;
                           const bool both =
                               trial.has_header("If-Match") && trial.has_header("If-None-Match");
                           return stops && !both && applies(trial) &&
                                  (trial.succeeded() || trial.status == trial.wanted_status);
                         },
                     .shows = succeeded,
                     .is_founded =
                         [everywhere = *id == '\0'](const Trials& shown, const Trials&) {
                           const auto methods =
                               distinct(shown, [](const Trial& trial) { return trial.method(); });
                           return shown.size() >= 2 && (!everywhere || methods >= 2);
                         },
                     .follows =
                         [=](const Trial& trial) {
                           return applies(trial) && trial.succeeded() && trial.wanted != Answer::success &&
                                  trial.symptom != Symptom::lost;
                         },
                     .indivisible = true});
    }
  }
}

void add_statuses(const std::vector<Trial>& trials, Statements& all) {
  std::set<std::pair<int, int>> swaps;
  for (const Trial& trial : trials) {
    if (trial.symptom == Symptom::status && trial.wanted_status != 0 && trial.wanted == trial.answer)
      swaps.emplace(trial.wanted_status, trial.status);
  }
  for (const auto& [wanted, got] : swaps) {
    const char* what = wanted == 409   ? "Refusals"
                       : wanted == 201 ? "Answers to a PUT that creates something"
                       : wanted == 412 ? "Answers to a condition that fails"
                       : wanted == 415 ? "Answers to a wrong Content-Type"
                       : wanted == 404 ? "Answers on what is not there"
                                       : "Answers";
    all.push_back({fmt::format("status/{}-for-{}", got, wanted),
                   fmt::format("{} have status {}, not {}", what, got, wanted),
                   [status = wanted](const Trial& trial) {
                     return trial.wanted_status == status && trial.answer == trial.wanted;
                   },
                   [status = got](const Trial& trial) { return trial.status == status; },
                   [status = wanted](const Trials& shown, const Trials&) {
                     return shown.size() >= 2 && (status != 409 || requirements_in(shown) >= 2);
                   },
                   [swap = std::pair(wanted, got)](const Trial& trial) {
                     return trial.status == swap.second && trial.harm() >= Harm::good_refused &&
                            trial.tolerates(swap.first);
                   },
                   false, true});
  }
}

// Whether the number is out of its range only until it is cut to so many values, signed or not.
bool wraps_into_range(const Flaw& flaw, std::int64_t modulus) {
  const auto number = parse_integer(flaw.value);
  if (!number || flaw.row == nullptr || flaw.row->check != "range" || *number == Interval::kUnbounded ||
      *number == -Interval::kUnbounded)
    return false;
  return is_within(((*number % modulus) + modulus) % modulus, *flaw.row);
}

void add_wrapping(const std::vector<Trial>& trials, Statements& all) {
  std::set<std::string> rules;
  for (const Trial& trial : trials) {
    if (trial.symptom == Symptom::accepted && trial.flaw->row != nullptr && trial.flaw->row->check == "range")
      rules.insert(trial.flaw->rule);
  }
  const auto add = [&](const std::string& id, const std::string& what, const TrialTest& governed) {
    for (const std::int64_t modulus : {std::int64_t{1} << 32, std::int64_t{65'536}, std::int64_t{256}}) {
      const auto wraps = [=](const Trial& trial) { return wraps_into_range(*trial.flaw, modulus); };
      all.push_back(
          {fmt::format("wrap/{}/{}", id, modulus), fmt::format("{} wrap around at {}", what, modulus),
           [=](const Trial& trial) { return governed(trial) && tests_a_rule(trial) && wraps(trial); },
           succeeded,
           [=](const Trials& shown, const Trials& evidence) {
             const auto others = [&](const TrialTest& test) {
               return any(evidence, [&](const Trial& trial) {
                 const auto same_rule = [&](const Trial& one) { return one.flaw->rule == trial.flaw->rule; };
                 return test(trial) && !wraps(trial) && any(shown, same_rule);
               });
             };
             // One value alone may as well be a bound that is off by one.
             const bool telling =
                 distinct(shown, [](const Trial& trial) { return trial.flaw->value; }) >= 2 ||
                 any(shown, [&](const Trial& trial) {
                   const std::int64_t number = parse_integer(trial.flaw->value).value_or(0);
                   return !is_within(number - 1, *trial.flaw->row) &&
                          !is_within(number + 1, *trial.flaw->row);
                 });
             return telling && others(saw_flaw) &&
                    !others([](const Trial& trial) { return trial.symptom == Symptom::accepted; });
           }});
    }
  };
  const auto is_priority = [](const std::string& rule) { return contains(rule, "priority"); };
  if (std::ranges::any_of(rules, is_priority))
    add("priorities", "Priorities", [=](const Trial& trial) { return is_priority(trial.flaw->rule); });
  for (const std::string& rule : rules)
    add(rule, "Numbers under the rule " + rule, [=](const Trial& trial) { return trial.flaw->rule == rule; });
}

}  // namespace

Statements candidate_statements(const std::vector<Trial>& trials) {
  Statements all;
  add_validation(all);
  add_nodes(all);
  add_quotes(all);
  add_conditions(all);
  add_traits(all);
  add_statuses(trials, all);
  add_wrapping(trials, all);
  return all;
}

}  // namespace cmscheck
