// The files that a run leaves: results.json (reports/schemas/results.schema.json) and junit.xml.
#pragma once

#include <set>
#include <string>

#include "harness/results/cause.hpp"
#include "harness/run/explain.hpp"
#include "harness/run/runner.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

// All that is known of a finished run.
struct Record {
  const Suite& suite;
  const Target& target;
  const RunOptions& options;
  const Run& run;
  std::string extra_cases{};
  std::vector<Cause> causes{};
};

// Blanks the target's secrets out of all that it said. To be done before a run is shown or written.
void redact(Run& run, const Target& target);

std::string results_json(const Record& record);
std::string junit_xml(const Record& record);

// The IDs that failed or could not be set up in a results file, or in the one of an --out folder. Throws
// Error if it is plainly not of this target.
std::set<std::string> failed_in(const std::string& path, const Target& target);

}  // namespace cmscheck
