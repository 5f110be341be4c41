/* A CMS that answers 413 to everything, and has the flaws that the variable FLAWS names. */
#define _GNU_SOURCE
#include <cmscheck/plugin.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char* flaws;
static void* volatile last_block;
static volatile int always = 1;

static int has_flaw(const char* name) {
  return strstr(flaws, name) != NULL;
}

static void lose_block(void) {
  last_block = malloc(77);
  last_block = NULL;
}

/* It grows without end, but nothing in it is lost. */
static void keep_block(void) {
  static void** kept;
  void** block = malloc(sizeof *block);
  *block = kept;
  kept = block;
}

static int is_busy(void) {
  return always && has_flaw("hang");
}

static void spin(void) {
  while (is_busy() && is_busy()) {
  }
}

static void wait_for_ever(void) {
  while (always) pause();
}

static void check_compared(const char* value) {
  if (strcmp(value, "sesame-7Qx") == 0) abort();
}

/* By a hash, so that no comparison gives the word away. */
static void check_hashed(const char* value) {
  unsigned hash = 0;
  for (; *value; ++value) hash = hash * 31 + (unsigned char)*value;
  if (hash == 0x3f3204d1U) abort();
}

static void check_value(const char* value) {
  if (has_flaw("compared")) check_compared(value);
  if (has_flaw("hashed")) check_hashed(value);
}

static void* open_cms(const cmscheck_setup* setup) {
  (void)setup;
  flaws = getenv("FLAWS");
  return malloc(1);
}

static void handle(void* cms, const cmscheck_request* request, cmscheck_response* response) {
  char* body = strndup(request->body, request->body_size);
  (void)cms;
  if (has_flaw("leak") && strstr(body, "<lose/>")) lose_block();
  if (has_flaw("leak") && strstr(body, "<keep/>")) keep_block();
  if (has_flaw("hang") && strstr(body, "<spin/>")) spin();
  if (has_flaw("hang") && strstr(body, "<wait/>")) wait_for_ever();
  for (char *start = body, *end; (start = strchr(start, '>')) && (end = strchr(start, '<'));
       start = end + 1) {
    *end = '\0';
    check_value(start + 1);
  }
  free(body);
  response->status = 413;
  if (has_flaw("dangling")) {
    response->body = body;
    response->body_size = request->body_size;
  }
}

static void close_cms(void* cms) {
  free(cms);
}

const cmscheck_plugin* cmscheck_plugin_v1(void) {
  static const cmscheck_plugin table = {open_cms, handle, close_cms};
  return &table;
}
