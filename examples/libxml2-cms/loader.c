#include "loader.h"

#include <arpa/inet.h>
#include <libxml/parserInternals.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

#include "bugs.h"
#include "text.h"

static const struct {
  const char* path;
  const char* text;
} schemas[] = {
#include "schemas.inc"
};

static xmlParserInput* input_from(xmlParserCtxt* parser, const char* url, const char* text) {
  xmlParserInputBuffer* buffer =
      xmlParserInputBufferCreateMem(text, (int)strlen(text), XML_CHAR_ENCODING_NONE);
  xmlParserInput* input = buffer ? xmlNewIOInputStream(parser, buffer, XML_CHAR_ENCODING_NONE) : NULL;
  if (input) input->filename = (char*)xmlStrdup(BAD_CAST url);
  return input;
}

static xmlParserInput* embedded_schema(const char* url, const char* id, xmlParserCtxt* parser) {
  (void)id;
  for (size_t i = 0; url && i < sizeof schemas / sizeof *schemas; i++) {
    if (strcmp(url, schemas[i].path) == 0) return input_from(parser, url, schemas[i].text);
  }
  return NULL;
}

// Bug: a document's external entities are fetched. The address is fixed, and no redirect or proxy is
// followed.
PLANTED static xmlParserInput* fetch_entity(const char* url, const char* id, xmlParserCtxt* parser) {
  static const char origin[] = "http://127.0.0.1:";
  (void)id;
  if (!bug_on(BUG_EXTERNAL_ENTITY) || !url || !starts_with(url, origin)) return NULL;
  char* path = NULL;
  unsigned long port = strtoul(url + strlen(origin), &path, 10);
  if (port == 0 || port > 65535 || *path != '/' || strpbrk(path, BLANKS)) return NULL;

  int peer = socket(AF_INET, SOCK_STREAM, 0);
  if (peer < 0) return NULL;
  struct timeval patience = {.tv_usec = 200000};
  setsockopt(peer, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
  setsockopt(peer, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
  struct sockaddr_in address = {
      .sin_family = AF_INET, .sin_port = htons((uint16_t)port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
  char* request = format("GET %s HTTP/1.0\r\nHost: 127.0.0.1:%lu\r\n\r\n", path, port);
  char answer[4096] = "";
  bool answered = connect(peer, (struct sockaddr*)&address, sizeof address) == 0 &&
                  send(peer, request, strlen(request), MSG_NOSIGNAL) > 0 &&
                  recv(peer, answer, sizeof answer - 1, MSG_WAITALL) > 0;
  free(request);
  close(peer);
  const char* body = answered ? strstr(answer, "\r\n\r\n") : NULL;
  return body ? input_from(parser, url, body + 4) : NULL;
}

xmlSchema* load_schema(const char* path) {
  xmlInitParser();
  xmlSetExternalEntityLoader(embedded_schema);
  xmlSchemaParserCtxt* parser = xmlSchemaNewParserCtxt(path);
  xmlSchema* schema = xmlSchemaParse(parser);
  xmlSchemaFreeParserCtxt(parser);
  xmlSetExternalEntityLoader(fetch_entity);
  return schema;
}
