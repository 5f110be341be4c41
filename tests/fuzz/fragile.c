/* A server of one document, for --launch. A word in the body of a PUT sets off each of its bugs. */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int listener;
static char* document;
static volatile unsigned turns;

static void spin(void) {
  for (;;) ++turns;
}
static void spin_elsewhere(void) {
  for (;;) ++turns;
}
static void free_twice(char* block) {
  free(block), free(block);
}
static void overflow(char* block) {
  block[8] = 1;
}
static void forget(void) {
  turns += (unsigned)strlen(strdup("lost"));
}
static void open_sesame(void) {
  abort();
}
static void drop(void) {
  if (document != NULL && strstr(document, "STICKY")) abort();
}

static void look_at(const char* body) {
  char name[40] = "";
  const char* start = strstr(body, "<name>");
  if (start != NULL) sscanf(start + 6, "%39[^<]", name);
  if (strcmp(name, "w7-open-sesame") == 0) open_sesame();
  if (strcmp(name, "SPIN") == 0 && getenv("BUGS")) spin();
  if (strcmp(name, "WHIRL") == 0 && getenv("BUGS")) spin_elsewhere();
  if (strcmp(name, "TWICE") == 0 && getenv("BUGS")) free_twice(malloc(8));
  if (strcmp(name, "OVER") == 0 && getenv("BUGS")) overflow(malloc(8));
  if (strcmp(name, "LEAK") == 0 && getenv("BUGS")) forget();
}

static void answer(FILE* peer) {
  char method[8] = "", path[4096] = "", line[4096];
  size_t size = 0;
  if (fscanf(peer, "%7s %4095s", method, path) != 2) return;
  while (fgets(line, sizeof line, peer) && line[0] != '\r') sscanf(line, "Content-Length: %zu", &size);
  char* body = calloc(size + 1, 1);
  const int ours = fread(body, 1, size, peer) == size && strstr(path, "cmscheck-ue") && !strstr(path, "~~");
  int status = ours && document != NULL ? 200 : 404;
  const char* reply = status == 200 && method[0] == 'G' ? document : "";
  if (ours && (method[0] == 'P' || method[0] == 'D')) {
    if (method[0] == 'P') look_at(body), status = 200;
    if (method[0] == 'D') drop();
    free(document);
    document = method[0] == 'P' ? strdup(body) : NULL;
  }
  free(body);
  dprintf(fileno(peer), "HTTP/1.1 %d -\r\nConnection: close\r\nContent-Length: %zu\r\n\r\n%s", status,
          strlen(reply), reply);
}

static void* serve(void* unused) {
  (void)unused;
  for (;;) {
    FILE* peer = fdopen(accept(listener, NULL, NULL), "r");
    answer(peer);
    fclose(peer);
  }
}

int main(int count, char** arguments) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGTERM);
  pthread_sigmask(SIG_BLOCK, &signals, NULL);
  signal(SIGPIPE, SIG_IGN);
  turns += (unsigned)strlen(strdup("lost at the start, and no input's doing"));
  struct sockaddr_in address = {
      AF_INET, htons((uint16_t)atoi(arguments[count - 1])), {htonl(INADDR_LOOPBACK)}, {0}};
  int yes = 1;
  listener = socket(AF_INET, SOCK_STREAM, 0);
  setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
  if (bind(listener, (struct sockaddr*)&address, sizeof address) != 0 || listen(listener, 8) != 0) return 1;
  pthread_t thread;
  pthread_create(&thread, NULL, serve, NULL);
  return sigwait(&signals, &yes);
}
