// Strings. Every result belongs to the caller, and running out of memory ends the process.
#ifndef LIBXML2_CMS_TEXT_H
#define LIBXML2_CMS_TEXT_H

#include <stdbool.h>
#include <stddef.h>

#define BLANKS " \t\r\n"
#define DIGITS "0123456789"
#define HEX_DIGITS DIGITS "abcdefABCDEF"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

void* zeroed(size_t size);
char* copy(const char* text, size_t size);
char* trimmed(const char* text, size_t size);
__attribute__((format(printf, 1, 2))) char* format(const char* pattern, ...);
// NULL if an escape is malformed or stands for a zero byte.
char* percent_decode(const char* text, size_t size);
// For use between the double quotes of an attribute.
char* escape_attribute(const char* text);
bool starts_with(const char* text, const char* start);
bool is_utf8(const char* text, size_t size);

#endif
