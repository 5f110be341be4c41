// The checks on single values in 7.5.2.6 and 9.2.2.6. Each tells whether the value is good.
#ifndef LIBXML2_CMS_VALUES_H
#define LIBXML2_CMS_VALUES_H

#include <libxml/tree.h>
#include <stdbool.h>

typedef struct {
  const xmlNode* node;
  const char* text;    // without the white space around it
  const char* domain;  // the one that the server knows
} Value;

bool is_domain_name(const Value* value);
bool is_known_domain(const Value* value);
bool is_unsigned_short(const Value* value);
bool is_duration(const Value* value);
bool is_usable_duration(const Value* value);
bool is_priority_namespace(const Value* value);
bool is_instance_id(const Value* value);
bool is_tac(const Value* value);
bool is_snr(const Value* value);
bool is_group_id(const Value* value);
bool is_boolean(const Value* value);
bool is_relay_code(const Value* value);

// These leave what is no integer to the schema.
bool is_alias_length(const Value* value);
bool is_prose_priority(const Value* value);
bool is_call_limit(const Value* value);
bool is_group_priority(const Value* value);

#endif
