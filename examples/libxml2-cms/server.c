// The CMS as an HTTP program on 127.0.0.1. It prints its XCAP root, and serves until SIGINT or SIGTERM.
#include <arpa/inet.h>
#include <microhttpd.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cms.h"
#include "text.h"

#define ROOT "/xcap-root/"

typedef struct {
  char* uri;  // as it was sent
  bool begun;
  char* body;
  size_t body_size;
  cmscheck_header* headers;
  size_t header_count;
} Exchange;

static volatile sig_atomic_t stopping;

static void on_signal(int number) {
  stopping = number;
}

static void* on_uri(void* context, const char* uri, struct MHD_Connection* connection) {
  (void)context;
  (void)connection;
  Exchange* exchange = zeroed(sizeof *exchange);
  exchange->uri = format("%s", uri ? uri : "");
  return exchange;
}

static void on_done(void* context, struct MHD_Connection* connection, void** state,
                    enum MHD_RequestTerminationCode why) {
  (void)context;
  (void)connection;
  (void)why;
  Exchange* exchange = *state;
  if (!exchange) return;
  free(exchange->uri);
  free(exchange->body);
  free(exchange->headers);
  free(exchange);
  *state = NULL;
}

static enum MHD_Result on_header(void* state, enum MHD_ValueKind kind, const char* name, const char* value) {
  (void)kind;
  Exchange* exchange = state;
  exchange->headers[exchange->header_count++] = (cmscheck_header){name, value ? value : ""};
  return MHD_YES;
}

// Keeps one byte more than the core takes, which is enough for it to refuse the body.
static void append_body(Exchange* exchange, const char* data, size_t size) {
  size_t room = CMS_MAX_SIZE + 1 - exchange->body_size;
  if (size > room) size = room;
  exchange->body = realloc(exchange->body, exchange->body_size + size);
  if (!exchange->body) abort();
  memcpy(exchange->body + exchange->body_size, data, size);
  exchange->body_size += size;
}

static enum MHD_Result send_reply(struct MHD_Connection* connection, const Reply* reply) {
  struct MHD_Response* response = MHD_create_response_from_buffer(reply->body ? strlen(reply->body) : 0,
                                                                  reply->body, MHD_RESPMEM_MUST_COPY);
  if (!response) return MHD_NO;
  MHD_add_response_header(response, "Cache-Control", "no-cache");
  if (reply->type) MHD_add_response_header(response, "Content-Type", reply->type);
  if (reply->allow) MHD_add_response_header(response, "Allow", reply->allow);
  if (*reply->etag) MHD_add_response_header(response, "ETag", reply->etag);
  enum MHD_Result result = MHD_queue_response(connection, (unsigned)reply->status, response);
  MHD_destroy_response(response);
  return result;
}

static enum MHD_Result on_request(void* cms, struct MHD_Connection* connection, const char* url,
                                  const char* method, const char* version, const char* data, size_t* size,
                                  void** state) {
  (void)url;
  (void)version;
  Exchange* exchange = *state;
  if (!exchange->begun || *size) {
    exchange->begun = true;
    if (*size) append_body(exchange, data, *size);
    *size = 0;
    return MHD_YES;
  }
  Reply reply = {.status = 404};
  if (starts_with(exchange->uri, ROOT)) {
    int count = MHD_get_connection_values(connection, MHD_HEADER_KIND, NULL, NULL);
    exchange->headers = zeroed(((size_t)count + 1) * sizeof(cmscheck_header));
    MHD_get_connection_values(connection, MHD_HEADER_KIND, on_header, exchange);
    cmscheck_request request = {
        method,         exchange->uri + strlen(ROOT), exchange->headers, exchange->header_count,
        exchange->body, exchange->body_size};
    cms_handle(cms, &request, &reply);
  }
  enum MHD_Result result = send_reply(connection, &reply);
  reply_clear(&reply);
  return result;
}

int main(int argc, char** argv) {
  char* end = NULL;
  long port = argc == 3 && strcmp(argv[1], "--port") == 0 ? strtol(argv[2], &end, 10) : -1;
  if (port < 0 || port > 65535 || end == argv[2] || *end) {
    fputs("usage: libxml2-cms --port N   (0 takes a free port)\n", stderr);
    return 2;
  }
  Cms* cms = cms_open("example.org", "sip:user@example.org");
  if (!cms) return 2;
  struct sockaddr_in address = {
      .sin_family = AF_INET, .sin_port = htons((uint16_t)port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
  struct MHD_Daemon* server =
      MHD_start_daemon(MHD_USE_AUTO, (uint16_t)port, NULL, NULL, on_request, cms, MHD_OPTION_SOCK_ADDR,
                       &address, MHD_OPTION_URI_LOG_CALLBACK, on_uri, NULL, MHD_OPTION_NOTIFY_COMPLETED,
                       on_done, NULL, MHD_OPTION_CONNECTION_MEMORY_LIMIT, (size_t)128 * 1024, MHD_OPTION_END);
  if (!server) {
    fprintf(stderr, "libxml2-cms: cannot listen on port %ld\n", port);
    cms_close(cms);
    return 1;
  }
  signal(SIGINT, on_signal);
  signal(SIGTERM, on_signal);
  signal(SIGPIPE, SIG_IGN);
  printf("http://127.0.0.1:%u" ROOT "\n", MHD_get_daemon_info(server, MHD_DAEMON_INFO_BIND_PORT)->port);
  fflush(stdout);
  while (!stopping) MHD_run_wait(server, 200);
  MHD_stop_daemon(server);
  cms_close(cms);
  return 0;
}
