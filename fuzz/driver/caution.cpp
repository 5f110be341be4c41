#include "fuzz/driver/caution.hpp"

#include <algorithm>

#include "common/support/text.hpp"
#include "common/xcap/tree.hpp"
#include "fuzz/mutator/random.hpp"

namespace cmscheck::fuzz {

Caution::Traits Caution::traits_of(std::string_view input) {
  Traits traits;
  const auto add = [&](std::uint64_t subject, std::size_t aspect, std::size_t amount) {
    // One for each step that it reaches, so that a death at one length also speaks for the greater ones.
    for (std::size_t step = 0; step <= amount; step += step / 4 + 1) {
      const std::size_t slot =
          Random(subject + 4 * step + aspect).below(std::tuple_size_v<decltype(records_)>);
      traits.push_back(static_cast<std::uint16_t>(slot));
    }
  };
  // In a script: how deep each request's URI goes, and how each header's value starts.
  for (std::size_t at = 0; (at = input.find("\n%% ", at)) != std::string_view::npos; ++at) {
    const std::string_view step = input.substr(at + 4, input.find("\n%% ", at + 1) - at - 4);
    const Strings lines = split(step.substr(0, step.find("\n\n")), '\n');
    if (lines.empty()) continue;
    const std::uint64_t method = hash_of(lines[0].substr(0, lines[0].find(' ')));
    const auto depth =
        static_cast<std::size_t>(std::ranges::count(lines[0].substr(0, lines[0].find('?')), '/'));
    add(0, 1, depth);
    add(method + 64 * depth, 2, 0);
    for (std::size_t line = 1; line < lines.size(); ++line)
      add(hash_of(lines[line].substr(0, lines[line].find(':') + 4)), 3, 0);
  }
  const Tree tree(input);
  std::vector<std::size_t> depths(tree.elements().size());
  for (const Element& element : tree.elements()) {
    if (element.parent != nullptr) depths[element.index] = depths[element.parent->index] + 1;
    const std::uint64_t name = hash_of(element.name);
    const std::string_view text = element.node.child_value();
    add(name, std::ranges::all_of(text, is_ascii) ? 1 : 2, text.size());
    std::size_t children = 0;
    for ([[maybe_unused]] const Element& child : element.children()) ++children;
    if (children > 0) add(name, 3, children - 1);
  }
  add(0, 0, depths.empty() ? 0 : *std::ranges::max_element(depths));
  std::ranges::sort(traits);
  traits.erase(std::unique(traits.begin(), traits.end()), traits.end());
  return traits;
}

bool Caution::advises_against(const Traits& traits, std::uint64_t hash) const {
  const auto known = static_cast<std::ptrdiff_t>(std::min(deaths_, deadly_.size()));
  if (std::count(deadly_.begin(), deadly_.begin() + known, hash) > 0) return true;
  // Among the first few inputs, any trait can look deadly.
  if (runs_ < 100) return false;
  return std::ranges::any_of(traits, [&](std::uint16_t trait) {
    const Record& record = records_.at(trait);
    // Some are still run, since another bug may lie behind the same trait.
    const std::size_t odds = std::min<std::size_t>(std::size_t{10} * record.deaths * record.deaths, 1000);
    return 5 * record.deaths > record.runs && Random(hash).below(odds) != 0;
  });
}

void Caution::note_run(const Traits& traits) {
  ++runs_;
  for (const std::uint16_t trait : traits) ++records_.at(trait).runs;
}

void Caution::note_death(const Traits& traits, std::uint64_t hash) {
  deadly_.at(deaths_++ % deadly_.size()) = hash;
  for (const std::uint16_t trait : traits) ++records_.at(trait).deaths;
}

}  // namespace cmscheck::fuzz
