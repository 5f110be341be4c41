// The CMS as a cmscheck plugin.
#include <stdlib.h>
#include <string.h>

#include "cms.h"
#include "text.h"

typedef struct {
  Cms* cms;
  Reply reply;
  cmscheck_header headers[4];
} Plugin;

static void* plugin_open(const cmscheck_setup* setup) {
  Cms* cms = strcmp(setup->edition, "base") == 0 ? cms_open(setup->domain, setup->xui) : NULL;
  if (!cms) return NULL;
  Plugin* plugin = zeroed(sizeof *plugin);
  plugin->cms = cms;
  return plugin;
}

static void plugin_handle(void* state, const cmscheck_request* request, cmscheck_response* response) {
  Plugin* plugin = state;
  Reply* reply = &plugin->reply;
  cms_handle(plugin->cms, request, reply);
  size_t count = 0;
  plugin->headers[count++] = (cmscheck_header){"Cache-Control", "no-cache"};
  if (reply->type) plugin->headers[count++] = (cmscheck_header){"Content-Type", reply->type};
  if (reply->allow) plugin->headers[count++] = (cmscheck_header){"Allow", reply->allow};
  if (*reply->etag) plugin->headers[count++] = (cmscheck_header){"ETag", reply->etag};
  const char* body = reply->body && strcmp(request->method, "HEAD") != 0 ? reply->body : "";
  *response = (cmscheck_response){reply->status, plugin->headers, count, body, strlen(body)};
}

static void plugin_close(void* state) {
  Plugin* plugin = state;
  reply_clear(&plugin->reply);
  cms_close(plugin->cms);
  free(plugin);
}

const cmscheck_plugin* cmscheck_plugin_v1(void) {
  static const cmscheck_plugin table = {plugin_open, plugin_handle, plugin_close};
  return &table;
}
