// Coverage from a launched server that has fuzz/runtime/coverage.c in it, through memory that both share.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "common/support/files.hpp"
#include "fuzz/mutator/hints.hpp"

namespace cmscheck::fuzz {

class Feedback {
 public:
  Feedback();
  Feedback(const Feedback&) = delete;
  Feedback& operator=(const Feedback&) = delete;
  ~Feedback();

  // NAME=VALUE for the server's environment.
  std::string variable() const;
  // Whether a server has taken it up.
  bool is_live() const;

  // Before an input.
  void clear();
  // After it: whether it ran an edge for the first time, or a new number of times.
  bool shows_news();
  std::size_t edges_seen() const { return edges_seen_; }

  // Those of the input whose operands were unequal.
  std::vector<Comparison> comparisons() const;

 private:
  struct Shared;

  Descriptor file_;
  Shared* shared_;
  std::vector<std::uint8_t> seen_;  // for each edge, a bit for each order of magnitude
  std::size_t edges_seen_ = 0;
};

}  // namespace cmscheck::fuzz
