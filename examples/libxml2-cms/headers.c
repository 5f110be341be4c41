#include "headers.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "bugs.h"
#include "text.h"

bool is_read(const cmscheck_request* request) {
  return strcmp(request->method, "GET") == 0 || strcmp(request->method, "HEAD") == 0;
}

bool has_type(const cmscheck_request* request, const char* mime) {
  for (size_t i = 0; i < request->header_count; i++) {
    if (strcasecmp(request->headers[i].name, "Content-Type") != 0) continue;
    const char* at = request->headers[i].value + strspn(request->headers[i].value, BLANKS);
    if (strncasecmp(at, mime, strlen(mime)) != 0) return false;
    at += strlen(mime);
    at += strspn(at, BLANKS);
    return !*at || *at == ';';
  }
  return false;
}

// RFC 9110 section 8.8.3.2: only the weak comparison lets a weak tag match.
PLANTED static bool list_has_tag(const char* at, const char* etag, bool weakly) {
  while (*(at += strspn(at, BLANKS ","))) {
    bool weak = starts_with(at, "W/");
    // Bug: a tag that cannot match is skipped without moving on.
    if (weak && !weakly && bug_on(BUG_WEAK_TAG)) continue;
    if (weak) at += 2;
    const char* quote = *at == '"' ? strchr(at + 1, '"') : NULL;
    size_t size = quote ? (size_t)(quote + 1 - at) : strcspn(at, BLANKS ",");
    if (!weak && size == 1 && *at == '*') return true;
    if ((weakly || !weak) && size == strlen(etag) && memcmp(at, etag, size) == 0) return true;
    at += size;
  }
  return false;
}

typedef enum { ABSENT, DIFFERS, MATCHES } Match;

static Match compare(const cmscheck_request* request, const char* field, const char* etag, bool weakly) {
  Match match = ABSENT;
  for (size_t i = 0; i < request->header_count; i++) {
    if (strcasecmp(request->headers[i].name, field) != 0) continue;
    if (etag && list_has_tag(request->headers[i].value, etag, weakly)) return MATCHES;
    match = DIFFERS;
  }
  return match;
}

bool conditions_hold(const cmscheck_request* request, const char* etag, Reply* reply) {
  if (compare(request, "If-Match", etag, false) == DIFFERS) return fail(reply, 412);
  if (!etag || compare(request, "If-None-Match", etag, true) != MATCHES) return true;
  fail(reply, is_read(request) ? 304 : 412);
  snprintf(reply->etag, sizeof reply->etag, "%s", etag);
  return false;
}
