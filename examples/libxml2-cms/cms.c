#include "cms.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bugs.h"
#include "headers.h"
#include "nodes.h"
#include "text.h"
#include "usages.h"
#include "xml.h"

typedef struct Document {
  const Usage* usage;
  char* name;
  char* text;
  char etag[32];
  struct Document* next;
} Document;

struct Cms {
  char* domain;
  char* xui;
  pthread_mutex_t lock;
  Document* documents;
  unsigned long long writes;
};

enum { MAX_SEGMENTS = 4 };

// A request with its URI taken apart and decoded.
typedef struct {
  Cms* cms;
  const cmscheck_request* request;
  Reply* reply;
  char* segments[MAX_SEGMENTS];  // of the document selector
  size_t segment_count;          // may be more than are kept
  char* node;                    // or NULL
  char* query;
  const Usage* usage;  // NULL for the capabilities
  const char* name;
  Document* document;  // or NULL
} Call;

static const char capabilities[] =
    "<xcap-caps xmlns=\"urn:ietf:params:xml:ns:xcap-caps\"><auids><auid>xcap-caps</auid>"
    "<auid>org.3gpp.mcptt.service-config</auid><auid>org.3gpp.mcvideo.ue-config</auid></auids><namespaces>"
    "<namespace>urn:ietf:params:xml:ns:xcap-caps</namespace><namespace>urn:ietf:params:xml:ns:xcap-error</"
    "namespace>"
    "<namespace>urn:3gpp:ns:mcpttServiceConfig:1.0</namespace>"
    "<namespace>urn:3gpp:mcvideo:mcvideoUEConfig:1.0</namespace></namespaces></xcap-caps>";

// Takes the text over.
static void store(Call* call, char* text) {
  if (!call->document) {
    call->document = zeroed(sizeof(Document));
    *call->document =
        (Document){.usage = call->usage, .name = format("%s", call->name), .next = call->cms->documents};
    call->cms->documents = call->document;
  }
  free(call->document->text);
  call->document->text = text;
  snprintf(call->document->etag, sizeof call->document->etag, "\"v%llu\"", ++call->cms->writes);
}

static void discard(Cms* cms, Document* document) {
  Document** link = &cms->documents;
  while (*link != document) link = &(*link)->next;
  *link = document->next;
  free(document->name);
  free(document->text);
  free(document);
}

// Bug: the name passes through the 32 characters of a console's column on its way to the store.
PLANTED static char* fit_display_name(const Call* call, xmlDoc* doc, char* text) {
  if (!bug_on(BUG_SHORT_NAME)) return text;
  for (xmlNode* child = xmlDocGetRootElement(doc)->children; child; child = child->next) {
    xmlNode* words = is_element(child, call->usage->ns, "name") ? child->children : NULL;
    if (!words || words->type != XML_TEXT_NODE || xmlUTF8Strlen(words->content) <= 32) continue;
    xmlChar* column = xmlUTF8Strndup(words->content, 32);
    xmlNodeSetContent(words, column);
    xmlFree(column);
    free(text);
    return write_document(doc);
  }
  return text;
}

// Bug: the domain is looked up when the document is already stored, and nothing takes it back.
PLANTED static void drop_refused(Call* call, char* text) {
  if (bug_on(BUG_EARLY_COMMIT) && call->reply->rule && strcmp(call->reply->rule, UNKNOWN_DOMAIN) == 0) {
    store(call, text);
  } else {
    free(text);
  }
}

// Stores the text, which it takes over, if it is a valid document. Otherwise a refusal replaces the reply.
static void commit(Call* call, char* text, size_t size, const char* malformed) {
  xmlDoc* doc = NULL;
  if (size > CMS_MAX_SIZE) {
    fail(call->reply, 413);
  } else {
    doc = parse_document(text, size, malformed, call->reply);
  }
  if (doc && validate(call->usage, doc, call->cms->domain, call->reply)) {
    store(call, fit_display_name(call, doc, text));
  } else {
    drop_refused(call, text);
  }
  xmlFreeDoc(doc);
}

static bool is_put(const Call* call) {
  return strcmp(call->request->method, "PUT") == 0;
}

static bool may_proceed(const Call* call) {
  return conditions_hold(call->request, call->document ? call->document->etag : NULL, call->reply);
}

static bool may_put(const Call* call, const char* mime) {
  return (has_type(call->request, mime) || fail(call->reply, 415)) && may_proceed(call);
}

static bool refuse_method(Reply* reply, const char* allowed) {
  fail(reply, 405);
  reply->allow = allowed;
  return false;
}

static void handle_document(Call* call) {
  const cmscheck_request* request = call->request;
  if (is_put(call)) {
    if (!may_put(call, call->usage->mime)) return;
    call->reply->status = call->document ? 200 : 201;
    commit(call, copy(request->body, request->body_size), request->body_size, "not-well-formed");
  } else if (!call->document) {
    fail(call->reply, 404);
  } else if (!may_proceed(call)) {
    return;
  } else if (is_read(request)) {
    serve(call->reply, call->usage ? call->usage->mime : "application/xcap-caps+xml",
          format("%s", call->document->text));
  } else {
    discard(call->cms, call->document);
    call->document = NULL;
    call->reply->status = 200;
  }
}

PLANTED static void delete_root(Call* call) {
  // Bug: this takes the lock that the request already holds.
  if (bug_on(BUG_ROOT_DELETE)) pthread_mutex_lock(&call->cms->lock);
  conflict(call->reply, "schema-validation-error", "a document needs its root");
}

