// The syntax of single values, as the readings have it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "oracles/oracle.hpp"

namespace cmscheck {

struct Fit {
  enum class Grade { good, open, bad };
  Grade grade = Grade::good;
  std::string reason{};  // follows `<element> is "value"; `
};

using ValueCheck = Fit (*)(std::string_view value, const Rule& rule, const Context& context);

// Null if the name is not that of a check on a value.
ValueCheck value_check(std::string_view name);
Strings value_check_names();

// An xs:integer, white space around it allowed. Past 64 bits it stays at Interval::kUnbounded, with its sign.
std::optional<std::int64_t> parse_integer(std::string_view text);
bool is_within(std::int64_t number, const Rule& rule);

}  // namespace cmscheck
