// Makes an input smaller for as long as it passes a test.
#pragma once

#include <functional>
#include <string>

#include "common/support/clock.hpp"
#include "fuzz/mutator/script.hpp"

namespace cmscheck::fuzz {

class Shrinker {
 public:
  using Test = std::function<bool(const std::string& input)>;

  // The input is taken to pass. After `seconds` or `trials`, nothing more is tried.
  Shrinker(std::string input, const Edition& edition, Test test, std::size_t trials, double seconds);

  const std::string& best() const { return best_; }
  const Script& script() const { return script_; }

  // Takes the script in place of the best so far if it passes.
  bool offer(const Script& script);
  // The same, for the best with all its bodies rewritten. It is also true if that changes nothing.
  bool offer_bodies(const std::function<std::string(const Step& step)>& rewrite);

  void drop_steps();
  // Steps, headers and URIs; then each body on its tree, or by bytes where it has none.
  void shrink();

 private:
  bool spent() const { return trials_ == 0 || watch_.seconds() > seconds_; }
  bool offer_body(std::size_t step, std::string body);
  void shrink_tree(std::size_t step);
  void shrink_values(std::size_t step, std::size_t element);
  // Tries taking out runs of ever fewer items. `without(start, length)` says whether that was taken.
  void take_out_runs(std::size_t count, std::size_t shortest,
                     const std::function<bool(std::size_t, std::size_t)>& without);
  void shrink_text(std::string text, const std::function<bool(const std::string&)>& offer_text);

  std::string best_;
  const Edition& edition_;
  Script script_;
  Test test_;
  std::size_t trials_;
  double seconds_;
  Stopwatch watch_;
};

}  // namespace cmscheck::fuzz
