// The cases as plain requests with their allowed outcomes, for other tools. docs/nightly.md has the format.
#pragma once

#include <string>
#include <vector>

#include "harness/tables/suite.hpp"

namespace cmscheck {

// Writes FOLDER/cases.json, and each body as a file under FOLDER/bodies. None of the cases may be on a served
// document.
void export_cases(const Suite& suite, const std::vector<const Case*>& cases, const std::string& folder);

}  // namespace cmscheck
