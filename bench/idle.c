/* A plugin that does nothing, to measure what cmscheck itself costs. 413 is lawful for any request. */
#include <cmscheck/plugin.h>

static void* open_cms(const cmscheck_setup* setup) {
  static int cms;
  (void)setup;
  return &cms;
}

static void handle(void* cms, const cmscheck_request* request, cmscheck_response* response) {
  (void)cms;
  (void)request;
  response->status = 413;
}

static void close_cms(void* cms) {
  (void)cms;
}

const cmscheck_plugin* cmscheck_plugin_v1(void) {
  static const cmscheck_plugin table = {open_cms, handle, close_cms};
  return &table;
}
