// Turns the keys of one step of a case into its request and outcomes.
#pragma once

#include <string>

#include "harness/tables/fields.hpp"
#include "harness/tables/sources.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

class Markup;

struct StepSetting {
  const Start& start;
  const std::string& uri;       // of the case's document
  const std::string& identity;  // who sends its requests; empty for the administrator
  const Markup& start_markup;
  const Strings& phrases;  // all that the catalogue has
  const Sources& sources;
  std::string folder;  // of the table, among the sources
};

// What a step may have.
const Strings& step_keys();

// What a step's edits start from. Each moves on to their result if the step expects success.
struct Documents {
  std::string own;
  std::string second{};  // empty until a step goes there
};

Step build_step(Fields fields, const StepSetting& setting, Documents& documents);

}  // namespace cmscheck
