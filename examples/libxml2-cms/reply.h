// The answer to a request, and the conflict reports of RFC 4825 section 11.
#ifndef LIBXML2_CMS_REPLY_H
#define LIBXML2_CMS_REPLY_H

#include <stdbool.h>

typedef struct {
  int status;
  const char* type;   // Content-Type, or NULL
  const char* allow;  // Allow, or NULL
  const char* rule;   // the phrase of the broken rule, or NULL
  char etag[32];      // or empty
  char* body;         // owned, or NULL
} Reply;

// These three return false, so that a check can end with them. A phrase may be NULL.
bool fail(Reply* reply, int status);
bool conflict(Reply* reply, const char* error, const char* phrase);
bool violation(Reply* reply, const char* phrase);

// Takes the body over.
void serve(Reply* reply, const char* type, char* body);
void reply_clear(Reply* reply);

#endif
