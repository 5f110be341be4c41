// Matches an element's children against its slots, going on after each fault.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "oracles/problems.hpp"

namespace cmscheck {
namespace {

using Kind = SchemaProblem::Kind;

Strings names_in(const Slot& slot) {
  Strings names;
  for (const ElementDecl* element : slot.elements) names.push_back(element->name);
  return names;
}

// The elements that have a child of this name.
Strings homes_of(const Element& element, const SchemaModel& model) {
  Strings homes;
  for (const ElementDecl& candidate : model.elements) {
    if (candidate.type->find(element) != nullptr) add_once(homes, tag(candidate.name));
  }
  if (homes.empty() && model.find_global(element.ns, element.name) != nullptr) homes.push_back(tag("anyExt"));
  return homes;
}

class ContentMatcher {
 public:
  ContentMatcher(const Element& parent, const TypeDecl& type, const SchemaModel& model)
      : parent_(parent), slots_(type.slots), model_(model), counts_(slots_.size()), last_(slots_.size()) {
    for (const Element& child : parent.children()) {
      if (const auto slot = declaring_slot(child)) last_[*slot] = child.index;
    }
  }

  std::vector<SchemaProblem> match() {
    for (const Element& child : parent_.children()) place(child);
    for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
      if (counts_[slot] < slots_[slot].least) report_missing(slot);
    }
    return std::move(problems_);
  }

 private:
  static constexpr std::size_t kMostProblems = 1000;

  std::optional<std::size_t> declaring_slot(const Element& child) const {
    for (std::size_t slot = slots_.size(); slot-- > 0;) {
      if (slots_[slot].find(child) != nullptr) return slot;
    }
    return std::nullopt;
  }

  // Foreign content that stands ahead of known elements is what is out of place, not they.
  bool known_content_follows(const Element& child, std::size_t slot) const {
    return std::any_of(last_.begin() + static_cast<long>(at_), last_.begin() + static_cast<long>(slot),
                       [&](std::size_t index) { return index > child.index; });
  }

  void place(const Element& child) {
    const auto declared = declaring_slot(child);
    for (std::size_t slot = at_; slot < slots_.size(); ++slot) {
      if (counts_[slot] >= slots_[slot].most || !slots_[slot].admits(child)) continue;
      if (!declared && known_content_follows(child, slot)) break;
      at_ = slot;
      ++counts_[slot];
      previous_ = &child;
      return;
    }
    if (!declared) {
      if (problems_.size() < kMostProblems) report_unknown(child);
    } else if (counts_[*declared]++ >= slots_[*declared].most) {
      report_surplus(child, slots_[*declared]);
    } else if (!std::exchange(disordered_, true)) {
      problems_.push_back({Kind::misplaced, &child, "",
                           fmt::format("{} is out of order in {}: it has to come before {}", tag(child),
                                       tag(parent_), tag(*previous_))});
    }
  }

  void report_surplus(const Element& child, const Slot& slot) {
    const bool repeated = slot.most == 1 && slot.elements.size() == 1;
    problems_.push_back({repeated ? Kind::repeated : Kind::other, &child, "",
                         repeated ? fmt::format("{} has a second {}", tag(parent_), tag(child))
                                  : fmt::format("{} has room for {} here; {} is one too many", tag(parent_),
                                                counted(slot.most, "element"), tag(child))});
  }

  // What could have come next.
  std::string expected() const {
    Strings names;
    for (std::size_t slot = at_; slot < slots_.size(); ++slot) {
      if (counts_[slot] >= slots_[slot].most) continue;
      for (const std::string& name : names_in(slots_[slot])) add_once(names, tag(name));
      if (counts_[slot] < slots_[slot].least) return alternatives(names);
    }
    names.push_back(fmt::format("</{}>", printable(parent_.node.name(), 100)));
    return alternatives(names);
  }

  std::string_view declared_namespace(std::string_view name) const {
    for (const Slot& slot : slots_) {
      const auto found = std::ranges::find(slot.elements, name, &ElementDecl::name);
      if (found != slot.elements.end()) return (*found)->ns;
    }
    return parent_.ns;
  }

  void report_unknown(const Element& child) {
    Strings known;
    for (const Slot& slot : slots_) {
      for (const std::string& name : names_in(slot)) known.push_back(name);
    }
    const Strings homes = homes_of(child, model_);
    const auto near = homes.empty() ? nearest(child.name, known) : std::nullopt;
    std::string advice = "expected " + expected();
    if (slots_.empty()) {
      advice = "it takes no elements";
    } else if (near == child.name) {
      advice = fmt::format("it is in {}, and the schema's is in {}",
                           child.ns.empty() ? "no namespace" : "the namespace " + quote(child.ns),
                           quote(declared_namespace(child.name)));
    } else if (near) {
      advice = "the schema spells it " + tag(*near);
    } else if (!homes.empty()) {
      advice += "; it belongs in " + alternatives(homes);
    }
    if (near) misspelt_.emplace_back(*near, &child);
    problems_.push_back(
        {Kind::unknown, &child, "", fmt::format("found {} in {}: {}", tag(child), tag(parent_), advice)});
  }

  void report_missing(std::size_t index) {
    const Slot& slot = slots_[index];
    Strings names = names_in(slot);
    SchemaProblem problem{Kind::missing, &parent_, names.empty() ? "" : names[0], ""};
    for (std::string& name : names) name = tag(name);
    problem.message =
        fmt::format("{} lacks {}", tag(parent_), names.empty() ? "an element" : alternatives(names));
    if (slot.least > 1)
      problem.message += fmt::format(": it needs {} and has {}", slot.least, counts_[index]);
    // A misspelt element is one mistake, not an unknown element and a missing one.
    for (const auto& [name, child] : misspelt_) {
      const auto unknown = std::ranges::find(problems_, child, &SchemaProblem::element);
      if (name != problem.part || unknown == problems_.end()) continue;
      problem.message = unknown->message;
      problem.shown_at = child;
      problems_.erase(unknown);
      break;
    }
    problems_.push_back(std::move(problem));
  }

  const Element& parent_;
  const std::vector<Slot>& slots_;
  const SchemaModel& model_;
  std::vector<std::size_t> counts_;
  std::vector<std::size_t> last_;  // for each slot, the index of the last child that it declares
  std::size_t at_ = 0;
  const Element* previous_ = nullptr;
  bool disordered_ = false;  // one element out of place puts many others so; the first report is enough
  std::vector<std::pair<std::string, const Element*>> misspelt_;
  std::vector<SchemaProblem> problems_;
};

}  // namespace

std::vector<SchemaProblem> content_problems(const Element& parent, const TypeDecl& type,
                                            const SchemaModel& model) {
  return ContentMatcher(parent, type, model).match();
}

}  // namespace cmscheck
