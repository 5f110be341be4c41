// The two ways to drive a campaign.
#pragma once

#include <map>
#include <memory>
#include <string>

#include "common/support/error.hpp"
#include "fuzz/campaign/lines.hpp"
#include "fuzz/campaign/plan.hpp"
#include "fuzz/campaign/tally.hpp"
#include "fuzz/campaign/triage.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck::fuzz {

class Engine {
 public:
  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  // For the thread that made the engine. While the jobs run it is used only for the faults that they queue
  // with Triage::submit.
  virtual const Trial& trial() = 0;

  // One that shows a leak, where that takes more than the other does. Throws Error if there is none.
  virtual Trial leak_trial() { return trial(); }
  virtual bool measures_edges() { return true; }
  // What the user should know of its limits on this target, as sentences.
  virtual Strings notes() const { return {}; }

  virtual int jobs() const = 0;
  // Takes in the seeds and the folders to merge.
  virtual void prepare(const Strings& seeds, Triage& triage, Tally& tally) = 0;
  // Each on a thread of its own, until the tally is over. Throws Error if it cannot go on.
  virtual void run_job(int job, Triage& triage, Tally& tally) = 0;
  // Leaves the target as it was found, and returns what it could not.
  virtual Strings restore() = 0;
  // After that: whether a document of the operator's is still only in the backup.
  virtual bool holds_an_original() const { return false; }
  // How many requests were sent again, by cause.
  virtual std::map<std::string, std::size_t> resends() const { return {}; }
  // After the jobs.
  virtual LineCoverage line_coverage() { return {}; }
};

// Whichever of the two below the plan calls for.
std::unique_ptr<Engine> make_engine(const Plan& plan);
// libFuzzer in child processes, steered by the coverage of the code under test.
std::unique_ptr<Engine> make_guided_engine(const Plan& plan);
// Requests through an adapter, steered by the rules that inputs break and the kinds of response that they
// get.
std::unique_ptr<Engine> make_black_box_engine(const Plan& plan);

// Restores the target and throws the error on, without secrets and saying so if something is left changed.
[[noreturn]] void abandon(Engine& engine, const Plan& plan, const Error& error);

// Throws Error for a target that is set up otherwise than the configuration says, as its refusal of a valid
// starting document shows.
[[noreturn]] void blame_set_up(const Start& start, const Fault& refusal);

// The files under a folder. Throws Error if one is a script of a later format.
Strings read_inputs(const std::string& folder);
// Under a name that its content decides.
void save_input(const std::string& folder, const std::string& input);

}  // namespace cmscheck::fuzz
