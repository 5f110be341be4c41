#include "fuzz/campaign/shape.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/xcap/tree.hpp"

namespace cmscheck::fuzz {
namespace {

// Above what the shrinker leaves alone and the starting documents have.
constexpr std::size_t kLong = 60;
constexpr std::size_t kMany = 16;

const Step* telling_step(const Script& script) {
  const auto found = std::find_if(script.steps.rbegin(), script.steps.rend(), [](const Step& step) {
    return step.method != "GET" || !step.target.empty() || !step.headers.empty();
  });
  return found == script.steps.rend() ? nullptr : &*found;
}

std::string place_of(const Step& step) {
  if (!step.on_node()) return step.elsewhere() ? "another URI" : "the document";
  const std::string path = step.target.substr(0, step.target.find('?'));
  if (path.substr(path.rfind('/')).starts_with("/@")) return "an attribute";
  return contains(path, "namespace::") ? "namespace bindings" : "an element";
}

std::string tag(const Element& element) {
  return element.name.size() > kLong ? "an element" : '<' + printable(element.name) + '>';
}

// Empty if nothing stands out.
std::string oddity_in(const std::string& body, const Tree& tree) {
  if (contains(body, "<!DOCTYPE")) return "a DOCTYPE";
  if (!body.starts_with('<')) return body.size() > kLong ? "a long body" : "";
  if (!tree.complete()) return "ill-formed XML";
  std::vector<std::size_t> depths(tree.elements().size());
  std::vector<std::size_t> children(depths.size());
  for (const Element& element : tree.elements()) {
    if (element.name.size() > kLong) return "a long name";
    if (trim(element.text()).size() > kLong) return "a long value in " + tag(element);
    for (const Attribute& attribute : element.attributes()) {
      if (attribute.value.size() > kLong) return "a long attribute of " + tag(element);
    }
    if (element.parent == nullptr) continue;
    if ((depths[element.index] = depths[element.parent->index] + 1) > kMany) return "deep nesting";
    if (++children[element.parent->index] > kMany) return "many elements in " + tag(*element.parent);
  }
  return "";
}

std::string shape(const Script& script, bool minimal) {
  const Step* step = telling_step(script);
  if (step == nullptr) return "GET of the document";
  const Tree tree(step->body);
  Strings features;
  if (const std::string oddity = oddity_in(step->body, tree); !oddity.empty()) {
    features.push_back(oddity);
  } else if (minimal && !tree.elements().empty()) {
    features.push_back(tag(tree.elements().back()));
  }
  for (const auto& [name, value] : step->headers) add_once(features, name);
  if (step->target.size() > 3 * kLong) features.emplace_back("a long URI");
  return fmt::format("{} of {}{}{}", step->method, place_of(*step), features.empty() ? "" : " with ",
                     join(features, " and "));
}

}  // namespace

std::string shape_of(const Script& script) {
  return shape(script, false);
}

std::string minimal_shape_of(const Script& script) {
  return shape(script, true);
}

}  // namespace cmscheck::fuzz
