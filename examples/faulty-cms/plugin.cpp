// The server behind cmscheck's plugin interface.
#include <cmscheck/plugin.h>

#include <cstdio>

#include "bugs.hpp"
#include "server.hpp"
#include "text.hpp"

namespace faulty {
namespace {

struct Instance {
  Server server;
  // The last answer, which the caller reads until its next call.
  Response response = {};
  std::vector<cmscheck_header> headers = {};
};

void* open_cms(const cmscheck_setup* setup) {
  if (std::string_view(setup->edition) != "base") {
    std::fputs("The faulty CMS implements only the edition 'base'\n", stderr);
    return nullptr;
  }
  return configure_bugs() ? new Instance{Server(setup->domain, setup->xui)} : nullptr;
}

void handle(void* cms, const cmscheck_request* in, cmscheck_response* out) {
  auto& [server, response, headers] = *static_cast<Instance*>(cms);
  Request request{in->method, in->uri, {}, {in->body, in->body_size}};
  for (size_t i = 0; i < in->header_count; ++i) {
    std::string& value = request.headers[lower(in->headers[i].name)];
    value.append(value.empty() ? "" : ",").append(in->headers[i].value);
  }
  response = server.handle(request);
  headers.clear();
  for (const auto& [name, value] : response.headers) headers.push_back({name.c_str(), value.c_str()});
  *out = {response.status, headers.data(), headers.size(), response.body.data(), response.body.size()};
}

void close_cms(void* cms) {
  delete static_cast<Instance*>(cms);
}

constexpr cmscheck_plugin kPlugin = {open_cms, handle, close_cms};

}  // namespace
}  // namespace faulty

const cmscheck_plugin* cmscheck_plugin_v1() {
  return &faulty::kPlugin;
}
