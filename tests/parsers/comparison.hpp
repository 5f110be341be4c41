// Holds the oracle against libxml2 and Expat. Where the oracle leaves a server no choice, both parsers have
// to agree with it, unless one shows a fault that comparison.cpp lists.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

#include "oracles/edition.hpp"

namespace cmscheck {

class Comparison {
 public:
  // `label` stands for the input in a failure; without one, the input itself is shown.
  void document(std::string_view bytes, const Edition& edition, const DocumentType& type,
                std::string_view label = {});
  // The body of a node PUT, which goes into `start` at an extension point.
  void element_body(std::string_view body, const std::string& start);
  void attribute_body(std::string_view body, const std::string& start);

  // Fails the test once for each kind of disagreement, with its shortest inputs, and prints the counts.
  void report() const;

  std::size_t to_accept = 0;  // inputs that the oracle has no doubt about
  std::size_t to_refuse = 0;  // those that it finds ill-formed or against the schema
  std::size_t others = 0;     // those that are open or break only a rule of TS 24.484

 private:
  void node_body(std::string_view body, const std::string& start, const std::string& last_step,
                 const std::string& wrapped);
  void disagree(const std::string& kind, const std::string& detail, std::string_view input);

  std::map<std::string, std::multimap<std::size_t, std::string>> disagreements_;
  std::map<std::string, std::size_t> excused_;
};

}  // namespace cmscheck
