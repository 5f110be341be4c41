/* A plugin without instrumentation that never returns from a body with a comment in it. */
#include <cmscheck/plugin.h>
#include <string.h>

static void* open_cms(const cmscheck_setup* setup) {
  static int cms;
  (void)setup;
  return &cms;
}

static void handle(void* cms, const cmscheck_request* request, cmscheck_response* response) {
  volatile int spinning = 0;
  (void)cms;
  for (size_t at = 0; at + 4 <= request->body_size; ++at)
    spinning |= memcmp(request->body + at, "<!--", 4) == 0;
  while (spinning) {
  }
  response->status = 413;
}

static void close_cms(void* cms) {
  (void)cms;
}

const cmscheck_plugin* cmscheck_plugin_v1(void) {
  static const cmscheck_plugin table = {open_cms, handle, close_cms};
  return &table;
}
