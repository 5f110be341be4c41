// Faults in a document's bytes that leave nothing further to judge, each with the message that helps most.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/xcap/tree.hpp"
#include "oracles/schema.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck {

// The bytes are not UTF-8, or declare another encoding. US-ASCII is left open.
std::optional<Violation> encoding_violation(std::string_view bytes, const Tree& tree);

// Xerces found them ill-formed.
Violation syntax_violation(std::string_view bytes, const Parse& parse);

// They pass one of cmscheck's own limits, which no server is held to.
Violation limit_violation(std::string message);

bool is_html(std::string_view bytes);
Violation html_violation();

}  // namespace cmscheck
