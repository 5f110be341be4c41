// Builder::mend. Mutations pile up in a corpus; mending first is what keeps inputs at one fault each, so that
// no other fault answers for the one that a server would have missed.
#include <algorithm>
#include <functional>

#include "fuzz/mutator/builder.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {
namespace {

// The leaf that holds the number by which an ordering rule ranks an element.
Node* rank_of(Node& node) {
  if (node.children.empty()) return &node;
  return node.child("resource-priority-priority");
}

bool is_usable(const Name& name) {
  const bool reserved = name.ns.starts_with("http://www.w3.org/");
  return is_xml_name(name.local) && !reserved && (name.ns.empty() || is_word(name.ns, "-._:/"));
}

// Drops the items that `keep` does not take. It is also told whether one of that name has been kept already.
template <typename Item, typename Keep>
void retain(std::vector<Item>& items, const Keep& keep) {
  std::size_t kept = 0;
  for (std::size_t at = 0; at < items.size(); ++at) {
    const auto same = [&](const Item& other) { return other.name.same(items[at].name); };
    if (!keep(items[at], std::any_of(items.data(), items.data() + kept, same))) continue;
    if (kept != at) items[kept] = std::move(items[at]);
    ++kept;
  }
  items.resize(kept);
}

}  // namespace

class Builder::Mender {
 public:
  Mender(const Builder& builder, Standard standard, Random& random)
      : builder_(builder), strict_(standard == Standard::schema_and_rules), random_(random) {}

  void mend(const Place& place, bool in_extension, int depth) {
    Node& node = *place.node;
    if (!node.name.prefix.empty() && !is_xml_name(node.name.prefix)) node.name.prefix.clear();
    mend_attributes(place);
    if (place.type != nullptr && place.type->value) {
      node.children.clear();
      return mend_value(node.text, place.demand());
    }
    if (place.type != nullptr) node.text.clear();
    if (place.type == nullptr) mend_value(node.text, place.demand());
    if (depth > kDeepest && place.type == nullptr) node.children.clear();

    in_extension = in_extension || node.name.local == "anyExt" || node.name.ns != builder_.document_.ns;
    drop_children(place, in_extension);
    if (strict_) add_demanded(place);
    if (place.type != nullptr) fill_slots(place);
    for (Node& child : node.children) mend(builder_.below(place, child), in_extension, depth + 1);
    if (!strict_) return;
    for (const Rule* rule : place.guide->on_children) {
      if (rule->check == "count-if") {
        lower_flag(node, *rule);
      } else if (rule->check != "any-of") {
        put_in_order(node, *rule);
      }
    }
  }

 private:
  static constexpr int kDeepest = 12;

  void mend_value(std::string& value, const Demand& demand) {
    const Values& values = builder_.values_;
    if (!(strict_ ? values.is_sound(value, demand) : Values::fits(value, demand)))
      value = values.sound(demand, random_);
    if (demand.type == nullptr || demand.type->builtin != "ID") return;
    while (has(ids_, value)) value = values.sound(demand, random_);
    ids_.push_back(value);
  }

  void mend_attributes(const Place& place) {
    Node& node = *place.node;
    retain(node.attributes, [&](Property& item, bool again) {
      if (again) return false;
      if (!is_xml_name(item.name.prefix)) item.name.prefix.clear();
      if (place.type != nullptr && place.type->find_attribute(item.name.ns, item.name.local) != nullptr)
        return true;
      return (place.type == nullptr || place.type->any_attribute) && is_usable(item.name);
    });
    for (std::size_t at = 0; place.type != nullptr && at < place.type->attributes.size(); ++at) {
      const AttributeDecl& declared = place.type->attributes[at];
      if (node.attribute(declared.name) != nullptr) continue;
      if (!declared.required && !(strict_ && place.guide->at('@' + declared.name).required)) continue;
      Name name{declared.ns, declared.name};
      std::string value = builder_.values_.sound(place.demand(name), random_);
      node.attributes.push_back({std::move(name), std::move(value)});
    }
    for (Property& item : node.attributes) mend_value(item.value, place.demand(item.name));
  }

  void drop_children(const Place& place, bool in_extension) {
    const Rule* no_repeats = builder_.no_repeats_;
    retain(place.node->children, [&](Node& child, bool again) {
      const Place inner = builder_.below(place, child);
      if (inner.type == nullptr && !is_usable(child.name)) return false;
      // An element of the document's own namespace that nothing declares.
      const bool stray =
          inner.type == nullptr && inner.guide->step.empty() && child.name.ns == builder_.document_.ns;
      if (strict_ && stray) return false;
      if (!again || !strict_) return true;
      const bool suspect = in_extension || child.name.ns != builder_.document_.ns;
      if (suspect && no_repeats != nullptr && !has(no_repeats->of, child.name.local)) return false;
      return !place.guide->at(child.name.local).single;
    });
  }

