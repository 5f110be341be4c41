// The document types that are served, with their schemas and validation constraints.
#ifndef LIBXML2_CMS_USAGES_H
#define LIBXML2_CMS_USAGES_H

#include <libxml/xmlschemas.h>

#include "reply.h"

#define UNKNOWN_DOMAIN "unknown domain name"

typedef struct Rule Rule;
typedef struct Usage Usage;

struct Usage {
  const char* auid;
  const char* mime;
  const char* ns;
  const char* root;
  const char* schema_path;
  bool global;
  bool (*check_structure)(const Usage* usage, xmlNode* root, Reply* reply);
  const Rule* rules;
  xmlSchema* schema;
};

// Compiles the schemas, once in a process.
bool usages_load(void);
// NULL if the AUID is not served.
const Usage* find_usage(const char* auid);
// Returns false with the refusal in `reply`. A named rule comes before the schema. Values in `doc` may be
// respelt.
bool validate(const Usage* usage, xmlDoc* doc, const char* domain, Reply* reply);

#endif
