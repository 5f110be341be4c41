// The one interface between the suite and a CMS: a request goes in; a response, or the lack of one, comes
// out.
//
//   class MyCms : public cmscheck::Adapter {
//     cmscheck::Reply send(const cmscheck::Request& request) override {
//       return cmscheck::Response{404, {}, ""};
//     }
//   };
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace cmscheck {

using Headers = std::vector<std::pair<std::string, std::string>>;

// The first header of that name, in any letter case.
std::optional<std::string> find_header(const Headers& headers, std::string_view name);

// Which credentials go with a request, where some are configured.
enum class Credentials { configured, none, wrong };

struct Request {
  std::string method;
  std::string uri;  // after the XCAP root, percent-encoded, with its query and no leading slash
  Headers headers{};
  std::string body{};
  Credentials credentials = Credentials::configured;
  std::string identity{};  // whose they are: a name under `identities`, or empty for the administrator
};

struct Response {
  int status = 0;
  Headers headers{};
  std::string body{};
};

// No usable response came. That never counts as a refusal.
struct NoResponse {
  enum class Kind {
    timeout,      // none, or only a part, in time
    unreachable,  // the request could not be delivered
    dropped,      // the target crashed or closed the connection
    malformed,    // what came is no response, or is past a limit
  };
  Kind kind = Kind::dropped;
  std::string cause;
};

using Reply = std::variant<Response, NoResponse>;

class Adapter {
 public:
  Adapter() = default;
  Adapter(const Adapter&) = delete;
  Adapter& operator=(const Adapter&) = delete;
  virtual ~Adapter() = default;

  virtual Reply send(const Request& request) = 0;
};

}  // namespace cmscheck
