// A finding and its folder, OUT/findings/ID. docs/fuzzing.md describes the files.
#pragma once

#include <string>
#include <vector>

#include "fuzz/campaign/causes.hpp"
#include "fuzz/campaign/plan.hpp"

namespace cmscheck::fuzz {

struct Finding {
  Identity identity;
  Fault fault;
  std::string input;     // minimised
  std::string original;  // as it was found
  double seconds = 0;
  std::size_t count = 1;
  bool reproduced = true;
  bool earlier = false;  // it was in the folder before this campaign

  // "crash-1a2b3c4d"
  std::string id() const;
  std::string path() const { return "findings/" + id(); }
};

// The finding with the target's secrets blanked out of all its texts.
Finding redacted(Finding finding, const Target& target);

// The steps of an input that the plan's target was sent. None for a target that takes no requests.
std::vector<Step> steps_sent(const std::string& input, const Plan& plan);
// The input with those steps, and with the GETs that the referee sent after its writes.
std::string as_sent(const std::string& input, const Fault& fault, const Plan& plan);
// One line of shell that repeats them, or an empty string.
std::string curl_for(const Finding& finding, const Plan& plan);

void save_finding(const Finding& finding, const Plan& plan);

// `path` is a finding's folder or a file in it. These throw Error if it is none, or is damaged.
Finding load_finding(const std::string& path);
// The plan that found it. With `config` not empty, that configuration is read in place of the recorded one.
Plan load_plan(const std::string& path, const std::string& config);

// The findings of earlier campaigns.
std::vector<Finding> findings_in(const std::string& out);

}  // namespace cmscheck::fuzz
