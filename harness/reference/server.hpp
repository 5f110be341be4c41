// Serves an adapter over HTTP or HTTPS on loopback, with libmicrohttpd.
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <string>

struct MHD_Daemon;

namespace cmscheck {

struct ServerOptions {
  int port = 0;               // 0 takes any free one
  std::string certificate{};  // PEM text; with `key`, turns on TLS
  std::string key{};
};

class Server {
 public:
  // Several threads call the adapter. Throws Error if it cannot listen.
  Server(Adapter& adapter, ServerOptions options);

  // The XCAP root. The server's own root is one too.
  const std::string& root() const { return root_; }

 private:
  ServerOptions options_;
  std::string root_;
  std::unique_ptr<MHD_Daemon, void (*)(MHD_Daemon*)> daemon_;
};

}  // namespace cmscheck
