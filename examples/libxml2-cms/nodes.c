#include "nodes.h"

#include <libxml/parserInternals.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bugs.h"
#include "text.h"
#include "xml.h"

bool node_exists(const Selector* selector, xmlDoc* doc) {
  const xmlNode* element = select_element(selector, selector->count, doc);
  return element && (selector->kind != SELECTS_ATTRIBUTE || find_attribute(element, &selector->attribute));
}

static char* write_attribute(const xmlAttr* attribute) {
  xmlChar* value = xmlNodeGetContent((const xmlNode*)attribute);
  char* escaped = escape_attribute(value ? (const char*)value : "");
  char* text = format("\"%s\"", escaped);
  free(escaped);
  xmlFree(value);
  return text;
}

// Section 10.
static char* write_bindings(const xmlNode* element) {
  xmlNode* shell = xmlNewDocNode(element->doc, element->ns, element->name, NULL);
  xmlNs** bindings = xmlGetNsList(element->doc, element);
  for (xmlNs** ns = bindings; ns && *ns; ns++) {
    if (xmlStrlen((*ns)->href) > 0) xmlNewNs(shell, (*ns)->href, (*ns)->prefix);
  }
  char* text = write_element(shell);
  xmlFree(bindings);
  xmlFreeNode(shell);
  return text;
}

void get_node(const Selector* selector, xmlDoc* doc, Reply* reply) {
  xmlNode* element = select_element(selector, selector->count, doc);
  if (selector->kind == SELECTS_ATTRIBUTE) {
    serve(reply, "application/xcap-att+xml", write_attribute(find_attribute(element, &selector->attribute)));
  } else if (selector->kind == SELECTS_NAMESPACES) {
    serve(reply, "application/xcap-ns+xml", write_bindings(element));
  } else {
    serve(reply, "application/xcap-el+xml", write_element(element));
  }
}

// Section 8.2.3. Where there are too few siblings, the place does not matter: the selector will miss it.
static void insert(xmlNode* parent, const Step* step, xmlNode* fresh) {
  xmlNode* before = NULL;
  long seen = 0;
  for (xmlNode* child = parent->children; child; child = child->next) {
    if (!is_element(child, step->name.ns, step->name.local)) continue;
    if (step->position == 1) {
      xmlAddPrevSibling(child, fresh);
      return;
    }
    before = child;
    if (++seen == step->position - 1) break;
  }
  if (before && (step->name.local || step->position > 1)) {
    xmlAddNextSibling(before, fresh);
  } else {
    xmlAddChild(parent, fresh);
  }
}

static size_t rank_of(xmlNode* element) {
  size_t rank = 0;
  while ((element = xmlPreviousElementSibling(element))) rank++;
  return rank;
}

PLANTED static void refuse_replacement(xmlNode* old, Reply* reply) {
  // Bug: the element is freed before the report has named it.
  bool early = bug_on(BUG_REPLACED_NAME);
  if (early) xmlFreeNode(old);
  char* phrase = format("the URI would not select what replaces <%s>", old->name);
  conflict(reply, "cannot-insert", phrase);
  free(phrase);
  if (!early) xmlFreeNode(old);
}

char* put_element(const Selector* selector, xmlDoc* doc, const char* body, size_t size, Reply* reply) {
  char* fragment = parse_fragment(body, size, reply);
  if (!fragment) return NULL;
  xmlNode* parent = select_element(selector, selector->count - 1, doc);
  xmlNode* old = select_element(selector, selector->count, doc);
  if (!old && selector->count == 1) {
    free(fragment);
    conflict(reply, "cannot-insert", "a document has one root");
    return NULL;
  }

  // An element holds the place, then gives way to text that is written unescaped, so the body is read in
  // context.
  xmlNode* place = xmlNewDocNode(doc, NULL, BAD_CAST "place", NULL);
  if (old) {
    xmlReplaceNode(old, place);
  } else {
    insert(parent, &selector->steps[selector->count - 1], place);
  }
  size_t rank = rank_of(place);
  xmlNode* raw = xmlNewDocText(doc, BAD_CAST fragment);
  raw->name = xmlStringTextNoenc;
  xmlFreeNode(xmlReplaceNode(place, raw));
  free(fragment);

  char* text = write_document(doc);
  xmlDoc* result = parse_document(text, strlen(text), "not-xml-frag", reply);
  xmlNode* selected = result ? select_element(selector, selector->count, result) : NULL;
  bool good = selected && rank_of(selected) == rank;
  if (good) reply->status = old ? 200 : 201;
  if (result && !good && old) {
    refuse_replacement(old, reply);
  } else {
    if (result && !good) conflict(reply, "cannot-insert", NULL);
    xmlFreeNode(old);
  }
  xmlFreeDoc(result);
  if (good) return text;
  free(text);
  return NULL;
}

// A binding with a prefix, since an attribute does not take the default namespace.
static xmlNs* prefixed_binding(xmlNode* element, const char* uri) {
  xmlNs* ns = xmlSearchNsByHref(element->doc, element, BAD_CAST uri);
  if (ns && ns->prefix) return ns;
  char prefix[16];
  unsigned number = 0;
  do {
    snprintf(prefix, sizeof prefix, "ns%u", ++number);
  } while (xmlSearchNs(element->doc, element, BAD_CAST prefix));
  return xmlNewNs(element, BAD_CAST uri, BAD_CAST prefix);
}

char* put_attribute(const Selector* selector, xmlDoc* doc, const char* body, size_t size, Reply* reply) {
  char* value = parse_attribute_value(body, size, reply);
  if (!value) return NULL;
  const Name* name = &selector->attribute;
  xmlNode* element = select_element(selector, selector->count, doc);
  reply->status = find_attribute(element, name) ? 200 : 201;
  // A namespace declaration is no attribute.
  bool possible = name->ns ? is_utf8(name->ns, strlen(name->ns)) : strcmp(name->local, "xmlns") != 0;
  if (possible)
    xmlSetNsProp(element, name->ns ? prefixed_binding(element, name->ns) : NULL, BAD_CAST name->local,
                 BAD_CAST value);
  free(value);
  if (node_exists(selector, doc)) return write_document(doc);
  conflict(reply, "cannot-insert", NULL);
  return NULL;
}

char* delete_node(const Selector* selector, xmlDoc* doc, Reply* reply) {
  xmlNode* element = select_element(selector, selector->count, doc);
  if (selector->kind == SELECTS_ATTRIBUTE) {
    xmlRemoveProp(find_attribute(element, &selector->attribute));
  } else {
    xmlUnlinkNode(element);
    xmlFreeNode(element);
  }
  if (node_exists(selector, doc)) {
    conflict(reply, "cannot-delete", NULL);
    return NULL;
  }
  reply->status = 200;
  return write_document(doc);
}
