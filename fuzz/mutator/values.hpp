// Draws the text of elements and attributes: plain values, and values at and past the edges of their type.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "fuzz/mutator/random.hpp"
#include "oracles/deployment.hpp"
#include "oracles/schema_model.hpp"

namespace cmscheck::fuzz {

// What a value has to satisfy.
struct Demand {
  const ValueType* type = nullptr;  // null if the schema does not know the place
  std::span<const Rule* const> rules{};
};

class Values {
 public:
  Values(const Deployment& deployment, const DocumentType& document);

  // Whether the schema takes it. A quick estimate: the oracle is the judge.
  static bool fits(std::string_view value, const Demand& demand);
  // Whether it fits, and no rule objects to it or leaves it open.
  bool is_sound(std::string_view value, const Demand& demand) const;

  std::string sound(const Demand& demand, Random& random) const;
  // On either side of an edge.
  std::string edge(const Demand& demand, Random& random) const;
  // An edge that the schema lets through to the rules.
  std::string fitting_edge(const Demand& demand, Random& random) const;

  // An edge that is sound or, with `open`, at least not against any rule.
  std::string lawful_edge(const Demand& demand, bool open, Random& random) const;

 private:
  std::string plain(const Demand& demand, Random& random) const;

  Deployment deployment_;
  Context context_;
};

}  // namespace cmscheck::fuzz
