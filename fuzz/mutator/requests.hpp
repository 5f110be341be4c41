// The mutator and crossover for what is sent to a CMS: documents, and sequences of document and node
// requests.
#pragma once

#include <deque>
#include <string>
#include <string_view>

#include "fuzz/mutator/documents.hpp"
#include "fuzz/mutator/script.hpp"

namespace cmscheck::fuzz {

// The document types of the deployment's edition that are not among the features that a target lacks.
std::vector<const DocumentType*> types_in_play(const Deployment& deployment, const Strings& without);

class RequestMutator {
 public:
  // Throws Error if `without` leaves no document type. `words` are the user's.
  RequestMutator(Deployment deployment, const Strings& without, const ByteMutator& engine = {},
                 Strings words = {});

  std::string mutate(std::string_view input, Random& random) const;
  std::string cross(std::string_view input, std::string_view donor, Random& random) const;

 private:
  // Null for a type that is not in play.
  const DocumentMutator* mutator_for(const DocumentType& type) const;
  void change_steps(Script& script, const DocumentMutator& documents, Random& random) const;
  void change_step(Step& step, const DocumentMutator& documents, Random& random) const;
  std::string format(Script script) const;

  Deployment deployment_;
  bool nodes_;
  Strings words_;
  std::deque<DocumentMutator> mutators_;
};

}  // namespace cmscheck::fuzz
