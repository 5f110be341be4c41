#include "harness/adapters/connection.hpp"

#include <linux/sockios.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include <cerrno>
#include <utility>

namespace cmscheck {
namespace {

// More than the alert with which TLS closes, and less than any request.
constexpr int kFarewellBytes = 64;

int events_on(int socket) {
  pollfd watched{socket, POLLIN | POLLRDHUP, 0};
  return poll(&watched, 1, 0) > 0 ? watched.revents : 0;
}

// A FIN acknowledges all that its sender has received. A bare reset proves nothing.
bool fin_came_before_request(int socket) {
  int unacknowledged = 0;
  if (ioctl(socket, SIOCOUTQ, &unacknowledged) != 0 || unacknowledged <= kFarewellBytes) return false;
  if ((events_on(socket) & (POLLRDHUP | POLLHUP)) == POLLRDHUP) return true;
  int error = 0;
  socklen_t size = sizeof error;
  // Linux reports a reset that follows a FIN as EPIPE.
  return getsockopt(socket, SOL_SOCKET, SO_ERROR, &error, &size) == 0 && error == EPIPE;
}

}  // namespace

void Connection::opened(int socket) {
  socket_ = socket;
  requests_ = 0;
  closed_unread_ = false;
}

void Connection::closing(int socket) {
  if (socket != socket_) return;
  closed_unread_ = fin_came_before_request(socket);
  socket_ = -1;
}

void Connection::note_drop() {
  if (std::exchange(dropped_at_, requests_) == requests_) limit_ = requests_ - 1;
}

bool Connection::is_spent() const {
  return socket_ >= 0 && ((limit_ != 0 && requests_ >= limit_) || events_on(socket_) != 0);
}

bool may_leave_traces(const Request& request, const Response& response) {
  const int status = response.status;
  if (status >= 500 || status == 304 || request.method == "HEAD") return true;
  if (status == 204 && find_header(response.headers, "Content-Length").value_or("0") != "0") return true;
  if (request.body.empty()) return false;
  // These refusals need no look at the body.
  const bool early = status == 401 || status == 403 || status == 405 || status == 411 || status == 413 ||
                     status == 415 || status == 429;
  return early || request.method != "PUT" || find_header(request.headers, "Transfer-Encoding") ||
         find_header(request.headers, "Expect");
}

}  // namespace cmscheck
