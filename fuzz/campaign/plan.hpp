// What a campaign is to do, and what a finding has to remember of that to be replayed.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "fuzz/referee/aids.hpp"
#include "fuzz/referee/fault.hpp"
#include "harness/target/target.hpp"

namespace cmscheck::fuzz {

class Canary;

struct Plan {
  Target target;
  std::string fuzzer{};    // a libFuzzer binary, or the name of one of cmscheck's own targets
  bool black_box = false;  // for a plugin: through the child protocol, without coverage
  bool own_host = false;   // the user says that a host other than loopback is theirs to test
  std::string launch{};    // a shell command that runs the server at the target's URL
  std::string canary{};    // HOST:PORT, where the target can reach our listener

  std::string out{};
  int seconds = 0;
  int jobs = 1;
  int seed = 1;
  std::string seeds{};     // a folder, in place of the seeds from the case tables
  Strings merge{};         // folders of inputs to take into the corpus
  Strings dictionaries{};  // files of words for the mutator, in libFuzzer's format
  Kinds only{};

  // equipped() fills these in.
  Aids aids{};
  std::shared_ptr<Canary> listener{};

  bool is_launched() const { return !launch.empty(); }
  bool is_guided() const { return !fuzzer.empty() || (target.kind == Target::Kind::plugin && !black_box); }
  std::string name() const;
  // With valid-refused, by which a wrong address shows. It is the least kind, and so hides no other.
  Kinds kinds_in_trials() const;
  // The features that the target lacks and, since a guided fuzzer always writes, its read-only documents.
  Strings left_out() const;
  // Those that a fuzzer is given, in the headers of each request.
  Strings secrets() const;
  std::string corpus() const { return out + "/corpus"; }
};

inline constexpr const char* kOwnHostFlag = "--i-may-test-this-host";

// Throws Error if the flags contradict each other, or if the target is on another host and the user has not
// said that it is theirs. It goes by the URL as written: nothing is looked up or contacted.
void check_plan(const Plan& plan);

// The plan with the referee's aids, and with a listener that is open if the target can reach one.
Plan equipped(Plan plan);

// What to tell the user when documents could not be put back.
std::string how_to_restore(const Plan& plan);

// The binary that a guided plan runs. Throws Error, saying how to get it, if it is not there.
std::string fuzzer_binary(const Plan& plan);

enum class Patience {
  full,
  short_of_a_hang,  // where the engine can, it stops as soon as the input looks like a hang
};

// Runs one input against the target, from a clean state. Throws Error if the target cannot be reached.
using Trial = std::function<std::optional<Fault>(const std::string& input, Patience patience)>;

}  // namespace cmscheck::fuzz
