#include "harness/suite/tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <future>
#include <thread>
#include <unordered_map>

#include "harness/suite/catalogue.hpp"
#include "harness/suite/steps.hpp"

namespace cmscheck {
namespace {

Strings plus(Strings keys, const Strings& more) {
  keys.insert(keys.end(), more.begin(), more.end());
  return keys;
}

const Strings& case_keys() {
  static const Strings keys =
      plus(step_keys(), {"steps", "readings", "start", "given", "needs", "why", "editions", "clauses"});
  return keys;
}

const Strings& table_keys() {
  static const Strings keys = plus(case_keys(), {"format", "requirement", "group", "for-each", "cases"});
  return keys;
}

// One round of `for-each`.
struct Round {
  std::string name;
  const Yaml* entry = nullptr;
};

std::vector<Round> rounds_of(const Yaml* for_each) {
  if (for_each == nullptr) return {{}};
  std::vector<Round> rounds;
  for (const Yaml& entry : for_each->is_map() ? for_each->members() : for_each->items()) {
    rounds.push_back({for_each->is_map() ? entry.key() : entry.text(), &entry});
  }
  if (rounds.empty()) for_each->fail("`for-each` is empty");
  return rounds;
}

class TableLoader {
 public:
  TableLoader(const Sources& sources, bool credentials, Suite& suite)
      : sources_(sources), credentials_(credentials), suite_(suite) {
    for (Requirement& requirement : suite.requirements) {
      requirement_ids_.push_back(requirement.id);
      if (!requirement.phrase.empty()) add_once(phrases_, requirement.phrase);
    }
    for (const Reading& reading : suite.readings) reading_ids_.push_back(reading.id);
    for (const auto& [name, start] : suite.starts) {
      start_names_.push_back(name);
      variables_[name] = variables_of(suite.deployment, start);
    }
  }

  void load(const std::string& path, const std::vector<Yaml>& tables) {
    folder_ = std::filesystem::path(path).parent_path();
    for (const Yaml& table : tables) {
      table.require_format(1);
      table.allow_only(table_keys());
      const Yaml* clauses = table.find("clauses");
      if (clauses == nullptr) {
        load_for_clause({{&table, &no_keys_}}, "");
        continue;
      }
      for (const Yaml& entry : clauses->is_map() ? clauses->members() : clauses->items()) {
        const std::string& clause = clauses->is_map() ? entry.key() : entry.text();
        if (!has(clause_ids(suite_), clause)) entry.fail(unknown_word("clause", clause, clause_ids(suite_)));
        if (clauses->is_map()) entry.allow_only(table_keys());
        load_for_clause({{&table, clauses->is_map() ? &entry : &no_keys_}}, clause + '/');
      }
    }
  }

 private:
  static const Yaml& required(const Fields& fields, std::string_view key) {
    const Yaml* found = fields.find(key);
    return found != nullptr ? *found : fields.layers[0]->at(key);
  }

  void load_for_clause(const Fields& table, const std::string& prefix) {
    if (!in_edition(table.find("editions"), suite_)) return;
    const Yaml& named = required(table, "requirement");
    const auto requirement = std::ranges::find(suite_.requirements, prefix + named.text(), &Requirement::id);
    if (requirement == suite_.requirements.end()) {
      named.fail(fmt::format("in the edition {}, {}", suite_.deployment.edition->name,
                             unknown_word("requirement", prefix + named.text(), requirement_ids_)));
    }
    const Yaml& cases = required(table, "cases");
    if (cases.members().empty()) cases.fail("the table has no cases");
    const Yaml* group = table.find("group");
    for (const Round& round : rounds_of(table.find("for-each"))) {
      for (const Yaml& entry : cases.members()) {
        entry.allow_only(case_keys());
        if (!in_edition(entry.find("editions"), suite_) ||
            !in_clause(entry.find("clauses"), requirement->clause))
          continue;
        Strings parts = {requirement->id, group == nullptr ? "" : group->text(), round.name, entry.key()};
        std::erase(parts, "");
        add_case(join(parts, "/"), *requirement, table.with(entry), round);
      }
    }
  }

  bool in_clause(const Yaml* clauses, const std::string& clause) const {
    if (clauses == nullptr) return true;
    for (const Yaml& item : clauses->items()) item.one_of("clause", clause_ids(suite_));
    return has(clauses->texts(), clause);
  }

  // Finds the starting document, whose name may come from `for-each`, and then sets the variables, which may
  // come from the starting document.
  const Start& bind(Fields& fields, const Round& round, const std::string& clause) const {
    const auto set_round = [&](const auto& value_of) {
      if (round.entry == nullptr) return;
      fields.local["each"] = round.entry->is_map() ? round.name : value_of(*round.entry);
      if (!round.entry->is_map()) return;
      for (const Yaml& variable : round.entry->members()) fields.local[variable.key()] = value_of(variable);
    };
    set_round([](const Yaml& value) { return value.text(); });
    const std::string name =
        fields.text("start").value_or(std::ranges::find(suite_.clauses, clause, &Clause::id)->start);
    const auto start = suite_.starts.find(name);
    if (start == suite_.starts.end())
      fields.layers.back()->fail(unknown_word("starting document", name, start_names_));
    fields.variables = &variables_.at(name);
    fields.local.clear();
    set_round([&](const Yaml& value) { return fields.expand(value); });
    return start->second;
  }

