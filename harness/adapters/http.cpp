#include "harness/adapters/http.hpp"

#include <curl/curl.h>
#include <fmt/core.h>

#include <array>
#include <map>

#include "common/support/error.hpp"
#include "common/support/limits.hpp"
#include "common/support/version.hpp"

namespace cmscheck {
namespace {

using Kind = NoResponse::Kind;
using HeaderList = std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)>;

// A response as it arrives.
struct Download {
  Response response;
  std::size_t head_bytes = 0;
  std::string excess;
};

std::size_t on_header(char* data, std::size_t /*one*/, std::size_t size, void* state) {
  auto& download = *static_cast<Download*>(state);
  if ((download.head_bytes += size) > limits::kReplyHeaderBytes) {
    download.excess =
        fmt::format("the reply's headers are longer than the limit of {} bytes", limits::kReplyHeaderBytes);
    return 0;
  }
  add_header_line(download.response.headers, {data, size});
  return size;
}

std::size_t on_body(char* data, std::size_t /*one*/, std::size_t size, void* state) {
  auto& download = *static_cast<Download*>(state);
  if (download.response.body.size() + size > limits::kReplyBytes) {
    download.excess =
        fmt::format("the reply is larger than the limit of {} MiB", limits::kReplyBytes / limits::kMebibyte);
    return 0;
  }
  download.response.body.append(data, size);
  return size;
}

// One libcurl handle, with its connection and its Digest state.
class Client {
 public:
  Client(const Target& target, const Access& access)
      : target_(target), digest_(access.password && !access.password->basic) {
    if (!handle_) throw Error("libcurl cannot start");
    set(CURLOPT_PROTOCOLS_STR, "http,https");
    set(CURLOPT_HTTP_VERSION, static_cast<long>(CURL_HTTP_VERSION_1_1));
    set(CURLOPT_NOSIGNAL, 1L);
    set(CURLOPT_PATH_AS_IS, 1L);
    set(CURLOPT_TIMEOUT_MS, std::max(1L, static_cast<long>(target.timeout * 1000)));
    set(CURLOPT_USERAGENT, fmt::format("cmscheck/{}", version()).c_str());
    set(CURLOPT_ERRORBUFFER, error_.data());
    set(CURLOPT_HEADERFUNCTION, on_header);
    set(CURLOPT_WRITEFUNCTION, on_body);
    if (is_loopback(host_of(target.location))) set(CURLOPT_PROXY, "");
    if (!target.ca_file.empty()) set(CURLOPT_CAINFO, target.ca_file.c_str());
    if (digest_) {
      // Set on Digest from the start, libcurl would invite the challenge with a PUT that has no body.
      set(CURLOPT_HTTPAUTH, CURLAUTH_DIGEST | CURLAUTH_ONLY);
      set(CURLOPT_USERNAME, access.password->user.c_str());
      set(CURLOPT_PASSWORD, access.password->secret.value.c_str());
    }
    if (const auto& certificate = access.certificate) {
      set(CURLOPT_SSLCERT, certificate->file.c_str());
      if (!certificate->key_file.empty()) set(CURLOPT_SSLKEY, certificate->key_file.c_str());
      set(CURLOPT_KEYPASSWD, certificate->key_password.value_or(Secret{}).value.c_str());
    }
  }

  Reply send(const Request& request, const Headers& extra) {
    Download download;
    const HeaderList headers = header_list(request, extra);
    set(CURLOPT_URL, (target_.location + request.uri).c_str());
    set(CURLOPT_HTTPHEADER, headers.get());
    set(CURLOPT_HEADERDATA, &download);
    set(CURLOPT_WRITEDATA, &download);
    set(CURLOPT_HTTPGET, 1L);
    set(CURLOPT_NOBODY, request.method == "HEAD" ? 1L : 0L);
    set(CURLOPT_CUSTOMREQUEST, request.method.c_str());
    if (!request.body.empty() || request.method == "PUT" || request.method == "POST") {
      set(CURLOPT_POSTFIELDSIZE_LARGE, static_cast<curl_off_t>(request.body.size()));
      set(CURLOPT_POSTFIELDS, request.body.data());
    }
    error_[0] = '\0';
    code_ = curl_easy_perform(handle_.get());
    if (code_ != CURLE_OK) return failure(code_, download);
    // Once challenged, it sends its answer along with each request.
    if (digest_ && (static_cast<unsigned long>(info(CURLINFO_HTTPAUTH_AVAIL)) & CURLAUTH_DIGEST) != 0)
      set(CURLOPT_HTTPAUTH, CURLAUTH_DIGEST);
    download.response.status = static_cast<int>(info(CURLINFO_RESPONSE_CODE));
    if (download.response.status < 200) return NoResponse{Kind::malformed, "the reply has no final status"};
    return std::move(download.response);
  }

  // Whether the last request got as far as the server's port.
  bool connected() const { return code_ != CURLE_COULDNT_CONNECT && code_ != CURLE_COULDNT_RESOLVE_HOST; }

  bool let_in = false;

