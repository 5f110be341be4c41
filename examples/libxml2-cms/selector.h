// Node selectors (RFC 4825 sections 6.3 and 6.4).
#ifndef LIBXML2_CMS_SELECTOR_H
#define LIBXML2_CMS_SELECTOR_H

#include <libxml/tree.h>

#include "reply.h"

typedef struct {
  const char* ns;  // NULL for none
  char* local;     // NULL for the wildcard, or for no name
} Name;

typedef struct {
  Name name;
  long position;  // -1 for none
  Name attribute;
  char* value;
} Step;

typedef struct Binding {
  char* prefix;
  char* uri;
  struct Binding* next;
} Binding;

typedef struct {
  Step* steps;
  size_t count;
  enum { SELECTS_ELEMENT, SELECTS_ATTRIBUTE, SELECTS_NAMESPACES } kind;
  Name attribute;
  Binding* bindings;
} Selector;

// Takes decoded text, and a zeroed selector that has to be freed whatever the result.
bool selector_parse(Selector* selector, const char* text, const char* query, const char* ns, Reply* reply);
void selector_free(Selector* selector);
// Follows the first `count` steps. NULL unless each of them finds exactly one element.
xmlNode* select_element(const Selector* selector, size_t count, xmlDoc* doc);
xmlAttr* find_attribute(const xmlNode* element, const Name* name);

#endif
