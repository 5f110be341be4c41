// The reference CMS as an adapter: a test double that keeps its documents in memory.
#pragma once

#include <cmscheck/adapter.hpp>
#include <memory>
#include <string>

namespace cmscheck {

// What a CMS under test is expected to be provisioned with.
struct Setup {
  std::string edition = "base";
  std::string domain = "example.org";
  std::string xui = "sip:user@example.org";
};

// Throws std::runtime_error for an unknown edition.
std::unique_ptr<Adapter> make_reference(const Setup& setup = {});

}  // namespace cmscheck
