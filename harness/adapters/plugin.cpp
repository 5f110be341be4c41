#include "harness/adapters/plugin.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include <filesystem>

#include "common/support/error.hpp"
#include "common/support/text.hpp"

namespace cmscheck {
namespace {

class PluginAdapter : public Adapter {
 public:
  PluginAdapter(const cmscheck_plugin& plugin, const Setup& setup)
      : plugin_(plugin), cms_(nullptr, plugin.close) {
    const cmscheck_setup given{setup.edition.c_str(), setup.domain.c_str(), setup.xui.c_str()};
    cms_.reset(plugin.open(&given));
    if (!cms_)
      throw Error(fmt::format("the plugin's `open` returned NULL for the edition {}", setup.edition));
  }

  Reply send(const Request& request) override {
    std::vector<cmscheck_header> headers;
    for (const auto& [name, value] : request.headers) headers.push_back({name.c_str(), value.c_str()});
    // In a block of exactly its size, so that a sanitizer sees a read past the end.
    const std::vector<char> body(request.body.begin(), request.body.end());
    const cmscheck_request in{
        request.method.c_str(),          request.uri.c_str(), headers.data(), headers.size(),
        body.empty() ? "" : body.data(), body.size()};
    cmscheck_response out{};
    plugin_.handle(cms_.get(), &in, &out);

    Response response{out.status};
    if (out.body != nullptr) response.body.assign(out.body, out.body_size);
    for (std::size_t at = 0; out.headers != nullptr && at < out.header_count; ++at) {
      const auto& [name, value] = out.headers[at];
      if (name == nullptr || value == nullptr)
        return NoResponse{NoResponse::Kind::malformed, "the plugin returned a NULL header"};
      response.headers.emplace_back(name, value);
    }
    return response;
  }

 private:
  const cmscheck_plugin& plugin_;
  std::unique_ptr<void, void (*)(void*)> cms_;
};

}  // namespace

const cmscheck_plugin& load_plugin(const std::string& path) {
  void* library = dlopen(std::filesystem::absolute(path).c_str(), RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) {
    const std::string cause = printable(dlerror());  // NOLINT(concurrency-mt-unsafe)
    const bool instrumented = contains(cause, "__sancov") || contains(cause, "__sanitizer") ||
                              contains(cause, "__asan") || contains(cause, "__ubsan");
    throw Error(fmt::format(
        "cannot load the plugin: {}{}", cause,
        instrumented
            ? "; a build with sanitizers serves only for coverage-guided fuzzing, so give one without"
            : ""));
  }
  const auto entry = reinterpret_cast<decltype(&cmscheck_plugin_v1)>(dlsym(library, "cmscheck_plugin_v1"));
  if (entry == nullptr)
    throw Error(printable(path) + " exports no cmscheck_plugin_v1; see <cmscheck/plugin.h>");
  const cmscheck_plugin* plugin = entry();
  if (plugin == nullptr || plugin->open == nullptr || plugin->handle == nullptr || plugin->close == nullptr) {
    throw Error(printable(path) + ": cmscheck_plugin_v1 has to return `open`, `handle` and `close`");
  }
  return *plugin;
}

std::unique_ptr<Adapter> make_plugin_adapter(const cmscheck_plugin& plugin, const Setup& setup) {
  return std::make_unique<PluginAdapter>(plugin, setup);
}

}  // namespace cmscheck
