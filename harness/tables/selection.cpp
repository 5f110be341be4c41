#include "harness/tables/selection.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/error.hpp"
#include "harness/tables/catalogue.hpp"

namespace cmscheck {
namespace {

// For a clause, or a pattern of IDs.
void refuse_if_off(const std::string& name, const Suite& suite) {
  for (const Clause& clause : suite.clauses_off) {
    if (name.starts_with(clause.id) || contains(name, clause.start))
      throw Error(fmt::format("{0} is about {1}, which is off by default; give --with {1}", quote(name),
                              clause.start));
  }
}

Strings resolve_clauses(const Suite& suite, const Strings& given) {
  Strings ids;
  for (const std::string& name : given) {
    const auto clause = std::ranges::find_if(
        suite.clauses, [&](const Clause& known) { return known.id == name || has(known.also, name); });
    if (clause == suite.clauses.end()) refuse_if_off(name, suite);
    if (clause == suite.clauses.end())
      throw Error(fmt::format("unknown clause {}; use {}", quote(name), alternatives(clause_ids(suite))));
    ids.push_back(clause->id);
  }
  return ids;
}

bool any_matches(const Strings& patterns, const std::string& id) {
  return std::ranges::any_of(patterns, [&](const std::string& pattern) { return id_matches(pattern, id); });
}

}  // namespace

Shard parse_shard(const std::string& text) {
  const Strings parts = split(text, '/');
  const auto small = [](const std::string& part) { return made_of(part, is_digit) && part.size() < 7; };
  if (parts.size() == 2 && std::ranges::all_of(parts, small)) {
    const Shard shard{std::stoul(parts[0]), std::stoul(parts[1])};
    if (shard.index >= 1 && shard.index <= shard.count) return shard;
  }
  throw Error(fmt::format("--shard takes I/N with I from 1 to N, such as 1/3, not {}", quote(text)));
}

bool id_matches(std::string_view pattern, std::string_view id) {
  if (pattern.ends_with('/')) pattern.remove_suffix(1);
  if (pattern.find_first_of("*?") != std::string_view::npos)
    return glob_matches(pattern, id) || glob_matches(std::string(pattern) + "/*", id);
  return id.starts_with(pattern) && (id.size() == pattern.size() || id[pattern.size()] == '/');
}

bool matches_a_case(std::string_view pattern, const Suite& suite) {
  return std::ranges::any_of(suite.cases, [&](const Case& item) { return id_matches(pattern, item.id); });
}

std::string reason_to_skip(const Case& item, const Selection& selection) {
  for (const std::string& feature : item.features) {
    if (has(selection.without, feature)) return "the target is declared to lack " + feature;
  }
  for (const std::string& pattern : selection.skips) {
    if (id_matches(pattern, item.id)) return "--skip " + pattern;
  }
  return item.ban;
}

Selected select_cases(const Suite& suite, const Selection& selection) {
  const Strings clauses = resolve_clauses(suite, selection.clauses);
  for (const std::string& pattern : selection.filters) {
    if (matches_a_case(pattern, suite)) continue;
    refuse_if_off(pattern, suite);
    throw Error(
        fmt::format("--filter {} matches no case; it has to match from the start of an ID, and `cmscheck "
                    "list` prints those",
                    quote(pattern)));
  }
  Selected selected;
  const Shard shard = selection.shard.value_or(Shard{});
  for (const Case& item : suite.cases) {
    if (!clauses.empty() && !has(clauses, item.requirement->clause)) continue;
    if (!selection.filters.empty() && !any_matches(selection.filters, item.id)) continue;
    if (selection.rerun && !selection.rerun->contains(item.id)) continue;
    if (selected.in_all_shards++ % shard.count == shard.index - 1) selected.cases.push_back(&item);
  }
  if (selected.cases.empty()) throw Error("no case is selected");
  return selected;
}

}  // namespace cmscheck
