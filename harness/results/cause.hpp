// One thing for a vendor to fix, and the cases that fail because of it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/support/text.hpp"

namespace cmscheck {

struct CaseResult;

// Worst first.
enum class Harm { access, data_loss, crash, bad_accepted, good_refused, form, not_run };

// As the result files have it: "data-loss".
std::string_view name_of(Harm harm);

struct Cause {
  std::string id;  // the same in every run that has this cause
  std::string title;
  Harm harm = Harm::form;
  // The title says that something always happens, so a case that passes elsewhere could refute it.
  bool sweeping = false;
  std::vector<const CaseResult*> cases{};
  const CaseResult* example = nullptr;
  Strings clauses{};
};

}  // namespace cmscheck
