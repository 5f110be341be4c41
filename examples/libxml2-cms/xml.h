// Parses and writes XML.
#ifndef LIBXML2_CMS_XML_H
#define LIBXML2_CMS_XML_H

#include <libxml/tree.h>

#include "reply.h"

// Each returns NULL, with the refusal in `reply`, if the text will not do. `malformed` is the error element
// for bad syntax.
xmlDoc* parse_document(const char* text, size_t size, const char* malformed, Reply* reply);
// The text of a single element, without the white space around it. Its prefixes need not be bound.
char* parse_fragment(const char* text, size_t size, Reply* reply);
// The value of an AttValue, which has quotes around it.
char* parse_attribute_value(const char* text, size_t size, Reply* reply);

char* write_document(xmlDoc* doc);
char* write_element(xmlNode* element);
// The text in an element or attribute, without the white space around it.
char* value_of(const xmlNode* node);
// A NULL namespace or name matches any.
bool is_element(const xmlNode* node, const char* ns, const char* name);

#endif
