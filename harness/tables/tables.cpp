#include "harness/tables/tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <unordered_map>

#include "common/support/parallel.hpp"
#include "common/xcap/markup.hpp"
#include "harness/tables/catalogue.hpp"
#include "harness/tables/conditions.hpp"
#include "harness/tables/steps.hpp"

namespace cmscheck {
namespace {

// Each one costs address space for a stack and a heap, and more would gain little.
constexpr std::size_t kMostThreads = 4;

Strings plus(Strings keys, const Strings& more) {
  keys.insert(keys.end(), more.begin(), more.end());
  return keys;
}

const Strings& case_keys() {
  static const Strings keys =
      plus(step_keys(), {"steps", "readings", "start", "given", "needs", "why", "editions", "clauses",
                         "unless-same", "as", "tree", "at-once", "roles"});
  return keys;
}

const Strings& table_keys() {
  static const Strings keys =
      plus(case_keys(), {"format", "requirement", "group", "for-each", "ways", "cases"});
  return keys;
}

// One round of `for-each`.
struct Round {
  std::string name;
  const Yaml* entry = nullptr;

  bool is_of_every_type() const { return !name.empty() && entry == nullptr; }
};

std::vector<Round> rounds_of(const Yaml* for_each, const Edition& edition) {
  if (for_each == nullptr) return {{}};
  std::vector<Round> rounds;
  if (for_each->is_scalar() && for_each->text() == "*") {
    for (const DocumentType& type : edition.documents) rounds.push_back({type.name});
    return rounds;
  }
  for (const Yaml& entry : for_each->is_map() ? for_each->members() : for_each->items()) {
    rounds.push_back({for_each->is_map() ? entry.key() : entry.text(), &entry});
  }
  if (rounds.empty()) for_each->fail("`for-each` is empty");
  return rounds;
}

// What the tables may name.
struct Vocabulary {
  explicit Vocabulary(const Suite& suite) : clauses(clause_ids(suite)) {
    for (const Requirement& requirement : suite.requirements) {
      requirements.push_back(requirement.id);
      if (!requirement.phrase.empty()) add_once(phrases, requirement.phrase);
    }
    for (const Reading& reading : suite.readings) readings.push_back(reading.id);
    for (const auto& [name, start] : suite.starts) {
      starts.push_back(name);
      variables[name] = variables_of(suite.deployment, start);
      markups.emplace(name, start.text);
    }
    for (auto& [name, own] : variables) {
      for (const auto& [other, start] : suite.starts) {
        for (const auto& [role, text] : start.traits.roles) own.emplace(role, kNoRole);
      }
    }
  }

  Strings clauses;
  Strings requirements;
  Strings readings;
  Strings starts;
  Strings phrases;
  std::map<std::string, Variables> variables;  // by starting document
  std::map<std::string, Markup> markups;
};

// Writes out the cases of one file.
class TableLoader {
 public:
  TableLoader(const Sources& sources, const Suite& suite, const Vocabulary& known)
      : sources_(sources), suite_(suite), known_(known) {}

  std::vector<Case> load(const std::string& path) {
    const Source& source = sources_.at(path);
    folder_ = std::filesystem::path(path).parent_path();
    for (const Yaml& table : parse_yaml(source.content, source.name)) {
      table.require_format(1);
      table.allow_only(table_keys());
      const Yaml* clauses = table.find("clauses");
      if (clauses == nullptr) {
        load_ways(table, "");
        continue;
      }
      if (!clauses->is_map()) {
        for (const std::string& clause : clauses_named(*clauses, suite_)) load_ways(table, clause + '/');
        continue;
      }
      if (const Yaml* ways = table.find("ways")) ways->fail("with `ways`, `clauses` has to be a list");
      for (const Yaml& entry : clauses->members()) {
        if (!has(known_.clauses, entry.key()))
          entry.fail(unknown_word("clause", entry.key(), known_.clauses));
        entry.allow_only(table_keys());
        load_for_clause({{&table, &entry}}, entry.key() + '/', "");
      }
    }
    return std::move(cases_);
  }

 private:
  static const Yaml& required(const Fields& fields, std::string_view key) {
    const Yaml* found = fields.find(key);
    return found != nullptr ? *found : fields.layers[0]->at(key);
  }

