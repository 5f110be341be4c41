// What a case needs of a deployment: a state to start from, an identity, features, and leave to write.
#pragma once

#include <optional>
#include <string>

#include "harness/tables/fields.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

Case::Given given_of(const Fields& fields, const Start& start, const Deployment& deployment);
// The identity that sends the case's requests, empty for the administrator. Nothing if the case does not
// exist here, because that identity is not configured or the document lies in another `tree`.
std::optional<std::string> asker_of(const Fields& fields, const Case& item, const Suite& suite);

// The rest look at the case's steps.

// Fails if a case on a served document would write, or if another uses what only those have.
void check_served(const Case& item, const Fields& fields);
// Fails if the case has `at-once`, and steps whose answers could not be judged in any order.
bool is_at_once(const Case& item, const Fields& fields);
void add_features(Case& item, const Fields& fields);
// Why the deployment does not let it run; empty if it does.
std::string ban_on(const Case& item, const Deployment& deployment);

}  // namespace cmscheck
