#include "fuzz/mutator/guide.hpp"

#include <algorithm>

#include "oracles/values.hpp"

namespace cmscheck::fuzz {

std::string_view local_step(std::string_view step) {
  return step.starts_with("*:") ? step.substr(2) : step;
}

const Guide& Guide::at(std::string_view name) const {
  static const Guide none;
  const auto found = std::ranges::find(below, name, &Guide::step);
  return found == below.end() ? none : *found;
}

std::vector<const Rule*> document_rules(const DocumentType& type) {
  std::vector<const Rule*> rules;
  for (const Rule& rule : type.rules) {
    if (rule.check != "auid" && rule.check != "xui") rules.push_back(&rule);
  }
  return rules;
}

Guide make_guide(const DocumentType& type) {
  Guide root;
  for (const Rule* rule : document_rules(type)) {
    for (const RulePath& path : rule->on) {
      Guide* guide = &root;
      for (const std::string& step : path) {
        const auto found = std::ranges::find(guide->below, local_step(step), &Guide::step);
        guide = found != guide->below.end()
                    ? &*found
                    : &guide->below.emplace_back(Guide{std::string(local_step(step))});
      }
      if (value_check(rule->check) != nullptr) {
        guide->on_value.push_back(rule);
      } else if (rule->check == "present") {
        guide->required = true;
      } else if (rule->check == "single") {
        guide->single = true;
      } else if (has({"any-of", "count-if", "descending", "priority-order"}, rule->check)) {
        guide->on_children.push_back(rule);
      }
    }
  }
  return root;
}

}  // namespace cmscheck::fuzz
