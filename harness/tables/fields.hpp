// The keys of a step, with those of its case and table behind them as defaults, and their variables.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/support/yaml.hpp"
#include "harness/tables/variables.hpp"

namespace cmscheck {

struct Fields {
  std::vector<const Yaml*> layers;  // the outermost first
  const Variables* variables = nullptr;
  Variables local{};

  Fields with(const Yaml& layer) const;

  // The innermost layer that has the key, counted from the outside; -1 if none has.
  int depth(std::string_view key) const;
  const Yaml* find(std::string_view key) const;

  std::string expand(const Yaml& text) const;
  std::optional<std::string> text(std::string_view key) const;
};

}  // namespace cmscheck
