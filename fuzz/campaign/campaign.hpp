// Runs a plan to its end, and writes OUT/campaign.json (reports/schemas/campaign.schema.json).
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "fuzz/campaign/finding.hpp"
#include "fuzz/campaign/lines.hpp"

namespace cmscheck::fuzz {

struct Moment {
  double seconds = 0;
  std::size_t inputs = 0;
  std::size_t coverage = 0;
  std::size_t corpus = 0;
  std::size_t findings = 0;
};

struct Summary {
  std::string started;
  int jobs = 0;
  std::vector<Moment> timeline;  // the last is the end of the fuzzing
  std::size_t well_formed = 0;
  std::size_t schema_valid = 0;
  std::map<std::string, double> rules_triggered;  // with the second at which
  Strings rules_missed;
  std::vector<Finding> findings;
  bool edges = false;  // the coverage is that of the target's code
  Strings notes;       // what the user should know of this campaign's limits
  std::string stopped;
  bool no_verdict = false;        // it stopped because the CMS could no longer be asked
  bool original_missing = false;  // a document of the operator's is not back
  Strings unrestored;
  std::map<std::string, std::size_t> resends;  // by cause
  LineCoverage lines;

  // 2 with no verdict; 1 with findings; otherwise 2 if it ended early or left the target changed.
  int exit_status() const;
};

// Called from one thread at a time.
struct Audience {
  std::function<void(const Moment& now)> status;
  std::function<void(const Finding& finding)> finding;
  std::function<void(const std::string& warning)> warning = [](const std::string& /*warning*/) {};
};

// Throws Error if it cannot begin. What goes wrong later ends it early, with a summary.
Summary run_campaign(const Plan& given, const Audience& audience);

std::string summary_json(const Summary& summary, const Plan& plan);

}  // namespace cmscheck::fuzz
