// What libxml2 and Expat say of some bytes, set up as a careful server sets them up. Neither fetches
// anything.
#pragma once

#include <string>
#include <string_view>

namespace cmscheck {

// Each text is the first complaint of its kind, or empty.
struct Opinion {
  std::string ill_formed;  // namespace errors among them
  std::string warning;     // anything else that the parser reports
  std::string invalid;
};

// With libxml2's default limits. `schema` is a path under oracles/schemas/, or empty for no validation.
Opinion ask_libxml2(std::string_view bytes, const std::string& schema = "");

// With namespace processing.
Opinion ask_expat(std::string_view bytes);

}  // namespace cmscheck
