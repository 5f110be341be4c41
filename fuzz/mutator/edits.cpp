#include "fuzz/mutator/edits.hpp"

#include <array>

#include "fuzz/mutator/edges.hpp"
#include "oracles/neighbours.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::string_view kForeign = "urn:example:extension";

std::size_t size_of(const Node& node) {
  std::size_t size = 2 * node.name.local.size() + node.text.size() + 5;
  for (const Node& child : node.children) size += size_of(child);
  return size;
}

bool has_parent(const Place& place) {
  return place.parent != nullptr;
}

std::vector<Node>::iterator position_of(const Place& place) {
  return place.parent->children.begin() + static_cast<std::ptrdiff_t>(place.position());
}

void take_out(const Place& place) {
  place.parent->touched = true;
  place.parent->children.erase(position_of(place));
}

// Makes one edit. Each returns false, with nothing changed, if the document offers no place for it.
class Editor {
 public:
  Editor(const Builder& builder, Node& root, Random& random)
      : builder_(builder), root_(root), random_(random), places_(builder.places(root)) {}

  // Goes to where a rule looks, building the way if need be, and does what that kind of rule is about.
  bool provoke_rule() {
    const Rule& rule = random_.pick(builder_.document().rules);
    if (rule.on.empty()) return false;
    Place place = builder_.top(root_);
    for (const std::string& step : random_.pick(rule.on)) {
      if (step.starts_with('@'))
        return change_attribute(place, {"", step.substr(1)}, rule.check == "present");
      place = reach(place, local_step(step));
    }
    if (value_check(rule.check) != nullptr) return change_text(place);
    if (rule.check == "any-of") {
      std::erase_if(place.node->children, [&](const Node& child) { return has(rule.of, child.name.local); });
    } else if (rule.check == "count-if") {
      std::erase_if(place.node->children, [&](const Node& child) { return has(rule.of, child.name.local); });
      reach(place, rule.of[0]).node->text = "true";
      for (std::size_t at = 1; at < rule.of.size(); ++at) {
        if (random_.percent(50)) reach(place, rule.of[at]);
      }
    } else if (rule.check == "embedded" || neighbour_check(rule.check) != nullptr) {
      // What counts is that it is there.
      place.node->touched = true;
    } else if (rule.check == "descending" || rule.check == "priority-order") {
      for (const std::string& name : rule.of) {
        const Place ranked = reach(place, name);
        *ranked.node = builder_.make(place, ranked.node->name, random_, 0);
      }
      // A comparison may also lack some of its sides.
      if (random_.percent(50))
        std::erase_if(place.node->children, [&](const Node& child) {
          return has(rule.of, child.name.local) && random_.percent(50);
        });
    } else if (rule.check == "present" || (rule.check == "schema-problem" && random_.percent(50))) {
      take_out(place);
    } else {
      add_copies(place, 1);
    }
    return true;
  }

  bool change_value() {
    const Place* place = find([](const Place& item) { return item.holds_text(); });
    return place != nullptr && change_text(*place);
  }

  bool change_declared_attribute() {
    const Place* place =
        find([](const Place& item) { return item.type != nullptr && !item.type->attributes.empty(); });
    if (place == nullptr) return false;
    const AttributeDecl& declared = random_.pick(place->type->attributes);
    return change_attribute(*place, {declared.ns, declared.name}, random_.percent(15));
  }

  bool insert_allowed() {
    const Place& parent = random_.pick(places_);
    auto name = builder_.some_child_name(parent, random_);
    if (!name || !Builder::has_room(parent, *name)) return false;
    builder_.insert(parent, builder_.make(parent, std::move(*name), random_), random_).node->touched = true;
    return true;
  }

  // Content that a server has to ignore, often under the name of something that it must not ignore.
  bool insert_extension() {
    Node node = random_.percent(50)
                    ? look_alike()
                    : Node{{std::string(kForeign), some_name(), some_prefix()}, {}, stray_value(random_)};
    if (random_.percent(15)) node = Node{{builder_.document().ns, some_name()}};
    const bool anywhere = random_.percent(10);
    const Place* parent =
        find([&](const Place& item) { return anywhere || Builder::has_room(item, node.name); });
    if (parent == nullptr) return false;
    if (random_.percent(25)) {
      for (std::size_t levels = random_.magnitude(7); levels > 0; --levels) {
        Node outer{{node.name.ns, "n", node.name.prefix}};
        outer.children.push_back(std::move(node));
        node = std::move(outer);
      }
    }
    node.touched = true;
    const bool wrapped =
        random_.percent(30) && parent->type != nullptr &&
        slot_for(*parent->type, {builder_.document().ns, "anyExt"}) < parent->type->slots.size();
    builder_.insert(wrapped ? reach(*parent, "anyExt") : *parent, std::move(node), random_);
    return true;
  }