  // The keys of a way replace the table's, as those of a clause do.
  void load_ways(const Yaml& table, const std::string& prefix) {
    const Yaml* ways = table.find("ways");
    if (ways == nullptr) return load_for_clause({{&table, &no_keys_}}, prefix, "");
    if (ways->members().empty()) ways->fail("`ways` is empty");
    for (const Yaml& way : ways->members()) {
      way.allow_only(case_keys());
      load_for_clause({{&table, &way}}, prefix, way.key());
    }
  }

  void load_for_clause(const Fields& table, const std::string& prefix, const std::string& way) {
    if (!in_edition(table.find("editions"), suite_)) return;
    const Yaml& named = required(table, "requirement");
    if (is_off(split(prefix + named.text(), '/')[0], suite_)) return;
    const auto requirement = std::ranges::find(suite_.requirements, prefix + named.text(), &Requirement::id);
    if (requirement == suite_.requirements.end()) {
      named.fail(fmt::format("in the edition {}, {}", suite_.deployment.edition->name,
                             unknown_word("requirement", prefix + named.text(), known_.requirements)));
    }
    const Yaml& cases = required(table, "cases");
    if (cases.members().empty()) cases.fail("the table has no cases");
    const Yaml* group = table.find("group");
    for (const Round& round : rounds_of(table.find("for-each"), *suite_.deployment.edition)) {
      for (const Yaml& entry : cases.members()) {
        entry.allow_only(case_keys());
        if (!in_edition(entry.find("editions"), suite_) ||
            !in_clause(entry.find("clauses"), requirement->clause))
          continue;
        Strings parts = {requirement->id, group == nullptr ? "" : group->text(), round.name, way,
                         entry.key()};
        std::erase(parts, "");
        place_case(join(parts, "/"), *requirement, table.with(entry), round);
      }
    }
  }

  bool in_clause(const Yaml* clauses, const std::string& clause) const {
    if (clauses == nullptr) return true;
    for (const Yaml& item : clauses->items()) item.one_of("clause", known_.clauses);
    return has(clauses->texts(), clause);
  }

  // Finds the starting document, whose name may come from `for-each`, and then sets the variables, which may
  // come from the starting document.
  const Start& bind(Fields& fields, const Round& round, const std::string& clause,
                    const std::string& host) const {
    const auto set_round = [&](const auto& value_of) {
      if (!round.name.empty()) fields.local["each"] = round.name;
      if (round.entry == nullptr) return;
      fields.local["each"] = round.entry->is_map() ? round.name : value_of(*round.entry);
      if (!round.entry->is_map()) return;
      for (const Yaml& variable : round.entry->members()) fields.local[variable.key()] = value_of(variable);
    };
    set_round([](const Yaml& value) { return value.text(); });
    const std::string name =
        !host.empty()
            ? host
            : fields.text("start").value_or(std::ranges::find(suite_.clauses, clause, &Clause::id)->start);
    const auto start = suite_.starts.find(name);
    if (start == suite_.starts.end())
      fields.layers.back()->fail(unknown_word("starting document", name, known_.starts));
    fields.variables = &known_.variables.at(name);
    fields.local.clear();
    set_round([&](const Yaml& value) { return fields.expand(value); });
    return start->second;
  }

  // A case on a wrong MIME type does not where the target is configured to use that one.
  static bool applies(const Fields& fields) {
    const Yaml* pair = fields.find("unless-same");
    if (pair == nullptr) return true;
    if (pair->items().size() != 2) pair->fail("`unless-same` takes [TEXT, TEXT]");
    return !equal_ignoring_case(fields.expand(pair->items()[0]), fields.expand(pair->items()[1]));
  }

  static void require_roles(const Fields& fields) {
    const Yaml* roles = fields.find("roles");
    if (roles == nullptr) return;
    for (const Yaml& role : roles->items()) {
      if (!role.blame([&] { return has_role(*fields.variables, role.text()); }))
        throw MissingRole{role.text()};
    }
  }

  // Under `start: writable`, on the first document that has all the roles that the case names. Under
  // `for-each: "*"`, a type that lacks one does without the case.
  void place_case(const std::string& id, const Requirement& requirement, const Fields& fields,
                  const Round& round) {
    const Yaml* start = fields.find("start");
    std::string lacking;
    for (const std::string& host :
         start != nullptr && start->text() == "writable" ? suite_.hosts : Strings{""}) {
      try {
        return add_case(id, requirement, fields, round, host);
      } catch (const MissingRole& role) {
        lacking = role.name;
      }
    }
    if (round.is_of_every_type()) return;
    fields.layers.back()->fail(
        fmt::format("the starting document has nothing for the role {}", quote(lacking)));
  }

