#include "harness/reference/server.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <microhttpd.h>

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/limits.hpp"
#include "common/support/text.hpp"

namespace cmscheck {
namespace {

constexpr std::string_view kRootPath = "/xcap-root/";

// One request, while it arrives.
struct Upload {
  Request request;
  bool begun = false;
  bool too_large = false;
};

// The only callback that sees the URI before it is percent-decoded.
void* begin_upload(void* /*adapter*/, const char* target, MHD_Connection* /*connection*/) {
  std::string_view uri = target == nullptr ? "" : target;
  // The absolute form (RFC 9112 section 3.2.2).
  if (const std::string start = lower(uri.substr(0, 8)); start.starts_with("http://") || start == "https://")
    uri.remove_prefix(std::min(uri.find_first_of("/?", start.find("//") + 2), uri.size()));
  uri.remove_prefix(uri.starts_with(kRootPath) ? kRootPath.size() : uri.starts_with('/') ? 1 : 0);
  return new Upload{{"", std::string(uri)}};
}

void end_upload(void* /*adapter*/, MHD_Connection* /*connection*/, void** upload,
                MHD_RequestTerminationCode /*why*/) {
  delete static_cast<Upload*>(std::exchange(*upload, nullptr));
}

MHD_Result add_header(void* headers, MHD_ValueKind /*kind*/, const char* name, const char* value) {
  static_cast<Headers*>(headers)->emplace_back(name, value == nullptr ? "" : value);
  return MHD_YES;
}

MHD_Result respond(MHD_Connection* connection, Response response) {
  const std::unique_ptr<MHD_Response, decltype(&MHD_destroy_response)> message(
      MHD_create_response_from_buffer(response.body.size(), response.body.data(), MHD_RESPMEM_MUST_COPY),
      MHD_destroy_response);
  for (const auto& [name, value] : response.headers)
    MHD_add_response_header(message.get(), name.c_str(), value.c_str());
  return MHD_queue_response(connection, static_cast<unsigned>(response.status), message.get());
}

Response too_large() {
  return {413,
          {{"Content-Type", "text/plain"}},
          fmt::format("the body is larger than the limit of {} MiB\n",
                      limits::kDocumentBytes / limits::kMebibyte)};
}

MHD_Result serve(Adapter& adapter, MHD_Connection* connection, Upload& upload, std::string_view data) {
  Request& request = upload.request;
  if (!std::exchange(upload.begun, true)) {
    MHD_get_connection_values(connection, MHD_HEADER_KIND, add_header, &request.headers);
    const std::string length = find_header(request.headers, "Content-Length").value_or("0");
    upload.too_large = std::strtoull(length.c_str(), nullptr, 10) > limits::kDocumentBytes;
    // A client that did not ask first is still sending, and would lose an early answer to a reset.
    return upload.too_large && find_header(request.headers, "Expect") ? respond(connection, too_large())
                                                                      : MHD_YES;
  }
  if (!data.empty()) {
    upload.too_large = upload.too_large || request.body.size() + data.size() > limits::kDocumentBytes;
    if (!upload.too_large) request.body += data;
    return MHD_YES;
  }
  if (upload.too_large) return respond(connection, too_large());
  Reply reply = adapter.send(request);
  auto* response = std::get_if<Response>(&reply);
  return response == nullptr ? MHD_NO : respond(connection, std::move(*response));
}

MHD_Result on_request(void* adapter, MHD_Connection* connection, const char* /*url*/, const char* method,
                      const char* /*version*/, const char* data, std::size_t* size, void** state) {
  auto& upload = *static_cast<Upload*>(*state);
  try {
    upload.request.method = method;
    return serve(*static_cast<Adapter*>(adapter), connection, upload, {data, std::exchange(*size, 0)});
  } catch (const std::exception& error) {
    return respond(connection, {500, {{"Content-Type", "text/plain"}}, error.what()});
  }
}

}  // namespace

Server::Server(Adapter& adapter, ServerOptions options)
    : options_(std::move(options)), daemon_(nullptr, MHD_stop_daemon) {
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_port = htons(static_cast<std::uint16_t>(options_.port));
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  const bool tls = !options_.certificate.empty();
  std::vector<MHD_OptionItem> items = {{MHD_OPTION_SOCK_ADDR, 0, &address},
                                       {MHD_OPTION_THREAD_POOL_SIZE, 4, nullptr},
                                       {MHD_OPTION_CONNECTION_LIMIT, 512, nullptr},
                                       {MHD_OPTION_CONNECTION_TIMEOUT, 60, nullptr}};
  if (tls) items.push_back({MHD_OPTION_HTTPS_MEM_CERT, 0, options_.certificate.data()});
  if (tls) items.push_back({MHD_OPTION_HTTPS_MEM_KEY, 0, options_.key.data()});
  items.push_back({MHD_OPTION_END, 0, nullptr});

  const unsigned flags = MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC | (tls ? MHD_USE_TLS : 0);
  errno = 0;
  daemon_.reset(MHD_start_daemon(
      flags, 0, nullptr, nullptr, on_request, &adapter, MHD_OPTION_URI_LOG_CALLBACK, begin_upload, nullptr,
      MHD_OPTION_NOTIFY_COMPLETED, end_upload, nullptr, MHD_OPTION_ARRAY, items.data(), MHD_OPTION_END));
  if (!daemon_) {
    const bool port_at_fault = !tls || errno == EADDRINUSE || errno == EACCES;
    throw Error(fmt::format(
        "cannot listen on 127.0.0.1:{}: {}", options_.port,
        port_at_fault ? system_error_text() : "the certificate and key are not a pair in PEM form"));
  }
  root_ = fmt::format("http{}://127.0.0.1:{}{}", tls ? "s" : "",
                      MHD_get_daemon_info(daemon_.get(), MHD_DAEMON_INFO_BIND_PORT)->port, kRootPath);
}

}  // namespace cmscheck
