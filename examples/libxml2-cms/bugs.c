#include "bugs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char* const names[BUG_COUNT] = {
    "long-label",      "many-steps",       "quoted-phrase", "cut-escape",       "replaced-name",
    "rebound-prefix",  "empty-relay-code", "long-fraction", "legacy-namespace", "encoding-leak",
    "external-entity", "weak-tag",         "root-delete",   "early-commit",     "short-name"};
static bool enabled[BUG_COUNT];

static bool spells(const char* word, size_t size, const char* name) {
  return strlen(name) == size && memcmp(word, name, size) == 0;
}

bool bugs_load(void) {
  memset(enabled, 0, sizeof enabled);
  for (const char* at = getenv("CMS_BUGS"); at && *at; at += *at == ',') {
    size_t size = strcspn(at, ",");
    bool known = size == 0;
    for (int bug = 0; bug < BUG_COUNT; bug++) {
      if (spells(at, size, "all") || spells(at, size, names[bug])) known = enabled[bug] = true;
    }
    if (!known) {
      fprintf(stderr, "libxml2-cms: CMS_BUGS names no bug \"%.*s\"\n", (int)size, at);
      return false;
    }
    at += size;
  }
  return true;
}

bool bug_on(Bug bug) {
  return enabled[bug];
}