  bool add_attributes() {
    const bool anywhere = random_.percent(10);
    const Place* place = find([&](const Place& item) {
      return anywhere || item.type == nullptr ||
             (item.type->any_attribute && (!item.node->attributes.empty() || random_.percent(30)));
    });
    if (place == nullptr) return false;
    std::vector<Property>& attributes = place->node->attributes;
    Name name{random_.percent(50) ? std::string(kForeign) : "", some_name(), some_prefix()};
    std::string value = tweak(stray_value(random_), random_);
    if (!attributes.empty() && random_.percent(50)) {
      const Property& known = random_.pick(attributes);
      name.local = name.ns.empty() ? near_name(known.name.local) : known.name.local;
      value = builder_.values().edge(place->demand(known.name), random_);
    }
    const auto at = static_cast<std::ptrdiff_t>(random_.percent(50) ? 0 : attributes.size());
    attributes.insert(attributes.begin() + at, {name, value});
    const bool own_namespaces = random_.percent(30);
    for (std::size_t more = random_.percent(25) ? random_.magnitude(8) : 0; more > 0; --more) {
      const std::string label = 'a' + std::to_string(more);
      attributes.insert(attributes.begin() + at, {{own_namespaces ? "urn:" + label : "", label, label}, "1"});
    }
    place->node->touched = true;
    return true;
  }

  bool remove() {
    const Place* place = find(random_.percent(70) ? is_optional : has_parent);
    if (place != nullptr) take_out(*place);
    return place != nullptr;
  }

  bool repeat() {
    const Place* place = find(has_parent);
    if (place != nullptr) add_copies(*place, 1);
    return place != nullptr;
  }

  // A long list, and perhaps a fault in its last entry.
  bool lengthen_list() {
    constexpr std::size_t kMostBytes = 30'000;
    const Place* place = find(is_list_entry);
    if (place == nullptr) return false;
    const Place last =
        add_copies(*place, std::min(random_.magnitude(9), kMostBytes / size_of(*place->node) + 1));
    if (random_.percent(40)) return true;
    Place leaf = last;
    while (!leaf.node->children.empty()) leaf = builder_.below(leaf, random_.pick(leaf.node->children));
    return !leaf.holds_text() || change_text(leaf);
  }

  bool move() {
    const Place* place = find(has_parent);
    if (place == nullptr) return false;
    Node moved = std::move(*place->node);
    moved.touched = true;
    Node* home = place->parent;
    home->children.erase(position_of(*place));
    places_ = builder_.places(root_);
    if (random_.percent(50)) {
      home->children.insert(
          home->children.begin() + static_cast<std::ptrdiff_t>(random_.between(0, home->children.size())),
          std::move(moved));
    } else {
      const Place* roomy = find([&](const Place& item) { return Builder::has_room(item, moved.name); });
      builder_.insert(roomy == nullptr ? random_.pick(places_) : *roomy, std::move(moved), random_);
    }
    return true;
  }

  bool change_namespace() {
    Node& node = *random_.pick(places_).node;
    const std::string old = node.name.ns;
    const std::string other = random_.pick(editions().front().documents).ns;
    const std::string ns = random_.percent(40)
                               ? tweak(old, random_)
                               : random_.one_of({"", kForeign, other, builder_.document().ns});
    const std::string prefix = random_.percent(50) ? node.name.prefix : some_prefix();
    move_namespace(node, {ns, "", prefix}, random_.percent(50));
    node.touched = true;
    return true;
  }

  bool rename() {
    Node& node = *random_.pick(places_).node;
    node.name.local =
        random_.percent(50) ? near_name(node.name.local) : random_.pick(builder_.model().elements).name;
    node.touched = true;
    return true;
  }

  // Text among elements, an element inside a value, or nothing at all.
  bool confuse_content() {
    Node& node = *random_.pick(places_).node;
    if (random_.percent(30)) {
      node = Node{node.name, node.attributes};
    } else if (node.children.empty()) {
      node.children.push_back(
          random_.percent(50) ? Node{node} : Node{{std::string(kForeign), some_name(), some_prefix()}});
    } else {
      node.text = stray_value(random_);
    }
    node.touched = true;
    return true;
  }

 private:
  template <typename Test>
  const Place* find(const Test& test) {
    std::vector<const Place*> found;
    for (const Place& place : places_) {
      if (test(place)) found.push_back(&place);
    }
    return found.empty() ? nullptr : random_.pick(found);
  }