  void add(const Place& parent, Name name) {
    builder_.insert(parent, builder_.make(parent, std::move(name), random_, 0), random_);
  }

  void add_demanded(const Place& place) {
    Node& node = *place.node;
    for (const Guide& guide : place.guide->below) {
      const bool missing =
          guide.required && !guide.step.starts_with('@') && node.child(guide.step) == nullptr;
      if (missing) add(place, builder_.child_name(place, guide.step));
    }
    for (const Rule* rule : place.guide->on_children) {
      const bool some =
          std::ranges::any_of(rule->of, [&](const std::string& name) { return node.child(name) != nullptr; });
      if (rule->check == "any-of" && !some) add(place, builder_.child_name(place, random_.pick(rule->of)));
      if (rule->check != "priority-order" || !some) continue;
      for (const std::string& name : rule->of) {
        if (node.child(name) == nullptr) add(place, builder_.child_name(place, name));
      }
    }
  }

  // Sorts the children into the type's slots, drops what finds no room and makes what is lacking.
  void fill_slots(const Place& place) {
    const std::vector<Slot>& slots = place.type->slots;
    std::vector<Node>& children = place.node->children;
    std::vector<std::size_t> counts(slots.size());
    std::vector<std::size_t> homes;
    homes.reserve(children.size());
    std::size_t current = 0;
    for (const Node& child : children) {
      const auto with_room = [&](std::size_t from) {
        std::size_t slot = slot_for(*place.type, child.name, from);
        while (slot < slots.size() && counts[slot] >= slots[slot].most)
          slot = slot_for(*place.type, child.name, slot + 1);
        return slot;
      };
      std::size_t slot = with_room(current);
      if (slot == slots.size()) slot = with_room(0);
      homes.push_back(slot);
      if (slot == slots.size()) continue;
      ++counts[slot];
      current = slot;
    }
    for (std::size_t slot = 0; slot < slots.size(); ++slot) {
      for (; counts[slot] < slots[slot].least && !slots[slot].elements.empty(); ++counts[slot]) {
        const ElementDecl* option = random_.pick(slots[slot].elements);
        children.push_back(builder_.make(place, {option->ns, option->name}, random_, 0));
        homes.push_back(slot);
      }
    }
    if (std::ranges::is_sorted(homes) && (homes.empty() || homes.back() < slots.size())) return;
    std::vector<Node> sorted;
    for (std::size_t slot = 0; slot < slots.size(); ++slot) {
      for (std::size_t at = 0; at < children.size(); ++at) {
        if (homes[at] == slot) sorted.push_back(std::move(children[at]));
      }
    }
    children = std::move(sorted);
  }

  // A rule that counts children applies only while its flag is true.
  static void lower_flag(Node& parent, const Rule& rule) {
    const auto is_there = [&](const std::string& name) { return parent.child(name) != nullptr; };
    Node* flag = parent.child(rule.of[0]);
    if (flag != nullptr && !is_within(std::count_if(rule.of.begin() + 1, rule.of.end(), is_there), rule))
      flag->text = "false";
  }

  // Hands the numbers out again, highest first, and gives resource priorities one namespace.
  static void put_in_order(Node& parent, const Rule& rule) {
    std::vector<Node*> leaves;
    Strings numbers;
    const Node* first_namespace = nullptr;
    for (const std::string& name : rule.of) {
      Node* ranked = parent.child(name);
      if (ranked == nullptr || rank_of(*ranked) == nullptr) continue;
      leaves.push_back(rank_of(*ranked));
      numbers.push_back(leaves.back()->text);
      Node* space = ranked->child("resource-priority-namespace");
      if (first_namespace == nullptr) first_namespace = space;
      if (space != nullptr) space->text = first_namespace->text;
    }
    std::ranges::stable_sort(numbers, std::greater(),
                             [](const std::string& text) { return parse_integer(text).value_or(0); });
    for (std::size_t at = 0; at < leaves.size(); ++at) leaves[at]->text = numbers[at];
  }

  const Builder& builder_;
  bool strict_;
  Random& random_;
  Strings ids_;
};

void Builder::mend(const Place& place, Standard standard, Random& random) const {
  Mender(*this, standard, random).mend(place, false, 0);
}

void Builder::mend_document(Node& root, Standard standard, Random& random) const {
  root.name.ns = document_.ns;
  root.name.local = document_.root;
  mend(top(root), standard, random);
}

}  // namespace cmscheck::fuzz
