// Other ways to write the URI of one document, which a server's access check may take for another's.
#pragma once

#include <string>
#include <string_view>

#include "common/support/text.hpp"

namespace cmscheck {

// What `spell` takes in a table.
const Strings& uri_spelling_names();
// `uri` is a document's, percent-encoded. Some spellings lead through the tree of the user `asker`. None
// leaves the document's AUID, and a server that resolves one arrives at that document.
std::string spell_uri(const std::string& uri, std::string_view form, const std::string& asker);

}  // namespace cmscheck
