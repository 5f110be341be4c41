// Which cases a run takes.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "harness/tables/suite.hpp"

namespace cmscheck {

struct Shard {
  std::size_t index = 1;
  std::size_t count = 1;
};

// Throws Error unless it is I/N with I from 1 to N.
Shard parse_shard(const std::string& text);

struct Selection {
  Strings clauses{};
  Strings filters{};
  Strings skips{};  // these, like `without`, leave a case in the results as skipped
  Strings without{};
  std::optional<Shard> shard{};
  std::optional<std::set<std::string>> rerun{};  // the IDs that failed before
};

struct Selected {
  std::vector<const Case*> cases;
  std::size_t in_all_shards = 0;
};

// Throws Error for an unknown clause, a filter that matches nothing, and an empty result.
Selected select_cases(const Suite& suite, const Selection& selection);

// Why a selected case is not run, or an empty string.
std::string reason_to_skip(const Case& item, const Selection& selection);

// A glob matches the whole ID, or its start up to a slash: a requirement's ID stands for all its cases.
bool id_matches(std::string_view pattern, std::string_view id);
bool matches_a_case(std::string_view pattern, const Suite& suite);

}  // namespace cmscheck
