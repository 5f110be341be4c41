#include "harness/results/cause.hpp"

#include <array>

namespace cmscheck {

std::string_view name_of(Harm harm) {
  constexpr std::array<std::string_view, 7> kNames = {"access",       "data-loss", "crash",  "bad-accepted",
                                                      "good-refused", "form",      "not-run"};
  return kNames.at(static_cast<std::size_t>(harm));
}

}  // namespace cmscheck
