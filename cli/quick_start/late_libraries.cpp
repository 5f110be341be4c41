// Stand-ins for the functions of libcurl and libmicrohttpd, which load the real library at their first call.
//
// Those two bring some thirty more libraries with them. Loading them all takes longer than `validate` needs
// for a file, and `validate` uses none. A function that is missing here still works: the linker then ties the
// library to the program in the usual way, and only the quick start is lost.
#include <curl/curl.h>
#include <dlfcn.h>
#include <microhttpd.h>

#include <cstdarg>
#include <cstdio>
#include <cstdlib>

namespace {

// These functions have C callers, so nothing can be thrown. Nothing has been sent to a target yet either.
void* required(void* found) {
  if (found != nullptr) return found;
  std::fprintf(stderr, "cmscheck: %s\n", dlerror());  // NOLINT(concurrency-mt-unsafe): glibc's is per thread
  std::_Exit(2);
}

template <typename Function>
Function find(void* library, const char* name) {
  return reinterpret_cast<Function>(required(dlsym(library, name)));
}

void* curl() {
  static void* const library = [] {
    void* loaded = required(dlopen("libcurl.so.4", RTLD_LAZY));
    find<decltype(&curl_global_init)>(loaded, "curl_global_init")(CURL_GLOBAL_DEFAULT);
    return loaded;
  }();
  return library;
}

void* microhttpd() {
  static void* const library = required(dlopen("libmicrohttpd.so.12", RTLD_LAZY));
  return library;
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming,readability-inconsistent-declaration-parameter-name,bugprone-macro-parentheses)
#define REAL(library, name) static const auto real = find<decltype(&name)>(library(), #name)
#define LATE(library, result, name, parameters, arguments) \
  extern "C" result(name) parameters {                     \
    REAL(library, name);                                   \
    return real arguments;                                 \
  }
// The one variable argument is a long, a pointer or a curl_off_t, which travel alike on 64-bit systems.
#define LATE_WITH_ONE_MORE(name, Key)                    \
  extern "C" CURLcode(name)(CURL * easy, Key key, ...) { \
    REAL(curl, name);                                    \
    va_list rest;                                        \
    va_start(rest, key);                                 \
    void* value = va_arg(rest, void*);                   \
    va_end(rest);                                        \
    return real(easy, key, value);                       \
  }
#pragma GCC diagnostic ignored "-Wvarargs"  // libcurl declares them so, with an enum ahead of the dots
static_assert(sizeof(void*) == sizeof(curl_off_t) && sizeof(void*) == sizeof(long));

// Xerces calls these as it starts and ends, whether or not anything is fetched. curl() does the starting.
extern "C" CURLcode curl_global_init(long /*flags*/) {
  return CURLE_OK;
}
extern "C" void curl_global_cleanup() {}

// clang-format off
LATE_WITH_ONE_MORE(curl_easy_setopt, CURLoption)
LATE_WITH_ONE_MORE(curl_easy_getinfo, CURLINFO)
LATE(curl, CURL*, curl_easy_init, (), ())
LATE(curl, void, curl_easy_cleanup, (CURL* easy), (easy))
LATE(curl, void, curl_easy_reset, (CURL* easy), (easy))
LATE(curl, CURLcode, curl_easy_perform, (CURL* easy), (easy))
LATE(curl, const char*, curl_easy_strerror, (CURLcode code), (code))
LATE(curl, time_t, curl_getdate, (const char* text, const time_t* unused), (text, unused))
LATE(curl, curl_slist*, curl_slist_append, (curl_slist* list, const char* text), (list, text))
LATE(curl, void, curl_slist_free_all, (curl_slist* list), (list))
LATE(curl, CURLM*, curl_multi_init, (), ())
LATE(curl, CURLMcode, curl_multi_cleanup, (CURLM* multi), (multi))
LATE(curl, CURLMcode, curl_multi_add_handle, (CURLM* multi, CURL* easy), (multi, easy))
LATE(curl, CURLMcode, curl_multi_remove_handle, (CURLM* multi, CURL* easy), (multi, easy))
LATE(curl, CURLMcode, curl_multi_perform, (CURLM* multi, int* running), (multi, running))
LATE(curl, CURLMcode, curl_multi_timeout, (CURLM* multi, long* wait), (multi, wait))
LATE(curl, CURLMsg*, curl_multi_info_read, (CURLM* multi, int* left), (multi, left))
LATE(curl, CURLMcode, curl_multi_fdset, (CURLM* multi, fd_set* in, fd_set* out, fd_set* odd, int* most),
     (multi, in, out, odd, most))

LATE(microhttpd, void, MHD_stop_daemon, (MHD_Daemon* daemon), (daemon))
LATE(microhttpd, MHD_Result, MHD_run, (MHD_Daemon* daemon), (daemon))
LATE(microhttpd, const MHD_DaemonInfo*, MHD_get_daemon_info, (MHD_Daemon* daemon, MHD_DaemonInfoType type, ...),
     (daemon, type))
LATE(microhttpd, int, MHD_get_connection_values,
     (MHD_Connection* connection, MHD_ValueKind kind, MHD_KeyValueIterator each, void* state),
     (connection, kind, each, state))
LATE(microhttpd, MHD_Response*, MHD_create_response_from_buffer,
     (size_t size, void* bytes, MHD_ResponseMemoryMode mode), (size, bytes, mode))
LATE(microhttpd, MHD_Result, MHD_add_response_header, (MHD_Response* response, const char* name, const char* value),
     (response, name, value))
LATE(microhttpd, MHD_Result, MHD_queue_response, (MHD_Connection* connection, unsigned status, MHD_Response* response),
     (connection, status, response))
LATE(microhttpd, void, MHD_destroy_response, (MHD_Response* response), (response))
// clang-format on

extern "C" MHD_Daemon* MHD_start_daemon(unsigned flags, uint16_t port, MHD_AcceptPolicyCallback policy,
                                        void* policy_state, MHD_AccessHandlerCallback handler, void* state,
                                        ...) {
  REAL(microhttpd, MHD_start_daemon_va);
  va_list options;
  va_start(options, state);
  MHD_Daemon* daemon = real(flags, port, policy, policy_state, handler, state, options);
  va_end(options);
  return daemon;
}
// NOLINTEND(readability-identifier-naming,readability-inconsistent-declaration-parameter-name,bugprone-macro-parentheses)
