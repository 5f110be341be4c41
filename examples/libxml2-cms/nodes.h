// Reads and edits the nodes of a document (RFC 4825 sections 8.2 to 8.4).
#ifndef LIBXML2_CMS_NODES_H
#define LIBXML2_CMS_NODES_H

#include "selector.h"

bool node_exists(const Selector* selector, xmlDoc* doc);
// The node has to exist.
void get_node(const Selector* selector, xmlDoc* doc, Reply* reply);

// These spoil `doc`. They return the text of the new document, not yet validated, and set the status of
// success. Or they return NULL with the refusal in `reply`.
char* put_element(const Selector* selector, xmlDoc* doc, const char* body, size_t size, Reply* reply);
char* put_attribute(const Selector* selector, xmlDoc* doc, const char* body, size_t size, Reply* reply);
// The node has to exist, and may not be the root.
char* delete_node(const Selector* selector, xmlDoc* doc, Reply* reply);

#endif
