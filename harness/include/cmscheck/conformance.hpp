// The suite as a library, for a test framework of your own. <cmscheck/gtest.hpp> is built on it.
//
//   cmscheck::Conformance suite([] { return std::make_unique<MyCms>(); });
//   for (const std::string& id : suite.ids()) report(id, suite.run(id));
//
// The cases overwrite and delete the adapter's documents, and no backup is taken: give it a store of its own.
#pragma once

#include <cmscheck/adapter.hpp>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace cmscheck {

// As the flags of `cmscheck run` of the same names; empty is the default.
struct Options {
  std::string config{};
  std::string edition{};
  std::vector<std::string> without{};
  std::string cases{};
  bool strict = false;
  std::vector<std::string> with{};
};

struct Result {
  std::string verdict;      // "pass", "observed", "warn", "fail", "skip" or "error"
  std::string explanation;  // the requirement, the change, expected and actual; empty on a pass

  bool failed() const { return verdict == "fail" || verdict == "error"; }
};

using AdapterFactory = std::function<std::unique_ptr<Adapter>()>;

class Conformance {
 public:
  // The factory is called once, ahead of the first case. Throws std::runtime_error for bad options.
  explicit Conformance(AdapterFactory factory, const Options& options = {});
  ~Conformance();

  std::vector<std::string> ids() const;
  // In any order. Throws std::runtime_error for an unknown ID.
  Result run(const std::string& id);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace cmscheck
