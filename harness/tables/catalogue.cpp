#include "harness/tables/catalogue.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/yaml.hpp"
#include "harness/tables/variables.hpp"

namespace cmscheck {
namespace {

void add_requirement(const Yaml& entry, const Yaml& file, Suite& suite) {
  entry.allow_only(
      {"level", "summary", "phrase", "clauses", "editions", "source", "provisional", "unobservable"});
  if (!in_edition(entry.find("editions"), suite)) return;
  const Yaml* provisional = entry.find("provisional");
  for (const std::string& clause :
       clauses_named((entry.find("clauses") != nullptr ? entry : file).at("clauses"), suite)) {
    const std::string id = clause + '/' + entry.key();
    if (std::ranges::count(suite.requirements, id, &Requirement::id) != 0)
      entry.fail(fmt::format("{} is in the catalogue already", quote(id)));
    suite.requirements.push_back(
        {id, clause, entry.at("level").one_of("level", {"shall", "should", "may"}),
         entry.at("summary").text(), entry.text_or("phrase", ""), entry.text_or("source", ""),
         entry.text_or("unobservable", ""),
         std::ranges::find(suite.clauses, clause, &Clause::id)->provisional ||
             (provisional != nullptr && provisional->flag() && suite.deployment.edition->provisional)});
  }
}

void add_catalogue(const Yaml& file, Suite& suite) {
  file.require_format(1);
  file.allow_only({"format", "clauses", "requirements", "readings"});
  if (const Yaml* requirements = file.find("requirements")) {
    for (const Yaml& entry : requirements->members()) add_requirement(entry, file, suite);
  }
  if (const Yaml* readings = file.find("readings")) {
    for (const Yaml& entry : readings->members()) {
      entry.allow_only({"point", "reading"});
      if (std::ranges::count(suite.readings, entry.key(), &Reading::id) != 0)
        entry.fail(fmt::format("{} is a reading already", quote(entry.key())));
      suite.readings.push_back({entry.key(), entry.at("point").text(), entry.at("reading").text()});
    }
  }
}

// `usual` is the entry in the built-in outline, whose roles hold where a user's outline gives none.
DocumentTraits read_traits(const Yaml& entry, const Yaml& usual) {
  entry.allow_only({"top", "defaults", "omissible", "setting", "roles"});
  DocumentTraits traits{
      entry.text_or("top", ""), {}, entry.texts_at("omissible"), entry.texts_at("setting"), {}};
  if (traits.setting.size() != 2) entry.fail("`setting` takes [PATH, VALUE]");
  if (const Yaml* defaults = entry.find("defaults")) {
    for (const Yaml& value : defaults->members()) traits.defaults[value.key()] = value.text();
  }
  if (const Yaml* roles = (entry.find("roles") != nullptr ? entry : usual).find("roles")) {
    for (const Yaml& part : roles->items()) {
      for (const Yaml& role : part.members()) traits.roles[role.key()] = role.text();
    }
  }
  return traits;
}

Yaml read_outline(const Source& source) {
  Yaml outline = parse_yaml_document(source.content, source.name);
  outline.require_format(1);
  outline.allow_only({"format", "clauses", "writable", "documents"});
  return outline;
}

// A type's entry in the outline, or else in its own file.
const Yaml& entry_of(const std::string& type, const Yaml& outline, const std::vector<Yaml>& type_files) {
  if (const Yaml* entry = outline.at("documents").find(type)) return *entry;
  for (const Yaml& file : type_files) {
    if (const Yaml* entry = file.at("documents").find(type)) return *entry;
  }
  return outline.at("documents").at(type);
}

Clause read_clause(const Yaml& entry) {
  entry.allow_only({"title", "start", "also", "provisional"});
  const Yaml* provisional = entry.find("provisional");
  return {entry.key(), entry.at("title").text(), entry.at("start").text(), entry.texts_at("also"),
          provisional != nullptr && provisional->flag()};
}

// A type's clause goes ahead of the first with a higher number, or with none.
void add_clauses(const Yaml& outline, const std::vector<Yaml>& type_files, Suite& suite) {
  for (const Yaml& entry : outline.at("clauses").members()) suite.clauses.push_back(read_clause(entry));
  const auto rank = [](const std::string& id) { return std::pair(id.find('.'), id); };
  for (const Yaml& file : type_files) {
    for (const Yaml& entry : file.at("clauses").members()) {
      if (has(clause_ids(suite), entry.key())) continue;
      const auto is_later = [&](const Clause& clause) { return rank(entry.key()) < rank(clause.id); };
      suite.clauses.insert(std::ranges::find_if(suite.clauses, is_later), read_clause(entry));
    }
  }
}

// A type with a file of its own stands in only where none of the outline's can be written.
void add_hosts(const Yaml& listed, const std::vector<Yaml>& type_files, const Strings& without,
               Suite& suite) {
  const Strings types = suite.deployment.edition->document_names();
  const auto is_writable = [&](const std::string& name) {
    const DocumentType& type = *suite.starts.at(name).type;
    return suite.deployment.is_on(type) && suite.deployment.is_writable(type) && !has(without, name);
  };
  for (const Yaml& host : listed.items()) suite.hosts.push_back(host.one_of("document type", types));
  if (std::ranges::none_of(suite.hosts, is_writable)) {
    for (const Yaml& file : type_files) {
      const Yaml* hosts = file.find("writable");
      if (hosts == nullptr) continue;
      for (const Yaml& host : hosts->items()) {
        if (is_writable(host.one_of("document type", types))) suite.hosts.push_back(host.text());
      }
    }
  }
  // Those that cannot be written stay at the end, so that a case that fits no other is listed as skipped.
  std::stable_partition(suite.hosts.begin(), suite.hosts.end(), is_writable);
}

void add_starts(const Sources& sources, const Yaml& outline, const Yaml& usual,
                const std::vector<Yaml>& type_files, Suite& suite) {
  const Deployment& deployment = suite.deployment;
  for (const std::string& edition : deployment.edition->lineage) {
    const std::string folder = fmt::format("documents/{}/", edition);
    for (const auto& [path, source] : sources) {
      if (!path.starts_with(folder) || !path.ends_with(".xml")) continue;
      const std::string name = path.substr(folder.size(), path.size() - folder.size() - 4);
      const std::string type_name = name.substr(0, name.find('.'));
      const DocumentType* type = deployment.edition->find(type_name);
      try {
        if (type == nullptr)
          throw Error(unknown_word("document type", type_name, deployment.edition->document_names()));
        if (suite.starts.contains(name)) continue;
        Start start{
            name,
            type,
            read_traits(entry_of(type_name, outline, type_files), entry_of(type_name, usual, type_files)),
            deployment.uri(*type),
            deployment.read_uri(*type),
            deployment.address(*type).mime,
            ""};
        start.text = substitute(decode_text(source.content, source.name), variables_of(deployment, start));
        suite.starts[name] = std::move(start);
      } catch (const Error& error) {
        throw Error(fmt::format("{}:1: {}", printable(source.name), error.what()));
      }
    }
  }
}

}  // namespace

Strings clause_ids(const Suite& suite) {
  Strings ids;
  for (const Clause& clause : suite.clauses) ids.push_back(clause.id);
  return ids;
}

bool is_off(std::string_view clause, const Suite& suite) {
  const auto found = std::ranges::find(suite.clauses, clause, &Clause::id);
  const DocumentType* type =
      found == suite.clauses.end() ? nullptr : suite.deployment.edition->find(found->start);
  return type != nullptr && !suite.deployment.is_on(*type);
}

Strings clauses_named(const Yaml& list, const Suite& suite) {
  Strings ids;
  if (!list.is_scalar() || list.text() != "*") {
    for (const Yaml& item : list.items()) ids.push_back(item.one_of("clause", clause_ids(suite)));
    return ids;
  }
  for (const DocumentType& type : suite.deployment.edition->documents) {
    const auto clause = std::ranges::find(suite.clauses, type.name, &Clause::start);
    if (clause != suite.clauses.end()) ids.push_back(clause->id);
  }
  return ids;
}

bool in_edition(const Yaml* editions, const Suite& suite) {
  if (editions == nullptr) return true;
  Strings names;
  for (const Yaml& name : editions->items()) names.push_back(name.one_of("edition", edition_names()));
  return has(names, suite.deployment.edition->name);
}

void load_catalogue(const Sources& sources, const Strings& without, Suite& suite) {
  const Source& outline = sources.at("suite.yaml");
  const Yaml top = read_outline(outline);
  std::vector<Yaml> type_files;
  for (const auto& [path, source] : sources) {
    if (is_type_outline(path)) type_files.push_back(read_outline(source));
  }
  add_clauses(top, type_files, suite);

  // A user's files come last, so that a clash is reported there. Otherwise what several clauses share, and
  // the readings that belong to none, come ahead of one clause's own.
  std::multimap<int, Yaml> files;
  for (const auto& [path, source] : sources) {
    if (!is_catalogue(path)) continue;
    Yaml file = parse_yaml_document(source.content, source.name);
    const Strings clauses = file.texts_at("clauses");
    const int turn = !source.built_in ? 2 : clauses.size() == 1 && clauses[0] != "*" ? 1 : 0;
    files.emplace(turn, std::move(file));
  }
  for (const auto& [turn, file] : files) add_catalogue(file, suite);
  const Strings ids = clause_ids(suite);
  std::ranges::stable_sort(suite.requirements, {},
                           [&](const Requirement& item) { return std::ranges::find(ids, item.clause); });

  const Yaml replaced = outline.built_in ? Yaml() : read_outline(gather_sources("").at("suite.yaml"));
  const Yaml& usual = outline.built_in ? top : replaced;
  add_starts(sources, top, usual, type_files, suite);
  add_hosts((top.find("writable") != nullptr ? top : usual).at("writable"), type_files, without, suite);
}

}  // namespace cmscheck
