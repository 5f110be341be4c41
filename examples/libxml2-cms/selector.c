#include "selector.h"

#include <stdlib.h>
#include <string.h>

#include "bugs.h"
#include "text.h"
#include "xml.h"

// The last binding of a prefix wins, and it comes first in the list.
PLANTED static void bind_prefix(Selector* selector, char* prefix, char* uri) {
  for (Binding* old = selector->bindings; old; old = old->next) {
    if (!old->uri || strcmp(old->prefix, prefix) != 0) continue;
    free(old->uri);
    // Bug: the pointer stays, to be freed again.
    if (!bug_on(BUG_REBOUND_PREFIX)) old->uri = NULL;
  }
  Binding* binding = zeroed(sizeof *binding);
  *binding = (Binding){prefix, uri, selector->bindings};
  selector->bindings = binding;
}

PLANTED static void free_bindings(Binding* binding) {
  while (binding) {
    Binding* next = binding->next;
    free(binding->prefix);
    free(binding->uri);
    free(binding);
    binding = next;
  }
}

// Copies the data of an XPointer part without its escapes. Returns what follows it, or NULL if it has no end.
static const char* read_part(const char* at, char* out) {
  for (int depth = 1; *at; at++) {
    if (*at == '^') {
      if (!*++at || !strchr("^()", *at)) return NULL;
    } else if (*at == '(') {
      depth++;
    } else if (*at == ')' && --depth == 0) {
      *out = '\0';
      return at + 1;
    }
    // This is how libxml2 keeps an ampersand in a namespace name.
    out = *at == '&' ? stpcpy(out, "&#38;") : (*out = *at, out + 1);
  }
  return NULL;
}

static void read_bindings(Selector* selector, const char* at) {
  char* data = zeroed(5 * strlen(at) + 1);
  while (at && strchr(at, '(')) {
    bool binds = starts_with(at + strspn(at, BLANKS), "xmlns(");
    at = read_part(strchr(at, '(') + 1, data);
    const char* equals = at && binds ? strchr(data, '=') : NULL;
    if (equals)
      bind_prefix(selector, trimmed(data, (size_t)(equals - data)), trimmed(equals + 1, strlen(equals + 1)));
  }
  free(data);
}

// Reads a QName and moves past it. What is not understood counts as an extension selector, which gets 404.
static bool read_name(const Selector* selector, const char** at, const char* ns, Name* name, Reply* reply) {
  size_t size = strcspn(*at, "/[]=");
  *name = (Name){ns, copy(*at, size)};
  *at += size;
  if (!is_utf8(name->local, size) || strpbrk(name->local, BLANKS) ||
      xmlValidateQName(BAD_CAST name->local, 0) != 0) {
    return fail(reply, 404);
  }
  char* colon = strchr(name->local, ':');
  if (!colon) return true;
  *colon = '\0';
  const Binding* binding = selector->bindings;
  while (binding && strcmp(binding->prefix, name->local) != 0) binding = binding->next;
  name->ns = strcmp(name->local, "xml") == 0 ? (const char*)XML_XML_NAMESPACE : binding ? binding->uri : NULL;
  memmove(name->local, colon + 1, strlen(colon + 1) + 1);
  return (name->ns && *name->ns) || fail(reply, 400);
}

static bool read_step(const Selector* selector, const char** text, const char* ns, Step* step, Reply* reply) {
  const char* at = *text;
  step->position = -1;
  if (*at == '*') {
    at++;
  } else if (!read_name(selector, &at, ns, &step->name, reply)) {
    return false;
  }
  size_t digits = *at == '[' ? strspn(at + 1, DIGITS) : 0;
  if (digits && at[digits + 1] == ']') {
    step->position = strtol(at + 1, NULL, 10);
    at += digits + 2;
  }
  if (starts_with(at, "[@")) {
    at += 2;
    if (!read_name(selector, &at, NULL, &step->attribute, reply)) return false;
    const char* end = starts_with(at, "=\"") || starts_with(at, "='") ? strchr(at + 2, at[1]) : NULL;
    if (end && end[1] == ']') step->value = parse_attribute_value(at + 1, (size_t)(end - at), reply);
    if (!step->value) return fail(reply, 404);
    at = end + 2;
  }
  *text = at;
  return !*at || *at == '/' || fail(reply, 404);
}

PLANTED static Step* allocate_steps(const char* text) {
  size_t most = 1;
  for (const char* at = text; *at; at++) most += *at == '/';
  // Bug: no schema nests deeper than this, but a selector may.
  if (bug_on(BUG_MANY_STEPS)) most = 12;
  return zeroed(most * sizeof(Step));
}

PLANTED static Step* next_step(Selector* selector) {
  Step* step = &selector->steps[selector->count++];
  step->value = NULL;
  return step;
}

bool selector_parse(Selector* selector, const char* text, const char* query, const char* ns, Reply* reply) {
  read_bindings(selector, query);
  selector->steps = allocate_steps(text);
  while (read_step(selector, &text, ns, next_step(selector), reply)) {
    if (!*text++) return true;
    if (strcmp(text, "namespace::*") == 0) {
      selector->kind = SELECTS_NAMESPACES;
      return true;
    }
    if (*text == '@') {
      text++;
      selector->kind = SELECTS_ATTRIBUTE;
      return read_name(selector, &text, NULL, &selector->attribute, reply) && (!*text || fail(reply, 404));
    }
  }
  return false;
}

void selector_free(Selector* selector) {
  for (size_t i = 0; i < selector->count; i++) {
    free(selector->steps[i].name.local);
    free(selector->steps[i].attribute.local);
    free(selector->steps[i].value);
  }
  free(selector->steps);
  free(selector->attribute.local);
  free_bindings(selector->bindings);
}

xmlAttr* find_attribute(const xmlNode* element, const Name* name) {
  return xmlHasNsProp(element, BAD_CAST name->local, BAD_CAST name->ns);
}

static bool passes_attribute_test(const xmlNode* element, const Step* step) {
  if (!step->value) return true;
  xmlChar* value = xmlGetNsProp(element, BAD_CAST step->attribute.local, BAD_CAST step->attribute.ns);
  bool equal = xmlStrEqual(value, BAD_CAST step->value);
  xmlFree(value);
  return equal;
}

xmlNode* select_element(const Selector* selector, size_t count, xmlDoc* doc) {
  xmlNode* context = (xmlNode*)doc;
  for (const Step* step = selector->steps; context && step < selector->steps + count; step++) {
    xmlNode* found = NULL;
    long position = 0;
    for (xmlNode* child = context->children; child; child = child->next) {
      if (!is_element(child, step->name.ns, step->name.local)) continue;
      if ((step->position >= 0 && ++position != step->position) || !passes_attribute_test(child, step))
        continue;
      if (found) return NULL;
      found = child;
    }
    context = found;
  }
  return context;
}