// Returns the text of the changed document, if there is one.
static char* operate(Call* call, const Selector* selector, xmlDoc* doc) {
  const cmscheck_request* request = call->request;
  bool attribute = selector->kind == SELECTS_ATTRIBUTE;
  if (is_put(call)) {
    if (!doc || !select_element(selector, selector->count - !attribute, doc)) {
      conflict(call->reply, "no-parent", NULL);
    } else if (may_put(call, attribute ? "application/xcap-att+xml" : "application/xcap-el+xml")) {
      return (attribute ? put_attribute : put_element)(selector, doc, request->body, request->body_size,
                                                       call->reply);
    }
  } else if (!doc || !node_exists(selector, doc)) {
    fail(call->reply, 404);
  } else if (!may_proceed(call)) {
    return NULL;
  } else if (is_read(request)) {
    get_node(selector, doc, call->reply);
  } else if (selector->count == 1 && !attribute) {
    delete_root(call);
  } else {
    return delete_node(selector, doc, call->reply);
  }
  return NULL;
}

static void handle_node(Call* call) {
  Selector selector = {0};
  const char* ns = call->usage ? call->usage->ns : "urn:ietf:params:xml:ns:xcap-caps";
  if (selector_parse(&selector, call->node, call->query, ns, call->reply) &&
      (selector.kind != SELECTS_NAMESPACES || is_read(call->request) ||
       refuse_method(call->reply, "GET, HEAD"))) {
    const char* stored = call->document ? call->document->text : NULL;
    xmlDoc* doc = stored ? parse_document(stored, strlen(stored), "not-well-formed", call->reply) : NULL;
    char* text = operate(call, &selector, doc);
    xmlFreeDoc(doc);
    if (text) commit(call, text, strlen(text), "cannot-insert");
  }
  selector_free(&selector);
}

static bool split_uri(Call* call) {
  const char* at = call->request->uri;
  const char* end = at + strcspn(at, "?");
  const char* query = *end ? end + 1 : end;
  call->query = percent_decode(query, strlen(query));
  if (!call->query) return fail(call->reply, 400);
  for (;; at++) {
    size_t size = strcspn(at, "/?");
    char* segment = percent_decode(at, size);
    if (!segment) return fail(call->reply, 400);
    at += size;
    if (at < end && strcmp(segment, "~~") == 0) {
      free(segment);
      call->node = percent_decode(at + 1, (size_t)(end - at - 1));
      return call->node || fail(call->reply, 400);
    }
    if (call->segment_count < MAX_SEGMENTS) {
      call->segments[call->segment_count] = segment;
    } else {
      free(segment);
    }
    call->segment_count++;
    if (at == end) return true;
  }
}

// Finds the usage and the document's name, by the first two rules of 7.5.2.6 and 9.2.2.6.
static bool locate(Call* call) {
  static const char wrong_auid[] = "invalid application id used";
  char** segments = call->segments;
  size_t count = call->segment_count;
  bool global = count >= 3 && strcmp(segments[1], "global") == 0;
  if (!global && (count < 4 || strcmp(segments[1], "users") != 0)) return fail(call->reply, 404);
  if (strcmp(segments[0], "xcap-caps") == 0) {
    call->name = "index";
    if (!global || count != 3 || strcmp(segments[2], call->name) != 0) return fail(call->reply, 404);
    return is_read(call->request) || refuse_method(call->reply, "GET, HEAD");
  }
  call->usage = find_usage(segments[0]);
  if (!call->usage || (global && !call->usage->global)) return violation(call->reply, wrong_auid);
  if (!global && call->usage->global) {
    bool service = count > 4 || strcmp(segments[3], "service-config.xml") == 0;
    return violation(call->reply, service ? "invalid XUI" : wrong_auid);
  }
  if (!global && strcmp(segments[2], call->cms->xui) != 0) return violation(call->reply, "invalid XUI");
  // There are no directories below the global one and the user's.
  if (count != (global ? 3 : 4))
    return is_put(call) ? conflict(call->reply, "no-parent", NULL) : fail(call->reply, 404);
  call->name = segments[count - 1];
  return *call->name || fail(call->reply, 404);
}

static bool admit(const Call* call) {
  if (!is_read(call->request) && !is_put(call) && strcmp(call->request->method, "DELETE") != 0) {
    return refuse_method(call->reply, "GET, HEAD, PUT, DELETE");
  }
  return call->request->body_size <= CMS_MAX_SIZE || fail(call->reply, 413);
}

void cms_handle(Cms* cms, const cmscheck_request* request, Reply* reply) {
  reply_clear(reply);
  Call call = {.cms = cms, .request = request, .reply = reply};
  if (admit(&call) && split_uri(&call) && locate(&call)) {
    pthread_mutex_lock(&cms->lock);
    call.document = cms->documents;
    while (call.document &&
           (call.document->usage != call.usage || strcmp(call.document->name, call.name) != 0)) {
      call.document = call.document->next;
    }
    (call.node ? handle_node : handle_document)(&call);
    if (reply->status < 300 && call.document) memcpy(reply->etag, call.document->etag, sizeof reply->etag);
    pthread_mutex_unlock(&cms->lock);
  }
  for (size_t i = 0; i < MAX_SEGMENTS; i++) free(call.segments[i]);
  free(call.node);
  free(call.query);
}

Cms* cms_open(const char* domain, const char* xui) {
  if (!bugs_load() || !usages_load()) return NULL;
  Cms* cms = zeroed(sizeof *cms);
  cms->domain = format("%s", domain);
  cms->xui = format("%s", xui);
  pthread_mutex_init(&cms->lock, NULL);
  store(&(Call){.cms = cms, .name = "index"}, format("%s", capabilities));
  return cms;
}

void cms_close(Cms* cms) {
  while (cms->documents) discard(cms, cms->documents);
  pthread_mutex_destroy(&cms->lock);
  free(cms->domain);
  free(cms->xui);
  free(cms);
}
