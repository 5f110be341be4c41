// The core that the plugin and the HTTP program share. It keeps its documents in memory.
#ifndef LIBXML2_CMS_CMS_H
#define LIBXML2_CMS_CMS_H

#include <cmscheck/plugin.h>

#include "reply.h"

// A larger body or document gets 413.
enum { CMS_MAX_SIZE = 256 * 1024 };

typedef struct Cms Cms;

// NULL if it cannot start.
Cms* cms_open(const char* domain, const char* xui);
// Replaces what `reply` holds.
void cms_handle(Cms* cms, const cmscheck_request* request, Reply* reply);
void cms_close(Cms* cms);

#endif
