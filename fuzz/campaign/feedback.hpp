// Coverage from a launched server that has fuzz/runtime/coverage.c in it, through memory that both share.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "common/support/files.hpp"
#include "common/support/text.hpp"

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

  // From the next input on, the server notes the texts that it compares.
  void listen_for_comparisons();
  // Ends that. Returns the input with a text of its own replaced by what the server compared that with, for
  // each such word that has not been tried yet.
  Strings replacements_in(const std::string& input);

 private:
  struct Shared;

  Descriptor file_;
  Shared* shared_;
  std::vector<std::uint8_t> seen_;  // for each edge, a bit for each order of magnitude
  std::size_t edges_seen_ = 0;
  std::map<std::uint32_t, std::set<std::string>> tried_;  // by the place of the comparison
};

}  // namespace cmscheck::fuzz
