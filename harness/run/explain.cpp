#include "harness/run/explain.hpp"

#include <fmt/core.h>

namespace cmscheck {

std::string explain(const CaseResult& result) {
  const Case& item = *result.item;
  std::string lines;
  const auto add = [&](std::string_view label, const std::string& text) {
    if (!text.empty())
      lines +=
          fmt::format("  {:<13}{}\n", label, replace_all(printable_lines(text), "\n", "\n               "));
  };
  add("requirement:", fmt::format("{}: {}", item.requirement->id, item.requirement->summary));
  add("change:", item.change());
  add("expected:", result.expected);
  add("actual:", result.actual);
  add("problem:", result.message);
  if (item.start->type->provisional && item.given != Case::Given::anything)
    add("provisional:", "the schema and the rules of this document type are known only at second hand");
  add("known:", result.known_failure);
  if (result.flaky) add("flaky:", "the failure did not repeat");
  return lines;
}

}  // namespace cmscheck
