// Loads all of a suite but its cases: clauses, requirements, readings and starting documents.
#pragma once

#include "harness/tables/sources.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

class Yaml;

void load_catalogue(const Sources& sources, const Strings& without, Suite& suite);

// Whether the `editions` key of a table, case or requirement, which may be null, includes the suite's.
bool in_edition(const Yaml* editions, const Suite& suite);

Strings clause_ids(const Suite& suite);
// Whether the clause is about a document type that is left off.
bool is_off(std::string_view clause, const Suite& suite);
// The clauses in a list; "*" stands for each document type's, which is the first that starts from it.
Strings clauses_named(const Yaml& list, const Suite& suite);

}  // namespace cmscheck