  void add_case(std::string id, const Requirement& requirement, Fields fields, const Round& round,
                const std::string& host) {
    const Yaml& entry = *fields.layers.back();
    if (!is_word(id, "._-/"))
      entry.fail(fmt::format(
          "the ID {} may hold only letters, digits and ._-/; name the entries of `for-each` in a map",
          quote(id)));
    Case item{std::move(id), &requirement, &bind(fields, round, requirement.clause, host)};
    if (!suite_.deployment.is_on(*item.start->type)) return;
    item.place = entry.place();
    require_roles(fields);
    if (!applies(fields)) return cases_.push_back(std::move(item));
    if (const Yaml* why = fields.find("why")) item.why = why->text();
    item.given = given_of(fields, *item.start, suite_.deployment);
    const auto identity = asker_of(fields, item, suite_);
    if (!identity) return;
    fields.local["asker"] = *identity == "other-user" ? suite_.deployment.other_xui : suite_.deployment.xui;
    for (const Yaml* readings :
         {fields.layers[fields.layers[1]->find("readings") == nullptr ? 0 : 1]->find("readings"),
          entry.find("readings")}) {
      if (readings == nullptr) continue;
      for (const Yaml& reading : readings->items())
        add_once(item.readings, reading.one_of("reading", known_.readings));
    }
    add_steps(item, fields, *identity);
    check_served(item, fields);
    item.at_once = is_at_once(item, fields);
    add_features(item, fields);
    item.ban = ban_on(item, suite_.deployment);
    cases_.push_back(std::move(item));
  }

  void add_steps(Case& item, const Fields& fields, const std::string& identity) const {
    const StepSetting setting{*item.start,    item.uri(), identity, known_.markups.at(item.start->name),
                              known_.phrases, sources_,   folder_};
    Documents documents{item.start->text};
    const Yaml* steps = fields.find("steps");
    if (steps == nullptr) return item.steps.push_back(build_step(fields, setting, documents));
    if (steps->items().empty()) steps->fail("`steps` is empty");
    for (const Yaml& step : steps->items()) {
      step.allow_only(step_keys());
      item.steps.push_back(build_step(fields.with(step), setting, documents));
    }
  }

  const Sources& sources_;
  const Suite& suite_;
  const Vocabulary& known_;
  const Yaml no_keys_{};
  std::string folder_;
  std::vector<Case> cases_;
};

void require_unique_ids(const std::vector<std::vector<Case>>& files) {
  std::unordered_map<std::string_view, const Case*> seen;
  for (const std::vector<Case>& cases : files) {
    for (const Case& item : cases) {
      const auto [first, fresh] = seen.emplace(item.id, &item);
      if (fresh) continue;
      throw Error(
          fmt::format("{}: the ID {} is taken by the case at {}", item.place, item.id, first->second->place));
    }
  }
}

}  // namespace

std::vector<Case> load_tables(const Sources& sources, const Suite& suite) {
  Strings paths;
  for (const auto& [path, source] : sources) {
    if (is_table(path)) paths.push_back(path);
  }
  const auto is_built_in = [&](const std::string& path) { return sources.at(path).built_in; };
  std::stable_partition(paths.begin(), paths.end(), is_built_in);  // Clang 14 cannot compile the ranges form

  const Vocabulary known(suite);
  std::vector<std::vector<Case>> files(paths.size());
  in_parallel(paths.size(), std::min(core_count(), kMostThreads),
              [&](std::size_t at) { files[at] = TableLoader(sources, suite, known).load(paths[at]); });
  require_unique_ids(files);

  // A test holds the built-in cases to being distinct, since a target's own values could make two agree.
  std::vector<const Case*> added;
  for (std::size_t at = 0; at < paths.size(); ++at) {
    if (is_built_in(paths[at])) continue;
    for (const Case& item : files[at]) {
      if (!item.steps.empty()) added.push_back(&item);
    }
  }
  require_distinct(added);

  std::vector<Case> all;
  for (std::vector<Case>& cases : files) std::ranges::move(cases, std::back_inserter(all));
  return all;
}

}  // namespace cmscheck
