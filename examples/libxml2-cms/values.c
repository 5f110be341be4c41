#include "values.h"

#include <ctype.h>
#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "bugs.h"
#include "text.h"

PLANTED static bool is_label(const char* start, size_t size) {
  char label[64];
  // Bug: the length is checked only after the copy.
  if (!bug_on(BUG_LONG_LABEL) && size >= sizeof label) return false;
  memcpy(label, start, size);
  label[size] = '\0';
  return size > 0 && size < sizeof label && strspn(label, LETTERS DIGITS "-") == size && label[0] != '-' &&
         label[size - 1] != '-';
}

bool is_domain_name(const Value* value) {
  if (strlen(value->text) > 253) return false;
  for (const char* at = value->text;; at++) {
    size_t size = strcspn(at, ".");
    if (!is_label(at, size)) return false;
    at += size;
    if (!*at) return true;
  }
}

bool is_known_domain(const Value* value) {
  return strcasecmp(value->text, value->domain) == 0;
}

static bool is_integer(const char* text) {
  text += *text == '+' || *text == '-';
  return *text && !text[strspn(text, DIGITS)];
}

// strtoll saturates, so a number of any length lands on the right side of a limit.
static bool is_outside(const char* text, long long low, long long high) {
  long long number = strtoll(text, NULL, 10);
  return is_integer(text) && (number < low || number > high);
}

bool is_unsigned_short(const Value* value) {
  return is_integer(value->text) && !is_outside(value->text, 0, 65535);
}
bool is_alias_length(const Value* value) {
  return !is_outside(value->text, LLONG_MIN, 255);
}
bool is_prose_priority(const Value* value) {
  return !is_outside(value->text, 1, 8);
}
bool is_call_limit(const Value* value) {
  return !is_outside(value->text, 1, LLONG_MAX);
}
bool is_group_priority(const Value* value) {
  return !is_outside(value->text, 0, 7);
}

bool is_duration(const Value* value) {
  if (!starts_with(value->text, "PT") || !isdigit((unsigned char)value->text[2])) return false;
  const char* at = value->text + 2 + strspn(value->text + 2, DIGITS);
  if (*at == '.' && isdigit((unsigned char)at[1])) at += 1 + strspn(at + 1, DIGITS);
  return strcmp(at, "S") == 0;
}

PLANTED static uint64_t fraction_in_milliseconds(const char* digits) {
  uint32_t fraction = 0;
  uint32_t scale = 1;
  // Bug: with no limit on the digits, the scale wraps round to zero.
  for (int i = 0; isdigit((unsigned char)digits[i]) && (i < 9 || bug_on(BUG_LONG_FRACTION)); i++) {
    fraction = fraction * 10 + (uint32_t)(digits[i] - '0');
    scale *= 10;
  }
  return (uint64_t)fraction * 1000 / scale;
}

// A timer counts milliseconds in 63 bits.
bool is_usable_duration(const Value* value) {
  char* end = NULL;
  uint64_t seconds = strtoull(value->text + 2, &end, 10);
  uint64_t rest = *end == '.' ? fraction_in_milliseconds(end + 1) : 0;
  return seconds <= (INT64_MAX - rest) / 1000;
}

// The base edition takes any namespace. One from an earlier product is an alias, which has to lead somewhere.
PLANTED bool is_priority_namespace(const Value* value) {
  static const struct {
    const char* name;
    const char* successor;
  } aliases[] = {{"tetra-gw", "mcpttp"}, {"pmr-bridge7", NULL}};
  for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++) {
    if (strcmp(value->text, aliases[i].name) != 0) continue;
    // Bug: a withdrawn alias has no successor.
    if (aliases[i].successor || bug_on(BUG_LEGACY_NAMESPACE)) return aliases[i].successor[0] == 'm';
  }
  return true;
}

// In the shape, # is a digit and * a hexadecimal one.
static bool has_shape(const char* text, const char* shape) {
  for (; *shape; text++, shape++) {
    int letter = (unsigned char)*text;
    if (!(*shape == '#' ? isdigit(letter) : *shape == '*' ? isxdigit(letter) : tolower(letter) == *shape))
      return false;
  }
  return !*text;
}

bool is_instance_id(const Value* value) {
  return has_shape(value->text, "urn:gsma:imei:########-######-#") ||
         has_shape(value->text, "urn:uuid:********-****-****-****-************");
}

bool is_tac(const Value* value) {
  return has_shape(value->text, "########");
}
bool is_snr(const Value* value) {
  return has_shape(value->text, "######");
}

bool is_group_id(const Value* value) {
  const char* colon = value->text + strspn(value->text, LETTERS DIGITS "+-.");
  return isalpha((unsigned char)*value->text) && *colon == ':' && colon[1];
}

bool is_boolean(const Value* value) {
  return strcmp(value->text, "true") == 0 || strcmp(value->text, "false") == 0;
}

PLANTED bool is_relay_code(const Value* value) {
  // Bug: an empty element has no first child.
  if (bug_on(BUG_EMPTY_RELAY_CODE) && value->node->children->type == XML_ENTITY_REF_NODE) return false;
  size_t size = strlen(value->text);
  return size >= 1 && size <= 24 && strspn(value->text, HEX_DIGITS) == size;
}