 private:
  template <typename Value>
  void set(CURLoption option, Value value) {
    curl_easy_setopt(handle_.get(), option, value);
  }

  long info(CURLINFO what) const {
    long value = 0;
    curl_easy_getinfo(handle_.get(), what, &value);
    return value;
  }

  static HeaderList header_list(const Request& request, const Headers& extra) {
    curl_slist* list = nullptr;
    for (const Headers* headers : {&request.headers, &extra}) {
      for (const auto& [name, value] : *headers) {
        list =
            curl_slist_append(list, fmt::format("{}{}{}", name, value.empty() ? ";" : ": ", value).c_str());
      }
    }
    // An empty value keeps libcurl from adding these on its own.
    if (!find_header(request.headers, "Expect")) list = curl_slist_append(list, "Expect:");
    if (!find_header(request.headers, "Content-Type")) list = curl_slist_append(list, "Content-Type:");
    return {list, curl_slist_free_all};
  }

  NoResponse failure(CURLcode code, const Download& download) const {
    const std::string detail = error_[0] == '\0' ? curl_easy_strerror(code) : error_.data();
    if (!download.excess.empty()) return {Kind::malformed, download.excess};
    if (info(CURLINFO_REQUEST_SIZE) == 0) return {Kind::unreachable, "cannot connect: " + detail};
    const std::size_t received = download.head_bytes + download.response.body.size();
    switch (code) {
      case CURLE_OPERATION_TIMEDOUT:
        if (received == 0)
          return {Kind::timeout, fmt::format("timeout: no answer within {} s", target_.timeout)};
        return {Kind::timeout, fmt::format("timeout: the reply was unfinished after {} s and {}",
                                           target_.timeout, counted(received, "byte"))};
      // libcurl tries a new connection when a kept one is closed without a reply.
      case CURLE_COULDNT_CONNECT:
        return {Kind::dropped, "the connection was closed without an answer, and a new one was refused"};
      case CURLE_GOT_NOTHING: return {Kind::dropped, "the connection was closed without an answer"};
      case CURLE_PARTIAL_FILE:
        return {Kind::dropped, "the connection was closed in the middle of the reply: " + detail};
      case CURLE_SEND_ERROR:
      case CURLE_RECV_ERROR:
        if (!contains(lower(detail), "chunk"))
          return {Kind::dropped, "the connection was dropped: " + detail};
        [[fallthrough]];
      default: return {Kind::malformed, "the reply is malformed HTTP: " + detail};
    }
  }

  const Target& target_;
  bool digest_;
  CURLcode code_ = CURLE_OK;
  std::array<char, CURL_ERROR_SIZE> error_{};
  std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> handle_{curl_easy_init(), curl_easy_cleanup};
};

// nginx finishes the handshake and then sends a page of its own, as 400 or by its inner code 496.
bool asks_for_certificate(const Response& response) {
  return response.status == 496 || (response.status == 400 && contains(lower(response.body), "certificate"));
}

class HttpAdapter : public Adapter {
 public:
  explicit HttpAdapter(Target target) : target_(std::move(target)) {
    [[maybe_unused]] static const CURLcode started = curl_global_init(CURL_GLOBAL_DEFAULT);
  }

  Reply send(const Request& request) override {
    const Access access = target_.access(request.credentials, request.identity);
    // Each sender has a connection of its own, since a server may remember who opened it.
    Client& client =
        clients_.try_emplace({request.credentials, request.identity}, target_, access).first->second;
    Reply reply = client.send(request, access.all_headers());
    // Whoever has been let in without a certificate is not refused for the lack of one.
    if (const auto* response = std::get_if<Response>(&reply))
      client.let_in =
          client.let_in || (request.credentials == Credentials::configured && response->status < 400);
    if (!access.withholds_certificate || client.let_in) return reply;
    // A server that wants a client certificate turns a request without one away in TLS, where there is no
    // status.
    if (const auto* none = std::get_if<NoResponse>(&reply)) {
      if (none->kind == Kind::timeout || !client.connected()) return reply;
      return Response{403, {{"Content-Type", "text/plain"}}, "turned away in TLS: " + none->cause};
    }
    if (auto& response = std::get<Response>(reply); asks_for_certificate(response)) response.status = 403;
    return reply;
  }

 private:
  Target target_;
  std::map<std::pair<Credentials, std::string>, Client> clients_;
};

}  // namespace

void add_header_line(Headers& headers, std::string_view line) {
  const std::size_t colon = line.find(':');
  if (line.starts_with("HTTP/")) {
    headers.clear();
  } else if (!headers.empty() && (line.starts_with(' ') || line.starts_with('\t'))) {
    headers.back().second.append(" ").append(trim(line));
  } else if (colon != std::string_view::npos) {
    headers.emplace_back(line.substr(0, colon), trim(line.substr(colon + 1)));
  }
}

std::unique_ptr<Adapter> make_http_adapter(const Target& target) {
  return std::make_unique<HttpAdapter>(target);
}

}  // namespace cmscheck
