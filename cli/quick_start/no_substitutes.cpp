// Spares Xerces-C a fifth of the time that it takes to validate.
//
// In a content model with a wildcard, it holds each element against every name that comes before its own, and
// each time searches the grammar in case one may substitute for the other. Where no schema has a substitution
// group, the names alone decide. The linker sends those calls here (QuickStart.cmake).
#include <algorithm>
#include <xercesc/util/QName.hpp>

#include "common/support/embedded.hpp"
#include "common/support/text.hpp"

namespace cmscheck {

using xercesc::QName;

// SubstitutionGroupComparator::isEquivalentTo, and what takes its place.
bool search_for_substitute(void* comparator, const QName* element,
                           const QName* exemplar) asm("__real_" COMPARISON);
bool is_equivalent(void* comparator, const QName* element, const QName* exemplar) asm("__wrap_" COMPARISON);

bool is_equivalent(void* comparator, const QName* element, const QName* exemplar) {
  // The program compiles no other schemas than these.
  static const bool groups = std::ranges::any_of(oracle_files(), [](const auto& file) {
    return file.first.ends_with(".xsd") && contains(file.second, "substitutionGroup");
  });
  if (groups || element == nullptr || exemplar == nullptr)
    return search_for_substitute(comparator, element, exemplar);
  return element->getURI() == exemplar->getURI() &&
         xercesc::XMLString::equals(element->getLocalPart(), exemplar->getLocalPart());
}

}  // namespace cmscheck
