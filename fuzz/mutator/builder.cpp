#include "fuzz/mutator/builder.hpp"

#include <algorithm>

namespace cmscheck::fuzz {
namespace {

const ElementDecl* declared_in(const Slot& slot, const Name& name) {
  for (const ElementDecl* option : slot.elements) {
    if (option->name == name.local && option->ns == name.ns) return option;
  }
  return nullptr;
}

void list_places(const Builder& builder, const Place& place, std::vector<Place>& all) {
  all.push_back(place);
  for (Node& child : place.node->children) list_places(builder, builder.below(place, child), all);
}

}  // namespace

Demand Place::demand() const {
  return {type != nullptr && type->value ? &*type->value : nullptr,
          {guide->on_value.data(), guide->on_value.size()}};
}

Demand Place::demand(const Name& attribute) const {
  const AttributeDecl* declared =
      type == nullptr ? nullptr : type->find_attribute(attribute.ns, attribute.local);
  const std::vector<const Rule*>& rules =
      guide->at(attribute.ns.empty() ? '@' + attribute.local : "").on_value;
  return {declared == nullptr ? nullptr : &declared->type, {rules.data(), rules.size()}};
}

std::size_t slot_for(const TypeDecl& type, const Name& name, std::size_t first) {
  for (std::size_t at = first; at < type.slots.size(); ++at) {
    const Slot& slot = type.slots[at];
    const bool foreign =
        slot.wildcard == Slot::Wildcard::other && !name.ns.empty() && name.ns != slot.excluded;
    if (slot.wildcard == Slot::Wildcard::any || foreign || declared_in(slot, name) != nullptr) return at;
  }
  return type.slots.size();
}

bool is_optional(const Place& place) {
  if (place.parent == nullptr || place.guide->required) return false;
  if (place.parent_type == nullptr) return true;
  const std::size_t slot = slot_for(*place.parent_type, place.node->name);
  return slot == place.parent_type->slots.size() || place.parent_type->slots[slot].least == 0;
}

bool is_list_entry(const Place& place) {
  if (place.parent_type == nullptr || place.guide->single) return false;
  const std::size_t slot = slot_for(*place.parent_type, place.node->name);
  return slot < place.parent_type->slots.size() && place.parent_type->slots[slot].most > 1;
}

Builder::Builder(const Deployment& deployment, const DocumentType& document)
    : document_(document),
      model_(schema_model(document.schema)),
      root_type_(model_.find_global(document.ns, document.root)->type),
      guide_(make_guide(document)),
      values_(deployment, document),
      no_repeats_(document.rule_checking("repeated-unknown")) {}

Place Builder::top(Node& root) const {
  return {&root, root_type_, &guide_};
}

Place Builder::below(const Place& parent, Node& child) const {
  const ElementDecl* declared = nullptr;
  for (std::size_t at = 0; parent.type != nullptr && at < parent.type->slots.size() && declared == nullptr;
       ++at) {
    declared = declared_in(parent.type->slots[at], child.name);
  }
  if (declared == nullptr) declared = model_.find_global(child.name.ns, child.name.local);
  const bool known = declared != nullptr || child.name.ns == document_.ns;
  return {&child, declared == nullptr ? nullptr : declared->type,
          &parent.guide->at(known ? child.name.local : std::string_view()), parent.node, parent.type};
}

std::vector<Place> Builder::places(Node& root) const {
  std::vector<Place> all;
  list_places(*this, top(root), all);
  return all;
}

Node Builder::make_document(Random& random) const {
  Node root{{document_.ns, document_.root}};
  mend_document(root, Standard::schema_and_rules, random);
  return root;
}

Node Builder::make(const Place& parent, Name name, Random& random, int depth) const {
  if (name.ns == parent.node->name.ns) name.prefix = parent.node->name.prefix;
  Node node{std::move(name)};
  const Place place = below(parent, node);
  if (place.holds_text() && place.guide->below.empty()) node.text = values_.sound(place.demand(), random);
  for (std::size_t extra = depth > 0 ? random.below(4) : 0; extra > 0; --extra) {
    auto child = some_child_name(place, random);
    if (child && has_room(place, *child))
      insert(place, make(place, std::move(*child), random, depth - 1), random);
  }
  mend(place, Standard::schema_and_rules, random);
  return node;
}

Name Builder::child_name(const Place& parent, std::string_view local) const {
  for (std::size_t at = 0; parent.type != nullptr && at < parent.type->slots.size(); ++at) {
    for (const ElementDecl* option : parent.type->slots[at].elements) {
      if (option->name == local) return {option->ns, option->name};
    }
  }
  const auto global = std::ranges::find(model_.globals, local, &ElementDecl::name);
  return {global == model_.globals.end() ? document_.ns : (*global)->ns, std::string(local)};
}

std::optional<Name> Builder::some_child_name(const Place& parent, Random& random) const {
  if (!parent.guide->below.empty() && random.percent(40)) {
    const std::string& step = random.pick(parent.guide->below).step;
    if (!step.starts_with('@')) return child_name(parent, step);
  }
  if (parent.type == nullptr || parent.type->slots.empty()) return std::nullopt;
  const Slot& slot = random.pick(parent.type->slots);
  // Lax validation knows the global elements wherever a wildcard admits them.
  const ElementDecl* chosen = random.pick(slot.elements.empty() ? model_.globals : slot.elements);
  Name name{chosen->ns, chosen->name};
  if (name.local == document_.root || slot_for(*parent.type, name) == parent.type->slots.size())
    return std::nullopt;
  return name;
}

bool Builder::has_room(const Place& parent, const Name& name) {
  if (parent.type == nullptr) return true;
  const std::size_t slot = slot_for(*parent.type, name);
  if (slot == parent.type->slots.size()) return false;
  const auto inside = [&](const Node& child) { return slot_for(*parent.type, child.name) == slot; };
  const std::size_t most = parent.type->slots[slot].most;
  return most == Slot::kUnbounded ||
         static_cast<std::size_t>(std::ranges::count_if(parent.node->children, inside)) < most;
}

Place Builder::insert(const Place& parent, Node child, Random& random) const {
  std::vector<Node>& children = parent.node->children;
  std::size_t first = 0;
  std::size_t last = children.size();
  if (parent.type != nullptr) {
    const std::size_t slot = slot_for(*parent.type, child.name);
    while (first < last && slot_for(*parent.type, children[first].name) < slot) ++first;
    last = first;
    while (last < children.size() && slot_for(*parent.type, children[last].name) == slot) ++last;
  }
  const auto at = static_cast<std::ptrdiff_t>(random.between(first, last));
  return below(parent, *children.insert(children.begin() + at, std::move(child)));
}

}  // namespace cmscheck::fuzz
