#include "xml.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <stdlib.h>
#include <string.h>

#include "bugs.h"
#include "text.h"

enum { MAX_DEPTH = 1024 };

typedef struct {
  bool doctype, too_deep, encoding, namespaces;
} Faults;

static Faults* faults_of(void* parser) {
  return ((xmlParserCtxt*)parser)->_private;
}

static void on_error(void* parser, xmlError* error) {
  Faults* faults = faults_of(parser);
  if (!faults) return;
  if (error->code == XML_ERR_UNSUPPORTED_ENCODING || error->code == XML_ERR_INVALID_ENCODING)
    faults->encoding = true;
  // A parser need not check that a namespace name is a URI.
  if (error->domain == XML_FROM_NAMESPACE && error->level >= XML_ERR_ERROR && error->code != XML_WAR_NS_URI) {
    faults->namespaces = true;
  }
}

static void stay_quiet(void* context, const char* message, ...) {
  (void)context;
  (void)message;
}

static void on_doctype(void* parser, const xmlChar* name, const xmlChar* public_id,
                       const xmlChar* system_id) {
  faults_of(parser)->doctype = true;
  if (bug_on(BUG_EXTERNAL_ENTITY)) {
    xmlSAX2InternalSubset(parser, name, public_id, system_id);
  } else {
    xmlStopParser(parser);
  }
}

static void on_element(void* parser, const xmlChar* name, const xmlChar* prefix, const xmlChar* uri,
                       int binding_count, const xmlChar** bindings, int attribute_count, int defaulted,
                       const xmlChar** attributes) {
  if (((xmlParserCtxt*)parser)->nodeNr >= MAX_DEPTH) {
    faults_of(parser)->too_deep = true;
    xmlStopParser(parser);
    return;
  }
  xmlSAX2StartElementNs(parser, name, prefix, uri, binding_count, bindings, attribute_count, defaulted,
                        attributes);
}

static xmlDoc* parse(const char* text, size_t size, Faults* faults) {
  int options = XML_PARSE_NOCDATA | XML_PARSE_HUGE;
  if (bug_on(BUG_EXTERNAL_ENTITY) && memmem(text, size, "<!DOCTYPE", 9)) {
    options = XML_PARSE_NOCDATA | XML_PARSE_NOENT | XML_PARSE_DTDLOAD;
  }
  xmlSetGenericErrorFunc(NULL, stay_quiet);
  xmlParserCtxt* parser = xmlNewParserCtxt();
  if (!parser) abort();
  parser->_private = faults;
  parser->sax->serror = on_error;
  parser->sax->internalSubset = on_doctype;
  parser->sax->startElementNs = on_element;
  xmlDoc* doc = xmlCtxtReadMemory(parser, text, (int)size, NULL, NULL, options);
  xmlFreeParserCtxt(parser);
  return doc;
}

static bool check_bytes(const char* text, size_t size, const char* malformed, Reply* reply) {
  bool wide = size >= 2 && (!text[0] != !text[1]) && (text[0] == '<' || text[1] == '<');
  if (wide || !is_utf8(text, size)) return conflict(reply, "not-utf-8", NULL);
  return (size && !memchr(text, 0, size)) || conflict(reply, malformed, NULL);
}

PLANTED static xmlDoc* require_utf8(xmlDoc* doc, Reply* reply) {
  if (!doc->encoding || xmlStrcasecmp(doc->encoding, BAD_CAST "UTF-8") == 0) return doc;
  conflict(reply, "not-utf-8", NULL);
  // Bug: this way out forgets the tree.
  if (!bug_on(BUG_ENCODING_LEAK)) xmlFreeDoc(doc);
  return NULL;
}

xmlDoc* parse_document(const char* text, size_t size, const char* malformed, Reply* reply) {
  if (!check_bytes(text, size, malformed, reply)) return NULL;
  Faults faults = {0};
  xmlDoc* doc = parse(text, size, &faults);
  if (faults.doctype) {
    violation(reply, "a document type declaration is not allowed");
  } else if (faults.too_deep) {
    fail(reply, 413);
  } else if (!doc || faults.namespaces) {
    conflict(reply, faults.encoding ? "not-utf-8" : malformed, NULL);
  } else {
    return require_utf8(doc, reply);
  }
  xmlFreeDoc(doc);
  return NULL;
}

// Parses the text between two others, and leaves namespace errors to whoever knows the context.
static xmlDoc* parse_between(const char* before, const char* text, const char* after, Faults* faults) {
  char* whole = format("%s%s%s", before, text, after);
  xmlDoc* doc = parse(whole, strlen(whole), faults);
  free(whole);
  return doc;
}

char* parse_fragment(const char* text, size_t size, Reply* reply) {
  if (!check_bytes(text, size, "not-xml-frag", reply)) return NULL;
  char* fragment = trimmed(text, size);
  Faults faults = {0};
  xmlDoc* doc = parse_between("<w>", fragment, "</w>", &faults);
  const xmlNode* first = doc && !faults.too_deep ? xmlDocGetRootElement(doc)->children : NULL;
  bool single = first && first->type == XML_ELEMENT_NODE && !first->next;
  xmlFreeDoc(doc);
  if (single) return fragment;
  free(fragment);
  faults.too_deep ? fail(reply, 413) : conflict(reply, "not-xml-frag", NULL);
  return NULL;
}

static char* adopt(xmlChar* text) {
  char* result = copy((const char*)text, (size_t)xmlStrlen(text));
  xmlFree(text);
  return result;
}

char* parse_attribute_value(const char* text, size_t size, Reply* reply) {
  if (!check_bytes(text, size, "not-xml-att-value", reply)) return NULL;
  char* quoted = trimmed(text, size);
  const char* end = *quoted == '"' || *quoted == '\'' ? strchr(quoted + 1, *quoted) : NULL;
  Faults faults = {0};
  xmlDoc* doc = end && !end[1] ? parse_between("<w v=", quoted, "/>", &faults) : NULL;
  char* value = doc ? adopt(xmlGetProp(xmlDocGetRootElement(doc), BAD_CAST "v")) : NULL;
  if (!value) conflict(reply, "not-xml-att-value", NULL);
  xmlFreeDoc(doc);
  free(quoted);
  return value;
}

char* write_document(xmlDoc* doc) {
  xmlChar* text = NULL;
  int size = 0;
  xmlDocDumpMemoryEnc(doc, &text, &size, "UTF-8");
  return adopt(text);
}

char* write_element(xmlNode* element) {
  xmlBuffer* buffer = xmlBufferCreate();
  xmlNodeDump(buffer, element->doc, element, 0, 0);
  char* text = adopt(xmlBufferDetach(buffer));
  xmlBufferFree(buffer);
  return text;
}

char* value_of(const xmlNode* node) {
  xmlChar* content = xmlNodeGetContent(node);
  char* value = trimmed((const char*)content, (size_t)xmlStrlen(content));
  xmlFree(content);
  return value;
}

bool is_element(const xmlNode* node, const char* ns, const char* name) {
  return node->type == XML_ELEMENT_NODE && (!name || xmlStrEqual(node->name, BAD_CAST name)) &&
         (!ns || (node->ns && xmlStrEqual(node->ns->href, BAD_CAST ns)));
}
