/* The interface between cmscheck and a CMS in a shared library (`--plugin`).
 *
 * The library exports one function, cmscheck_plugin_v1, that returns a table of three:
 *
 *   static const cmscheck_plugin table = {my_open, my_handle, my_close};
 *   const cmscheck_plugin* cmscheck_plugin_v1(void) { return &table; }
 *
 * Calls come from one thread. A later version of the interface gets a new function name; this one stays.
 */
#ifndef CMSCHECK_PLUGIN_H
#define CMSCHECK_PLUGIN_H

#include <stddef.h> /* NOLINT(modernize-deprecated-headers): this is a C header */

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-use-using, modernize-redundant-void-arg, readability-identifier-naming) */

/* What the CMS is expected to be provisioned with. Valid during `open`. */
typedef struct cmscheck_setup {
  const char* edition; /* "base", "functional-alias" or "v20" */
  const char* domain;  /* the known domain */
  const char* xui;     /* the known user */
} cmscheck_setup;

typedef struct cmscheck_header {
  const char* name;
  const char* value;
} cmscheck_header;

/* Valid during `handle`. */
typedef struct cmscheck_request {
  const char* method;
  const char* uri; /* after the XCAP root, percent-encoded, with its query and no leading slash */
  const cmscheck_header* headers;
  size_t header_count;
  const char* body; /* not terminated; may hold any bytes */
  size_t body_size;
} cmscheck_request;

/* Arrives zeroed. What it points to belongs to the plugin, and has to last until the next call. */
typedef struct cmscheck_response {
  int status;
  const cmscheck_header* headers;
  size_t header_count;
  const char* body;
  size_t body_size;
} cmscheck_response;

typedef struct cmscheck_plugin {
  /* Returns a CMS to pass to the other two, or NULL if it cannot start. May be called again after `close`. */
  void* (*open)(const cmscheck_setup* setup);
  void (*handle)(void* cms, const cmscheck_request* request, cmscheck_response* response);
  void (*close)(void* cms);
} cmscheck_plugin;

__attribute__((visibility("default"))) const cmscheck_plugin* cmscheck_plugin_v1(void);

/* NOLINTEND(modernize-use-using, modernize-redundant-void-arg, readability-identifier-naming) */

#ifdef __cplusplus
}
#endif

#endif
