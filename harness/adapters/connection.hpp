// Watches the one connection of an HTTP client: whether it is fit to be used again, and how it ended.
#pragma once

#include <cmscheck/adapter.hpp>

namespace cmscheck {

class Connection {
 public:
  // The client reports these.
  void opened(int socket);
  void closing(int socket);
  void carries_request() { ++requests_; }
  // The server closed it on the last request. Twice at the same count is taken for the server's limit.
  void note_drop();

  // Whether the last request was not its first.
  bool reused() const { return requests_ > 1; }
  // Whether the server's close came before the last request reached it.
  bool closed_unread() const { return closed_unread_; }
  // Whether it is open, but has bytes or a close waiting, or has reached the server's limit.
  bool is_spent() const;

 private:
  int socket_ = -1;
  int requests_ = 0;
  int dropped_at_ = 0;
  int limit_ = 0;  // 0 for none
  bool closed_unread_ = false;
};

// Whether a faulty server may still send something after this exchange, or has left some of it unread.
bool may_leave_traces(const Request& request, const Response& response);

}  // namespace cmscheck
