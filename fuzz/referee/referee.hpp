// Sends an input to a CMS and holds the answers against the oracle.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string_view>

#include "fuzz/mutator/script.hpp"
#include "fuzz/referee/aids.hpp"
#include "fuzz/referee/fault.hpp"

namespace cmscheck::fuzz {

enum class Store {
  // It outlasts the input. The document is deleted first, and no write goes to any other URI.
  lasting,
  // It was made empty for this input, and is thrown away afterwards.
  disposable,
};

// Each write is followed by a GET of the document. It goes on after a wrong answer, since something worse may
// follow, and returns the worst. Steps that need a feature in `without` are not sent. Throws Error if a
// request cannot be delivered or the target turns the credentials down, since neither says anything about the
// input. A wrong answer of a kind that is not in `only` is passed over.
Outcome referee(Adapter& cms, const Script& script, const Deployment& deployment, const Strings& without,
                Store store, const Kinds& only = {}, const Aids& aids = {});

// Whether referee sends that step.
bool is_sent(const Step& step, const Strings& without, Store store);

// The script with the referee's own GETs written out, as far as the fault and as far as a script has room.
Script with_read_backs(Script script, const Fault& fault);

// What follows Aids::listener in the requests of that script.
std::string mark_of(const Script& script);

// A message without the names, values and numbers in it, which differ from one input to the next.
std::string gist_of(std::string_view message);

}  // namespace cmscheck::fuzz
