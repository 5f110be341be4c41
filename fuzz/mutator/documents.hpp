// The mutator and crossover for the documents of one type and edition.
//
//   const DocumentMutator mutator(deployment, *deployment.edition->find("mcvideo-ue-config"));
//   Random random(seed);
//   const std::string next = mutator.mutate(document, random);
//
// The result depends on the input and the seed alone. Several threads may share one.
#pragma once

#include <string>
#include <string_view>

#include "fuzz/mutator/builder.hpp"
#include "fuzz/mutator/bytes.hpp"

namespace cmscheck::fuzz {

// No mutator makes an input longer than this.
inline constexpr std::size_t kLongestInput = 65'536;

class DocumentMutator {
 public:
  // `engine`, if given, makes half of the changes at byte level. `words` are the user's.
  DocumentMutator(const Deployment& deployment, const DocumentType& type, ByteMutator engine = {},
                  Strings words = {});

  std::string mutate(std::string_view document, Random& random) const;
  std::string cross(std::string_view document, std::string_view donor, Random& random) const;
  // A change below the tree, as mutate makes now and then.
  std::string damage(std::string bytes, Random& random) const;

  const Builder& builder() const { return builder_; }

 private:
  std::string attempt(std::string_view document, Random& random) const;
  Node starting_point(std::string_view document, Random& random) const;

  Builder builder_;
  ByteMutator engine_;
  Strings tokens_;
  Strings words_;
};

// The names, namespaces and values that documents of the type are made of, and XML's own tokens.
Strings dictionary_of(const Deployment& deployment, const DocumentType& type);

}  // namespace cmscheck::fuzz
