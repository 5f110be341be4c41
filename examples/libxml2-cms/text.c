#include "text.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bugs.h"

void* zeroed(size_t size) {
  void* memory = calloc(1, size);
  if (!memory) abort();
  return memory;
}

char* copy(const char* text, size_t size) {
  char* result = zeroed(size + 1);
  if (size) memcpy(result, text, size);
  return result;
}

char* trimmed(const char* text, size_t size) {
  while (size && strchr(BLANKS, text[size - 1])) size--;
  for (; size && strchr(BLANKS, *text); size--) text++;
  return copy(text, size);
}

char* format(const char* pattern, ...) {
  char* result = NULL;
  va_list arguments;
  va_start(arguments, pattern);
  if (vasprintf(&result, pattern, arguments) < 0) abort();
  va_end(arguments);
  return result;
}

static int hex_value(unsigned char digit) {
  if (!isxdigit(digit)) return -1;
  return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

// The byte that the escape stands for, or 0.
PLANTED static int escaped_byte(const char* escape) {
  // Bug: the second digit is read even if the string ends before the first.
  if (!bug_on(BUG_CUT_ESCAPE) && !escape[1]) return 0;
  int high = hex_value(escape[1]);
  int low = hex_value(escape[2]);
  return (high | low) < 0 ? 0 : high * 16 + low;
}

char* percent_decode(const char* text, size_t size) {
  char* result = copy(text, size);
  char* out = result;
  for (const char* at = result; *at; at += *at == '%' ? 3 : 1) {
    if (*at == '%' && !escaped_byte(at)) {
      free(result);
      return NULL;
    }
  }
  for (const char* at = result; *at;) {
    bool escape = *at == '%';
    *out++ = escape ? (char)escaped_byte(at) : *at;
    at += escape ? 3 : 1;
  }
  *out = '\0';
  return result;
}

static const char* reference_for(char letter) {
  switch (letter) {
    case '&': return "&amp;";
    case '<': return "&lt;";
    case '"': return "&quot;";
    case '\t': return "&#9;";
    case '\n': return "&#10;";
    case '\r': return "&#13;";
    default: return NULL;
  }
}

PLANTED char* escape_attribute(const char* text) {
  size_t size = 1;
  for (const char* at = text; *at; at++) {
    const char* reference = reference_for(*at);
    // Bug: the count forgets that a quote grows.
    if (*at == '"' && bug_on(BUG_QUOTED_PHRASE)) reference = NULL;
    size += reference ? strlen(reference) : 1;
  }
  char* result = zeroed(size);
  char* out = result;
  for (const char* at = text; *at; at++) {
    const char* reference = reference_for(*at);
    if (!reference) *out++ = *at;
    while (reference && *reference) *out++ = *reference++;
  }
  *out = '\0';
  return result;
}

bool starts_with(const char* text, const char* start) {
  return strncmp(text, start, strlen(start)) == 0;
}

bool is_utf8(const char* text, size_t size) {
  static const unsigned least[] = {0, 0x80, 0x800, 0x10000};
  for (size_t at = 0; at < size;) {
    unsigned code = (unsigned char)text[at++];
    if (code < 0x80) continue;
    size_t more = code >= 0xf0 ? 3 : code >= 0xe0 ? 2 : 1;
    if (code < 0xc0 || code > 0xf4 || size - at < more) return false;
    code &= 0x3fu >> more;
    for (size_t i = 0; i < more; i++, at++) {
      if ((text[at] & 0xc0) != 0x80) return false;
      code = code << 6 | (text[at] & 0x3f);
    }
    if (code < least[more] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return false;
  }
  return true;
}