  void add_case(std::string id, Requirement& requirement, Fields fields, const Round& round) {
    const Yaml& entry = *fields.layers.back();
    if (!is_word(id, "._-/"))
      entry.fail(fmt::format(
          "the ID {} may hold only letters, digits and ._-/; name the entries of `for-each` in a map",
          quote(id)));
    if (const auto [first, fresh] = places_.emplace(id, entry.place()); !fresh) {
      entry.fail(fmt::format("the ID {} is taken by the case at {}", id, first->second));
    }
    Case item{std::move(id), &requirement, &bind(fields, round, requirement.clause)};
    item.place = entry.place();
    if (const Yaml* why = fields.find("why")) item.why = why->text();
    if (const Yaml* given = fields.find("given")) {
      const std::string& state = given->one_of("state", {"start", "nothing", "anything"});
      item.given = state == "start"     ? Case::Given::start
                   : state == "nothing" ? Case::Given::nothing
                                        : Case::Given::anything;
    }
    for (const Yaml* readings :
         {fields.layers[fields.layers[1]->find("readings") == nullptr ? 0 : 1]->find("readings"),
          entry.find("readings")}) {
      if (readings == nullptr) continue;
      for (const Yaml& reading : readings->items())
        add_once(item.readings, reading.one_of("reading", reading_ids_));
    }
    add_steps(item, fields);
    add_features(item, fields);
    if (has(item.features, "credentials") && !credentials_) return;
    ++requirement.cases;
    suite_.cases.push_back(std::move(item));
  }

  void add_steps(Case& item, const Fields& fields) const {
    const StepSetting setting{*item.start, phrases_, sources_, folder_};
    std::string document = item.start->text;
    const Yaml* steps = fields.find("steps");
    if (steps == nullptr) return item.steps.push_back(build_step(fields, setting, document));
    if (steps->items().empty()) steps->fail("`steps` is empty");
    for (const Yaml& step : steps->items()) {
      step.allow_only(step_keys());
      item.steps.push_back(build_step(fields.with(step), setting, document));
    }
  }

  static void add_features(Case& item, const Fields& fields) {
    if (item.given != Case::Given::anything) item.features.push_back(item.start->type->name);
    if (const Yaml* needs = fields.find("needs")) {
      for (const Yaml& need : needs->items())
        add_once(item.features, need.one_of("feature", {"xcap-caps", "credentials", "node-operations"}));
    }
    for (const Step& step : item.steps) {
      if (step.on_node) add_once(item.features, "node-operations");
      if (step.request.credentials != Credentials::configured) add_once(item.features, "credentials");
    }
  }

  const Sources& sources_;
  bool credentials_;
  Suite& suite_;
  const Yaml no_keys_{};
  std::string folder_;
  Strings requirement_ids_;
  Strings reading_ids_;
  Strings start_names_;
  Strings phrases_;
  std::map<std::string, Variables> variables_;           // by starting document
  std::unordered_map<std::string, std::string> places_;  // by ID
};

}  // namespace

void load_tables(const Sources& sources, bool credentials, Suite& suite) {
  std::vector<const Sources::value_type*> files;
  for (const auto& file : sources) {
    if (is_table(file.first)) files.push_back(&file);
  }
  std::stable_partition(files.begin(), files.end(), [](const auto* file) { return file->second.built_in; });

  // Parsing takes as long as all the rest, so another thread does it ahead.
  std::vector<std::packaged_task<std::vector<Yaml>()>> parsers;
  std::vector<std::future<std::vector<Yaml>>> parsed;
  for (const auto* file : files) {
    parsed.push_back(
        parsers.emplace_back([file] { return parse_yaml(file->second.content, file->second.name); })
            .get_future());
  }
  const std::jthread ahead([&] { std::ranges::for_each(parsers, [](auto& parser) { parser(); }); });

  TableLoader loader(sources, credentials, suite);
  std::size_t built_in = 0;
  for (std::size_t at = 0; at < files.size(); ++at) {
    loader.load(files[at]->first, parsed[at].get());
    if (files[at]->second.built_in) built_in = suite.cases.size();
  }
  // The built-in tables are held to being distinct by a test, since a target's own values could make two
  // agree.
  std::vector<const Case*> added;
  for (std::size_t at = built_in; at < suite.cases.size(); ++at) added.push_back(&suite.cases[at]);
  require_distinct(added);
}

}  // namespace cmscheck
