// Sends an input to a CMS and holds the answers against the oracle.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string_view>

#include "fuzz/mutator/script.hpp"
#include "fuzz/referee/fault.hpp"

namespace cmscheck::fuzz {

enum class Store {
  // It outlasts the input. The document is deleted first, and no write goes to any other URI.
  lasting,
  // It was made empty for this input, and is thrown away afterwards.
  disposable,
};

// Stops at the first fault. Steps that need a feature in `without` are not sent. Throws Error if a request
// cannot be delivered or the target turns the credentials down, since neither says anything about the input.
// A wrong answer of a kind that is not in `only` is passed over.
Outcome referee(Adapter& cms, const Script& script, const Deployment& deployment, const Strings& without,
                Store store, const Kinds& only = {});

// Whether referee sends that step.
bool is_sent(const Step& step, const Strings& without, Store store);

// A message without the names, values and numbers in it, which differ from one input to the next.
std::string gist_of(std::string_view message);

}  // namespace cmscheck::fuzz
