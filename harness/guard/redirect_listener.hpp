// Where a provider sends the browser after a login: an HTTP server on loopback (RFC 8252 section 7.3).
#pragma once

#include <functional>
#include <string>

struct MHD_Daemon;  // NOLINT(readability-identifier-naming): the library's

namespace cmscheck {

class RedirectListener {
 public:
  // Whether the address, with its query, is the one that is awaited.
  using Visit = std::function<bool(const std::string& address)>;

  // With no URI it takes a free port. It does not listen for one that is not plain HTTP on loopback. Throws
  // Error if the port cannot be had.
  explicit RedirectListener(std::string uri);
  RedirectListener(const RedirectListener&) = delete;
  RedirectListener& operator=(const RedirectListener&) = delete;
  ~RedirectListener();

  const std::string& uri() const { return uri_; }
  bool is_listening() const { return daemon_ != nullptr; }
  // Answers the requests that have come, without waiting for any.
  void serve(const Visit& visit);

 private:
  std::string uri_;
  Visit visit_;
  MHD_Daemon* daemon_ = nullptr;
};

}  // namespace cmscheck
