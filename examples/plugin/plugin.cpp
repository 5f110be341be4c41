// A CMS as a cmscheck plugin: cmscheck run --plugin libexample_plugin.so
//
// It hands each request to the reference CMS. Put your own in its place.
#include <cmscheck/plugin.h>

#include <cmscheck/reference.hpp>
#include <cstdio>
#include <exception>

namespace {

struct Cms {
  std::unique_ptr<cmscheck::Adapter> implementation;
  // The last response, which has to outlive the call that returns it.
  cmscheck::Response response{};
  std::vector<cmscheck_header> headers{};
};

void* open_cms(const cmscheck_setup* setup) {
  try {
    return new Cms{cmscheck::make_reference({setup->edition, setup->domain, setup->xui})};
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return nullptr;
  }
}

void handle(void* state, const cmscheck_request* in, cmscheck_response* out) {
  auto& cms = *static_cast<Cms*>(state);
  cmscheck::Request request{in->method, in->uri, {}, {in->body, in->body_size}};
  for (size_t at = 0; at < in->header_count; ++at)
    request.headers.emplace_back(in->headers[at].name, in->headers[at].value);

  cms.response = std::get<cmscheck::Response>(cms.implementation->send(request));

  cms.headers.clear();
  for (const auto& [name, value] : cms.response.headers) cms.headers.push_back({name.c_str(), value.c_str()});
  *out = {cms.response.status, cms.headers.data(), cms.headers.size(), cms.response.body.data(),
          cms.response.body.size()};
}

void close_cms(void* state) {
  delete static_cast<Cms*>(state);
}

}  // namespace

const cmscheck_plugin* cmscheck_plugin_v1() {
  static const cmscheck_plugin table = {open_cms, handle, close_cms};
  return &table;
}