  // Any child of that name, which is made if there is none.
  Place reach(const Place& parent, std::string_view local) {
    Name name = builder_.child_name(parent, local);
    std::vector<Node*> found;
    for (Node& child : parent.node->children) {
      if (child.name.same(name)) found.push_back(&child);
    }
    if (!found.empty()) return builder_.below(parent, *random_.pick(found));
    return builder_.insert(parent, builder_.make(parent, std::move(name), random_, 0), random_);
  }

  std::string draw(const Demand& demand) {
    const Values& values = builder_.values();
    if (random_.percent(8)) return values.sound(demand, random_);
    return random_.percent(35) ? values.fitting_edge(demand, random_) : values.edge(demand, random_);
  }

  bool change_text(const Place& place) {
    place.node->text = draw(place.demand());
    place.node->touched = true;
    return true;
  }

  bool change_attribute(const Place& place, const Name& name, bool remove) {
    std::erase_if(place.node->attributes, [&](const Property& item) { return item.name.same(name); });
    if (!remove) place.node->attributes.push_back({name, draw(place.demand(name))});
    place.node->touched = true;
    return true;
  }

  // Returns the last of them. A single copy may be spelled with another prefix, or stand further on.
  Place add_copies(Place place, std::size_t count) {
    Node copy = *place.node;
    std::vector<Node>& siblings = place.parent->children;
    std::size_t at = place.position() + 1;
    if (count == 1 && random_.percent(25)) move_namespace(copy, {copy.name.ns, "", some_prefix()}, true);
    if (count == 1 && random_.percent(25)) at = random_.between(at, siblings.size());
    siblings.insert(siblings.begin() + static_cast<std::ptrdiff_t>(at), count, copy);
    place.node = &siblings[at + count - 1];
    place.node->touched = true;
    return place;
  }

  static void move_namespace(Node& node, const Name& to, bool deep) {
    for (Node& child : node.children) {
      if (deep && child.name.ns == node.name.ns) move_namespace(child, to, deep);
    }
    node.name.ns = to.ns;
    node.name.prefix = to.prefix;
  }

  // A small part of the document, in another namespace and with a value that would not do in its own.
  Node look_alike() {
    const Place* place = find([](const Place& item) { return size_of(*item.node) < 400; });
    if (place == nullptr) return Node{{std::string(kForeign), some_name()}};
    Node node = *place->node;
    if (place->holds_text()) node.text = builder_.values().edge(place->demand(), random_);
    const std::string near =
        random_.percent(50) ? node.name.ns + '0' : node.name.ns.substr(0, node.name.ns.size() - 1);
    const std::string ns = random_.percent(75) ? std::string(kForeign) : near;
    move_namespace(node, {ns, "", some_prefix()}, true);
    return node;
  }

  std::string near_name(const std::string& name) {
    switch (random_.below(4)) {
      case 0: return name + random_.one_of({"s", "-2", "_"});
      case 1: return random_.one_of({"x", "x-"}) + name;
      case 2: return upper(name);
      default: return name.size() > 1 ? name.substr(0, name.size() - 1) : name + name;
    }
  }

  std::string some_name() {
    if (random_.percent(15)) return std::string(random_.magnitude(11), 'n');
    return random_.percent(10) ? "\u00E9t\u00E9" : random_.word(2, kLetters);
  }

  std::string some_prefix() {
    return random_.percent(5) ? std::string(random_.magnitude(9), 'p') : random_.one_of({"x", "x", "p", ""});
  }

  const Builder& builder_;
  Node& root_;
  Random& random_;
  std::vector<Place> places_;
};

}  // namespace

void edit(const Builder& builder, Node& root, Random& random) {
  struct Choice {
    std::size_t weight;
    bool (Editor::*make)();
  };
  static constexpr std::array<Choice, 13> kChoices = {{{36, &Editor::provoke_rule},
                                                       {34, &Editor::change_value},
                                                       {6, &Editor::change_declared_attribute},
                                                       {30, &Editor::insert_allowed},
                                                       {10, &Editor::insert_extension},
                                                       {6, &Editor::add_attributes},
                                                       {7, &Editor::remove},
                                                       {4, &Editor::repeat},
                                                       {3, &Editor::lengthen_list},
                                                       {3, &Editor::move},
                                                       {3, &Editor::change_namespace},
                                                       {2, &Editor::rename},
                                                       {2, &Editor::confuse_content}}};
  Editor editor(builder, root, random);
  while (!(editor.*random.weighted(kChoices).make)()) {
  }
}

}  // namespace cmscheck::fuzz
