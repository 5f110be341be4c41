// What a request's header fields say: its media type and its conditions.
#ifndef LIBXML2_CMS_HEADERS_H
#define LIBXML2_CMS_HEADERS_H

#include <cmscheck/plugin.h>

#include "reply.h"

bool is_read(const cmscheck_request* request);
bool has_type(const cmscheck_request* request, const char* mime);
// `etag` is NULL if there is no document. Returns false with 304 or 412 in `reply`.
bool conditions_hold(const cmscheck_request* request, const char* etag, Reply* reply);

#endif
