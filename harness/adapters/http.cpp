#include "harness/adapters/http.hpp"

#include <curl/curl.h>
#include <fmt/core.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <map>
#include <utility>

#include "common/support/error.hpp"
#include "common/support/limits.hpp"
#include "common/support/version.hpp"
#include "harness/adapters/connection.hpp"
#include "harness/adapters/passage.hpp"

namespace cmscheck {
namespace {

using Kind = NoResponse::Kind;
using HeaderList = std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)>;

// A response as it arrives.
struct Download {
  Response response;
  std::size_t head_bytes = 0;
  std::string excess;
  bool sent = false;
  bool begun = false;      // a status line came
  bool continued = false;  // 100 came
  bool cut_off = false;    // the connection died, and libcurl was kept from sending the request again

  // libcurl goes on to another request after a Digest challenge too, but then it has had a reply.
  bool forbids_resend() { return cut_off = sent && head_bytes == 0; }
};

bool is_unauthorized(const Reply& reply) {
  const auto* response = std::get_if<Response>(&reply);
  return response != nullptr && response->status == 401;
}

std::size_t on_header(char* data, std::size_t /*one*/, std::size_t size, void* state) {
  auto& download = *static_cast<Download*>(state);
  if ((download.head_bytes += size) > limits::kReplyHeaderBytes) {
    download.excess =
        fmt::format("the reply's headers are longer than the limit of {} bytes", limits::kReplyHeaderBytes);
    return 0;
  }
  const std::string_view line(data, size);
  if (line.starts_with("HTTP/")) {
    download.begun = true;
    download.continued = download.continued || line.starts_with("HTTP/1.1 100");
  }
  add_header_line(download.response.headers, line);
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
  Client(const Target& target, Access access)
      : target_(target), access_(std::move(access)), digest_(access_.password && !access_.password->basic) {}
  Client(const Client&) = delete;
  Client& operator=(const Client&) = delete;

  Reply send(const Request& request, const Headers& extra) {
    passage = {};
    if (connection_.is_spent()) handle_.reset();
    if (single_use_nonces_ && nonce_uses_ > 0) configure();
    const int uses = handle_ ? nonce_uses_ : 0;
    Reply reply = perform(request, extra);
    // A server may retire a nonce without `stale=true` (RFC 7616 section 3.3), and some send no challenge.
    if (uses > 0 && is_unauthorized(reply) && request.credentials == Credentials::configured) {
      passage.nonce_refused = true;
      reply = perform(request, extra);
      single_use_nonces_ = uses == 1 && !is_unauthorized(reply);
    }
    return reply;
  }

  // Whether the last request got as far as the server's port.
  bool connected() const { return code_ != CURLE_COULDNT_CONNECT && code_ != CURLE_COULDNT_RESOLVE_HOST; }

  bool let_in = false;
  Passage passage;

 private:
  static curl_socket_t on_open(void* state, curlsocktype /*purpose*/, curl_sockaddr* address) {
    auto& client = *static_cast<Client*>(state);
    if (client.download_.forbids_resend()) return CURL_SOCKET_BAD;
    const int opened = socket(address->family, address->socktype | SOCK_CLOEXEC, address->protocol);
    client.connection_.opened(opened);
    return opened;
  }

  static int on_close(void* state, curl_socket_t socket) {
    static_cast<Client*>(state)->connection_.closing(socket);
    return close(socket);
  }

  static int on_request(void* state, char* /*address*/, char* /*own_address*/, int /*port*/,
                        int /*own_port*/) {
    auto& client = *static_cast<Client*>(state);
    if (client.download_.forbids_resend()) return CURL_PREREQFUNC_ABORT;
    client.download_ = {};
    client.download_.sent = true;
    client.connection_.carries_request();
    return CURL_PREREQFUNC_OK;
  }

  // Starts afresh, without a nonce. A connection that is open stays so.
  void configure() {
    if (!handle_) handle_.reset(curl_easy_init());
    if (!handle_) throw Error("libcurl cannot start");
    curl_easy_reset(handle_.get());
    nonce_uses_ = 0;
    set(CURLOPT_PROTOCOLS_STR, "http,https");
    set(CURLOPT_HTTP_VERSION, static_cast<long>(CURL_HTTP_VERSION_1_1));
    set(CURLOPT_NOSIGNAL, 1L);
    set(CURLOPT_PATH_AS_IS, 1L);
    set(CURLOPT_TIMEOUT_MS, std::max(1L, static_cast<long>(target_.timeout * 1000)));
    set(CURLOPT_USERAGENT, fmt::format("cmscheck/{}", version()).c_str());
    set(CURLOPT_ACCEPT_ENCODING, "identity");  // any value has libcurl decode all the codings that it knows
    set(CURLOPT_SUPPRESS_CONNECT_HEADERS, 1L);
    set(CURLOPT_ERRORBUFFER, error_.data());
    set(CURLOPT_HEADERFUNCTION, on_header);
    set(CURLOPT_WRITEFUNCTION, on_body);
    set(CURLOPT_OPENSOCKETFUNCTION, on_open);
    set(CURLOPT_CLOSESOCKETFUNCTION, on_close);
    set(CURLOPT_PREREQFUNCTION, on_request);
    for (const CURLoption option : {CURLOPT_HEADERDATA, CURLOPT_WRITEDATA}) set(option, &download_);
    for (const CURLoption option : {CURLOPT_OPENSOCKETDATA, CURLOPT_CLOSESOCKETDATA, CURLOPT_PREREQDATA})
      set(option, this);
    if (is_loopback(host_of(target_.location))) set(CURLOPT_PROXY, "");
    if (!target_.ca_file.empty()) set(CURLOPT_CAINFO, target_.ca_file.c_str());
    if (const auto& password = access_.password; password && digest_) {
      // Set on Digest from the start, libcurl would invite the challenge with a PUT that has no body.
      set(CURLOPT_HTTPAUTH, CURLAUTH_DIGEST | CURLAUTH_ONLY);
      set(CURLOPT_USERNAME, password->user.c_str());
      set(CURLOPT_PASSWORD, password->secret.value.c_str());
    }
    if (const auto& certificate = access_.certificate) {
      set(CURLOPT_SSLCERT, certificate->file.c_str());
      if (!certificate->key_file.empty()) set(CURLOPT_SSLKEY, certificate->key_file.c_str());
      set(CURLOPT_KEYPASSWD, certificate->key_password.value_or(Secret{}).value.c_str());
    }
  }

  Reply perform(const Request& request, const Headers& extra) {
    if (!handle_) configure();
    const HeaderList headers = header_list(request, extra);
    set(CURLOPT_URL, (target_.location + request.uri).c_str());
    set(CURLOPT_HTTPHEADER, headers.get());
    set(CURLOPT_HTTPGET, 1L);
    set(CURLOPT_NOBODY, request.method == "HEAD" ? 1L : 0L);
    set(CURLOPT_CUSTOMREQUEST, request.method.c_str());
    if (!request.body.empty() || request.method == "PUT" || request.method == "POST") {
      set(CURLOPT_POSTFIELDSIZE_LARGE, static_cast<curl_off_t>(request.body.size()));
      set(CURLOPT_POSTFIELDS, request.body.data());
    }
    error_[0] = '\0';
    download_ = {};
    code_ = curl_easy_perform(handle_.get());
    Response& response = download_.response;
    response.status = static_cast<int>(info(CURLINFO_RESPONSE_CODE));
    if (code_ != CURLE_OK || response.status < 200) return give_up();

    curl_off_t uploaded = 0;
    curl_easy_getinfo(handle_.get(), CURLINFO_SIZE_UPLOAD_T, &uploaded);
    passage.continue_withheld =
        uploaded > 0 && !download_.continued && find_header(request.headers, "Expect");
    if (digest_) keep_nonce(response);
    // The farewell of an idle connection may cross the request (RFC 9110 section 15.5.9).
    if (response.status == 408 && connection_.reused()) passage.loss = Passage::Loss::idle;
    if (response.status == 408 || may_leave_traces(request, response)) handle_.reset();
    return std::move(response);
  }

  // Once challenged, libcurl sends its answer along with each request.
  void keep_nonce(const Response& response) {
    if (response.status == 401) return configure();
    if ((static_cast<unsigned long>(info(CURLINFO_HTTPAUTH_AVAIL)) & CURLAUTH_DIGEST) != 0) {
      set(CURLOPT_HTTPAUTH, CURLAUTH_DIGEST);
      nonce_uses_ = 1;
    } else if (nonce_uses_ > 0) {
      ++nonce_uses_;
    }
  }

  // Ends the connection, and with the handle goes libcurl's count of retries, which it never resets.
  NoResponse give_up() {
    NoResponse none = failure();
    handle_.reset();
    if (!download_.sent || download_.begun || !connection_.reused()) return none;
    if (none.kind == Kind::malformed) passage.loss = Passage::Loss::leftover;
    if (none.kind == Kind::dropped) {
      passage.loss = connection_.closed_unread() ? Passage::Loss::idle : Passage::Loss::taken;
      connection_.note_drop();
    }
    return none;
  }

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
    const Headers standard = standard_headers(request.headers, extra);
    for (const Headers* headers : {&request.headers, &extra, &standard}) {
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

  NoResponse failure() const {
    if (code_ == CURLE_OK) return {Kind::malformed, "the reply has no final status"};
    const std::string detail = error_[0] == '\0' ? curl_easy_strerror(code_) : error_.data();
    if (!download_.excess.empty()) return {Kind::malformed, download_.excess};
    if (download_.cut_off) return {Kind::dropped, "the connection was closed without an answer"};
    if (code_ == CURLE_PEER_FAILED_VERIFICATION) {
      return {Kind::unreachable,
              fmt::format(
                  "cannot connect: {}; the root's host has to be named in the server's certificate, and {}",
                  detail,
                  target_.ca_file.empty() ? "a private CA goes into the configuration as `tls: {ca: FILE}`"
                                          : "its CA has to be in " + printable(target_.ca_file))};
    }
    // After a Digest challenge, the answer to it may need a new connection.
    if (!download_.sent || !connected()) return {Kind::unreachable, "cannot connect: " + detail};
    const std::size_t received = download_.head_bytes + download_.response.body.size();
    switch (code_) {
      case CURLE_OPERATION_TIMEDOUT:
        if (received == 0)
          return {Kind::timeout, fmt::format("timeout: no answer within {} s", target_.timeout)};
        return {Kind::timeout, fmt::format("timeout: the reply was unfinished after {} s and {}",
                                           target_.timeout, counted(received, "byte"))};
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
  Access access_;
  bool digest_;
  int nonce_uses_ = 0;  // 0 while there is no nonce
  bool single_use_nonces_ = false;
  Download download_;
  Connection connection_;  // outlives the handle, which reports to it
  CURLcode code_ = CURLE_OK;
  std::array<char, CURL_ERROR_SIZE> error_{};
  std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> handle_{nullptr, curl_easy_cleanup};
};

// nginx finishes the handshake and then sends a page of its own, as 400 or by its inner code 496.
bool asks_for_certificate(const Response& response) {
  return response.status == 496 || (response.status == 400 && contains(lower(response.body), "certificate"));
}

class HttpAdapter : public Connected {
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
    passage_ = client.passage;
    // Whoever has been let in without a certificate is not refused for the lack of one.
    if (const auto* response = std::get_if<Response>(&reply))
      client.let_in =
          client.let_in || (request.credentials == Credentials::configured && response->status < 400);
    if (!access.withholds_certificate || client.let_in || passage_.loss != Passage::Loss::none) return reply;
    // A server that wants a client certificate turns a request without one away in TLS, where there is no
    // status.
    if (const auto* none = std::get_if<NoResponse>(&reply)) {
      if (none->kind == Kind::timeout || !client.connected()) return reply;
      return Response{403, {{"Content-Type", "text/plain"}}, "turned away in TLS: " + none->cause};
    }
    if (auto& response = std::get<Response>(reply); asks_for_certificate(response)) response.status = 403;
    return reply;
  }

  Passage passage() const override { return passage_; }

 private:
  Target target_;
  Passage passage_;
  std::map<std::pair<Credentials, std::string>, Client> clients_;
};

}  // namespace

Headers standard_headers(const Headers& own, const Headers& configured) {
  const auto given = [&](const char* name) {
    return find_header(own, name) || find_header(configured, name);
  };
  Headers headers;
  // RFC 9111 section 5.2.1.4; Pragma is for caches that know only HTTP/1.0.
  if (!given("Cache-Control") && !given("Pragma"))
    headers = {{"Cache-Control", "no-cache"}, {"Pragma", "no-cache"}};
  if (!given("Accept-Encoding")) headers.emplace_back("Accept-Encoding", "identity");
  return headers;
}

void add_header_line(Headers& headers, std::string_view line) {
  const std::size_t colon = line.find(':');
  if (line.starts_with("HTTP/")) {
    headers.clear();
  } else if (!headers.empty() && (line.starts_with(' ') || line.starts_with('\t'))) {
    std::string& value = headers.back().second;
    value = std::string(trim(value + ' ' + std::string(trim(line))));
  } else if (colon != std::string_view::npos) {
    headers.emplace_back(line.substr(0, colon), trim(line.substr(colon + 1)));
  }
}

std::unique_ptr<Adapter> make_http_adapter(const Target& target) {
  return std::make_unique<HttpAdapter>(target);
}

}  // namespace cmscheck
