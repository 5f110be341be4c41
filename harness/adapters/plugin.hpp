// A CMS behind include/cmscheck/plugin.h, in this process.
#pragma once

#include <cmscheck/plugin.h>

#include <cmscheck/adapter.hpp>
#include <cmscheck/reference.hpp>
#include <memory>
#include <string>

namespace cmscheck {

// The library stays loaded until the process ends. Throws Error if it is no plugin.
const cmscheck_plugin& load_plugin(const std::string& path);

// Throws Error if its `open` fails.
std::unique_ptr<Adapter> make_plugin_adapter(const cmscheck_plugin& plugin, const Setup& setup);

}  // namespace cmscheck
