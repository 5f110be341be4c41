#include "fuzz/campaign/canary.hpp"

#include <fmt/core.h>
#include <microhttpd.h>
#include <netdb.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <memory>
#include <random>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "fuzz/mutator/references.hpp"
#include "fuzz/referee/referee.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::size_t kMostBaits = 500;

MHD_Result answer(void* canary, MHD_Connection* connection, const char* path, const char* /*method*/,
                  const char* /*version*/, const char* /*upload*/, std::size_t* /*size*/, void** /*state*/) {
  static_cast<Canary*>(canary)->note_visit(path);
  MHD_Response* response = MHD_create_response_from_buffer(0, nullptr, MHD_RESPMEM_PERSISTENT);
  MHD_add_response_header(response, "Connection", "close");
  const MHD_Result queued = MHD_queue_response(connection, 404, response);
  MHD_destroy_response(response);
  return queued;
}

// With no host, on all of this machine's addresses. Returns -1, with errno set, if it cannot.
int listen_on(const char* host, const std::string& port) {
  const addrinfo wanted{.ai_flags = AI_PASSIVE | AI_NUMERICSERV,
                        .ai_family = host != nullptr && contains(host, ":") ? AF_INET6 : AF_INET,
                        .ai_socktype = SOCK_STREAM};
  addrinfo* found = nullptr;
  if (getaddrinfo(host, port.c_str(), &wanted, &found) != 0) {
    errno = EADDRNOTAVAIL;
    return -1;
  }
  const std::unique_ptr<addrinfo, decltype(&freeaddrinfo)> owned(found, freeaddrinfo);
  const int listener = socket(found->ai_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
  const int yes = 1;
  setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
  if (bind(listener, found->ai_addr, found->ai_addrlen) == 0 && listen(listener, SOMAXCONN) == 0)
    return listener;
  const int error = errno;
  close(listener);
  errno = error;
  return -1;
}

Fault fetch_of(const std::string& path) {
  return {.kind = Fault::Kind::external_fetch,
          .answer = fmt::format("the target fetches {}", reference_named(path)),
          .expected = "no request to an address that a document names",
          .actual = "a request came to cmscheck's listener, with this input's mark"};
}

}  // namespace

Canary::Canary(const std::string& address, const Edition& edition)
    : edition_(edition), secret_(fmt::format("/{:08x}/", std::random_device()())) {
  const std::string root = "http://" + address + '/';
  const std::string port = address.substr(address.rfind(':') + 1);
  if (!is_word(address, "-._:[]") || !contains(address, ":") || !made_of(port, is_digit) ||
      parse_integer(port).value_or(65536) > 65535 || !is_http_url(root))
    throw Error(fmt::format("--canary takes HOST:PORT, not {}", quote(address)));
  const std::string host = host_of(root);
  int listener = listen_on(host.c_str(), port);
  // Behind address translation, the target knows this machine by an address that it does not have.
  if (listener < 0 && errno == EADDRNOTAVAIL && !is_loopback(host)) listener = listen_on(nullptr, port);
  if (listener >= 0) {
    daemon_ = MHD_start_daemon(MHD_USE_AUTO_INTERNAL_THREAD | MHD_USE_ITC, 0, nullptr, nullptr, answer, this,
                               MHD_OPTION_LISTEN_SOCKET, listener, MHD_OPTION_CONNECTION_TIMEOUT, 5U,
                               MHD_OPTION_END);
  }
  if (daemon_ == nullptr)
    throw Error(fmt::format("cannot listen on {}: {}; give another --canary", address, system_error_text()));
  url_ = fmt::format("http://{}:{}{}", address.substr(0, address.rfind(':')),
                     MHD_get_daemon_info(daemon_, MHD_DAEMON_INFO_BIND_PORT)->port, secret_);
}

Canary::~Canary() {
  MHD_stop_daemon(daemon_);
}

void Canary::note_visit(std::string_view path) {
  if (!path.starts_with(secret_)) return;
  const Strings parts = split(path.substr(secret_.size()), '/');
  // A reference that was mutated out of recognition would only repeat the finding of its kind.
  if (parts.size() != 2 || reference_named(parts[1]).empty()) return;
  const std::lock_guard lock(mutex_);
  const auto found = baits_.find(parts[0]);
  if (found == baits_.end() || !found->second.visit.empty()) return;
  Bait& bait = found->second;
  bait.visit = parts[1];
  if (!bait.watched && !std::exchange(bait.slow, true)) late_.emplace_back(bait.input, fetch_of(bait.visit));
  visited_.notify_all();
}

std::optional<Fault> Canary::watch(const std::string& input, Patience patience, const Trial& trial) {
  if (!contains(input, kCanaryUrl)) return trial(input, patience);
  const std::string mark = mark_of(parse_script(input, edition_));
  std::unique_lock lock(mutex_);
  if (baits_.try_emplace(mark, Bait{input}).second) marks_.push_back(mark);
  baits_[mark].watched = true;
  baits_[mark].visit.clear();
  lock.unlock();
  std::optional<Fault> fault = trial(input, patience);
  lock.lock();
  if (patience == Patience::full && (baits_[mark].slow || patient))
    visited_.wait_for(lock, std::chrono::seconds(2), [&] { return !baits_[mark].visit.empty(); });
  Bait& bait = baits_[mark];
  bait.watched = false;
  if (!bait.visit.empty() && !(fault && fault->is_silence())) fault = fetch_of(bait.visit);
  for (; marks_.size() > kMostBaits; marks_.pop_front()) baits_.erase(marks_.front());
  return fault;
}

std::vector<std::pair<std::string, Fault>> Canary::late_visits() {
  const std::lock_guard lock(mutex_);
  return std::exchange(late_, {});
}

Trial with_canary(const Plan& plan, Trial trial) {
  if (!plan.listener) return trial;
  return [canary = plan.listener, trial = std::move(trial)](const std::string& input, Patience patience) {
    return canary->watch(input, patience, trial);
  };
}

}  // namespace cmscheck::fuzz
