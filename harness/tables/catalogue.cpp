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
  for (const Yaml& clause : (entry.find("clauses") != nullptr ? entry : file).at("clauses").items()) {
    const std::string id = clause.one_of("clause", clause_ids(suite)) + '/' + entry.key();
    if (std::ranges::count(suite.requirements, id, &Requirement::id) != 0)
      entry.fail(fmt::format("{} is in the catalogue already", quote(id)));
    suite.requirements.push_back(
        {id, clause.text(), entry.at("level").one_of("level", {"shall", "should", "may"}),
         entry.at("summary").text(), entry.text_or("phrase", ""), entry.text_or("source", ""),
         entry.text_or("unobservable", ""),
         provisional != nullptr && provisional->flag() && suite.deployment.edition->provisional});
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

void add_starts(const Sources& sources, const Yaml& traits, const Yaml& usual, Suite& suite) {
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
        Start start{name,
                    type,
                    read_traits(traits.at(type_name), usual.at(type_name)),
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

Yaml built_in_outline() {
  const Source outline = gather_sources("").at("suite.yaml");
  return parse_yaml_document(outline.content, outline.name);
}

}  // namespace

Strings clause_ids(const Suite& suite) {
  Strings ids;
  for (const Clause& clause : suite.clauses) ids.push_back(clause.id);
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
  const Yaml top = parse_yaml_document(outline.content, outline.name);
  top.require_format(1);
  top.allow_only({"format", "clauses", "writable", "documents"});
  for (const Yaml& entry : top.at("clauses").members()) {
    entry.allow_only({"title", "start", "also"});
    suite.clauses.push_back(
        {entry.key(), entry.at("title").text(), entry.at("start").text(), entry.texts_at("also")});
  }

  // A user's files come last, so that a clash is reported there. Otherwise what several clauses share, and
  // the readings that belong to none, come ahead of one clause's own.
  std::multimap<int, Yaml> files;
  for (const auto& [path, source] : sources) {
    if (!is_catalogue(path)) continue;
    Yaml file = parse_yaml_document(source.content, source.name);
    const int turn = !source.built_in ? 2 : file.texts_at("clauses").size() == 1 ? 1 : 0;
    files.emplace(turn, std::move(file));
  }
  for (const auto& [turn, file] : files) add_catalogue(file, suite);
  const Strings ids = clause_ids(suite);
  std::ranges::stable_sort(suite.requirements, {},
                           [&](const Requirement& item) { return std::ranges::find(ids, item.clause); });

  const Yaml replaced = outline.built_in ? Yaml() : built_in_outline();
  const Yaml& usual = outline.built_in ? top : replaced;
  add_starts(sources, top.at("documents"), usual.at("documents"), suite);
  for (const Yaml& host : (top.find("writable") != nullptr ? top : usual).at("writable").items())
    suite.hosts.push_back(host.one_of("document type", suite.deployment.edition->document_names()));
  // Those that cannot be written stay at the end, so that a case that fits no other is listed as skipped.
  std::stable_partition(suite.hosts.begin(), suite.hosts.end(), [&](const std::string& name) {
    const DocumentType& type = *suite.starts.at(name).type;
    return suite.deployment.is_writable(type) && !has(without, type.name);
  });
}

}  // namespace cmscheck
