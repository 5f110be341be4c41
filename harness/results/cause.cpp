#include "harness/results/cause.hpp"

#include <array>

namespace cmscheck {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kHarms = {{
    {"access", "Strangers get in"},
    {"data-loss", "Data is lost or corrupted"},
    {"crash", "It crashes or hangs"},
    {"bad-accepted", "Bad requests get in"},
    {"good-refused", "Good requests are refused"},
    {"form", "The form of an answer is wrong"},
    {"not-run", "Cases could not be run"},
}};

}  // namespace

std::string_view name_of(Harm harm) {
  return kHarms.at(static_cast<std::size_t>(harm)).first;
}

std::string_view describe(Harm harm) {
  return kHarms.at(static_cast<std::size_t>(harm)).second;
}

}  // namespace cmscheck
