// The planted bugs, and their switch: the environment variable CMS_BUGS. bugs.tsv describes them.
#ifndef LIBXML2_CMS_BUGS_H
#define LIBXML2_CMS_BUGS_H

#include <stdbool.h>

// Keeps the function that holds a bug in a stack frame of its own.
#define PLANTED __attribute__((noinline))

typedef enum {
  BUG_LONG_LABEL,
  BUG_MANY_STEPS,
  BUG_QUOTED_PHRASE,
  BUG_CUT_ESCAPE,
  BUG_REPLACED_NAME,
  BUG_REBOUND_PREFIX,
  BUG_EMPTY_RELAY_CODE,
  BUG_LONG_FRACTION,
  BUG_LEGACY_NAMESPACE,
  BUG_ENCODING_LEAK,
  BUG_EXTERNAL_ENTITY,
  BUG_WEAK_TAG,
  BUG_ROOT_DELETE,
  BUG_EARLY_COMMIT,
  BUG_SHORT_NAME,
  BUG_COUNT
} Bug;

// Reads CMS_BUGS. Returns false, with a message, if it holds an unknown name.
bool bugs_load(void);
bool bug_on(Bug bug);

#endif
