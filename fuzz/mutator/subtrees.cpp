#include "fuzz/mutator/subtrees.hpp"

namespace cmscheck::fuzz {
namespace {

void prune_below(const Builder& builder, const Place& place, Random& random) {
  std::vector<Node>& children = place.node->children;
  for (std::size_t at = children.size(); at-- > 0;) {
    const Place child = builder.below(place, children[at]);
    const bool spare = is_optional(child) || (at > 0 && children[at - 1].name.same(child.node->name));
    if (spare && random.percent(40)) {
      children.erase(children.begin() + static_cast<std::ptrdiff_t>(at));
    } else {
      prune_below(builder, child, random);
    }
  }
}

}  // namespace

void splice(const Builder& builder, Node& root, Node& donor, Random& random) {
  const std::vector<Place> places = builder.places(root);
  const std::vector<Place> offered = builder.places(donor);
  for (int tries = 0; tries < 8 && offered.size() > 1; ++tries) {
    const Place& graft = offered[random.between(1, offered.size() - 1)];
    std::vector<const Place*> homes;
    for (const Place& place : places) {
      if (place.node->name.same(graft.parent->name)) homes.push_back(&place);
    }
    if (homes.empty()) continue;
    const Place& home = *random.pick(homes);
    Node* namesake = home.node->child(graft.node->name.local);
    const bool beside =
        namesake == nullptr || (Builder::has_room(home, graft.node->name) && random.percent(30));
    Node& placed = beside ? *builder.insert(home, *graft.node, random).node : (*namesake = *graft.node);
    placed.touched = true;
    return;
  }
}

void vary_values(const Builder& builder, Node& root, Random& random) {
  const std::vector<Place> places = builder.places(root);
  const bool open = random.percent(40);
  for (int count = 0; count < 12; ++count) {
    const Place& place = random.pick(places);
    if (place.holds_text()) place.node->text = builder.values().lawful_edge(place.demand(), open, random);
  }
}

void prune(const Builder& builder, Node& root, Random& random) {
  prune_below(builder, builder.top(root), random);
}

}  // namespace cmscheck::fuzz
