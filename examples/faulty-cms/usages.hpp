// The two application usages. Each runs its clause's rules before its schema, since a fault that breaks both
// gets the rule's phrase; the rules therefore cannot count on the document's structure.
#pragma once

#include <string_view>

#include "text.hpp"
#include "values.hpp"
#include "xml.hpp"

namespace faulty {

Fault check_ue_config(const Element& root, std::string_view known_domain);      // 9.2.2.6
Fault check_mcdata_config(const Element& root, std::string_view known_domain);  // 10.4.2.6

inline Fault check_domain(const Element& element, std::string_view known_domain) {
  const std::string* domain = element.attribute("domain");
  if (domain == nullptr) return {};  // left to the schema
  if (!is_host_name(trim(*domain))) return constraint("syntactically incorrect domain name");
  if (lower(trim(*domain)) != lower(known_domain)) return constraint("unknown domain name");
  return {};
}

}  // namespace faulty
