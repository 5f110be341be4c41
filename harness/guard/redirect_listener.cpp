#include "harness/guard/redirect_listener.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <microhttpd.h>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "harness/guard/provider.hpp"
#include "oracles/values.hpp"

namespace cmscheck {
namespace {

MHD_Result add_parameter(void* form, MHD_ValueKind /*kind*/, const char* name, const char* value) {
  static_cast<Form*>(form)->emplace_back(name, value == nullptr ? "" : value);
  return MHD_YES;
}

MHD_Result answer(void* visit, MHD_Connection* connection, const char* /*path*/, const char* /*method*/,
                  const char* /*version*/, const char* /*upload*/, std::size_t* /*size*/, void** /*state*/) {
  Form query;
  MHD_get_connection_values(connection, MHD_GET_ARGUMENT_KIND, add_parameter, &query);
  // A browser also asks for an icon.
  const bool awaited =
      !query.empty() && (*static_cast<RedirectListener::Visit*>(visit))('?' + encode_form(query));
  std::string page = awaited ? "cmscheck has the provider's answer. Close this page and see the terminal.\n"
                             : "This is not the login that cmscheck is waiting for.\n";
  MHD_Response* response = MHD_create_response_from_buffer(page.size(), page.data(), MHD_RESPMEM_MUST_COPY);
  MHD_add_response_header(response, "Content-Type", "text/plain");
  MHD_add_response_header(response, "Cache-Control", "no-store");
  const MHD_Result queued = MHD_queue_response(connection, awaited ? 200 : 400, response);
  MHD_destroy_response(response);
  return queued;
}

}  // namespace

RedirectListener::RedirectListener(std::string uri) : uri_(std::move(uri)) {
  const std::string host = uri_.empty() ? "127.0.0.1" : host_of(uri_);
  if (!uri_.empty() && (!lower(uri_).starts_with("http:") || !is_loopback(host))) return;
  const auto port = uri_.empty() ? 0 : parse_integer(port_of(uri_)).value_or(80);
  if (port > 65535) throw Error(fmt::format("`redirect-uri` has no valid port: {}", quote(uri_)));

  sockaddr_in v4{AF_INET, htons(static_cast<std::uint16_t>(port)), {htonl(INADDR_LOOPBACK)}, {}};
  sockaddr_in6 v6{AF_INET6, v4.sin_port, 0, in6addr_loopback, 0};
  inet_pton(AF_INET, host.c_str(), &v4.sin_addr);
  const bool is_v6 = contains(host, ":");
  daemon_ = MHD_start_daemon(is_v6 ? MHD_USE_IPv6 : MHD_NO_FLAG, 0, nullptr, nullptr, answer, &visit_,
                             MHD_OPTION_SOCK_ADDR, is_v6 ? static_cast<void*>(&v6) : &v4, MHD_OPTION_END);
  if (daemon_ == nullptr) {
    throw Error(
        fmt::format("cannot listen on port {} for the provider's redirect: {}; free it, or change "
                    "`redirect-uri`",
                    port, system_error_text()));
  }
  if (uri_.empty())
    uri_ = fmt::format("http://{}:{}/callback", host,
                       MHD_get_daemon_info(daemon_, MHD_DAEMON_INFO_BIND_PORT)->port);
}

RedirectListener::~RedirectListener() {
  if (daemon_ != nullptr) MHD_stop_daemon(daemon_);
}

void RedirectListener::serve(const Visit& visit) {
  visit_ = visit;
  // Accepting, reading and writing can each take a turn.
  for (int turn = 0; daemon_ != nullptr && turn < 8; ++turn) MHD_run(daemon_);
}

}  // namespace cmscheck
