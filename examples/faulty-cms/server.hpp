// XCAP for whole documents (RFC 4825): addresses, conditional requests and the store.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace faulty {

using Headers = std::map<std::string, std::string>;  // names in lower case

struct Request {
  std::string_view method;
  std::string_view uri;
  Headers headers;
  std::string_view body;
};

struct Response {
  int status = 0;
  Headers headers = {};
  std::string body = {};
};

struct Usage;

class Server {
 public:
  Server(std::string domain, std::string xui) : domain_(std::move(domain)), xui_(std::move(xui)) {}

  Response handle(const Request& request);

 private:
  struct Stored {
    std::string body;
    std::string etag;
  };

  Response handle_document(const Request& request, const Usage& usage, const std::string& key);
  Response put(const Request& request, const Usage& usage, const std::string& key);

  std::string domain_;
  std::string xui_;
  std::map<std::string, Stored> documents_;
  size_t writes_ = 0;
};

}  // namespace faulty
