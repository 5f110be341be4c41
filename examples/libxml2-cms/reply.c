#include "reply.h"

#include <stdlib.h>

#include "text.h"

bool fail(Reply* reply, int status) {
  reply_clear(reply);
  reply->status = status;
  return false;
}

bool conflict(Reply* reply, const char* error, const char* phrase) {
  fail(reply, 409);
  char* escaped = escape_attribute(phrase ? phrase : "");
  reply->type = "application/xcap-error+xml";
  reply->body = format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<xcap-error xmlns=\"urn:ietf:params:xml:ns:xcap-error\"><%s%s%s%s/></xcap-error>\n",
      error, phrase ? " phrase=\"" : "", escaped, phrase ? "\"" : "");
  free(escaped);
  return false;
}

bool violation(Reply* reply, const char* phrase) {
  conflict(reply, "constraint-failure", phrase);
  reply->rule = phrase;
  return false;
}

void serve(Reply* reply, const char* type, char* body) {
  reply->status = 200;
  reply->type = type;
  reply->body = body;
}

void reply_clear(Reply* reply) {
  free(reply->body);
  *reply = (Reply){0};
}
