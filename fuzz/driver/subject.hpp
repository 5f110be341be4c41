// What a libFuzzer binary fuzzes. Each binary links one definition of make_subject.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "fuzz/mutator/random.hpp"
#include "fuzz/referee/wire.hpp"

namespace cmscheck::fuzz {

struct Subject {
  std::function<Outcome(std::string_view input)> run;
  // Where these are empty, libFuzzer's own mutations apply.
  std::function<std::string(std::string_view input, Random& random)> mutate{};
  std::function<std::string(std::string_view input, std::string_view donor, Random& random)> cross{};
  // Where leaks are looked for: whether the last run is worth a closer look, and that look. With `confirm` it
  // may take kLeakSeconds more than a few runs.
  std::function<bool()> may_have_leaked{};
  std::function<std::optional<Fault>(std::string_view input, bool confirm)> find_leak{};
};

inline constexpr unsigned kLeakSeconds = 60;

// `program` is the name that the binary was started by. Throws Error.
Subject make_subject(std::string_view program, const Settings& settings);

// The one of this process, once libFuzzer has initialised it.
Subject& subject();

// libFuzzer's own mutator.
std::string mutate_with_engine(std::string bytes, Random& random);

}  // namespace cmscheck::fuzz
