#include "oracles/rules.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "oracles/neighbours.hpp"
#include "oracles/values.hpp"

namespace cmscheck {
namespace {

using Kind = SchemaProblem::Kind;

// An element, or one of its attributes or missing children.
struct Spot {
  const Element& element;
  std::string_view part{};
};

class RuleRunner {
 public:
  RuleRunner(const DocumentType& document, const Edition& edition, const Tree& tree, const Element& root,
             const Context& context, std::vector<SchemaProblem>& problems, Verdict& verdict)
      : document_(document),
        edition_(edition),
        tree_(tree),
        root_(root),
        context_(context),
        problems_(problems),
        verdict_(verdict) {
    for (SchemaProblem& problem : problems) problems_at_.emplace(problem.element, &problem);
  }

  using Check = void (RuleRunner::*)(const Rule&);
  static const std::map<std::string_view, Check>& checks() {
    static const std::map<std::string_view, Check> table = {
        {"present", &RuleRunner::present},
        {"any-of", &RuleRunner::any_of},
        {"count-if", &RuleRunner::count_if},
        {"embedded", &RuleRunner::embedded},
        {"single", &RuleRunner::single},
        {"descending", &RuleRunner::descending},
        {"priority-order", &RuleRunner::priority_order},
        {"repeated-unknown", &RuleRunner::repeated_unknown},
        {"schema-problem", &RuleRunner::schema_problem},
        {"undeclared", &RuleRunner::undeclared},
        {"auid", nullptr},  // on the URI, so a server applies them before it has a document
        {"xui", nullptr}};
    return table;
  }

  void run() {
    for (const Rule& rule : document_.rules) {
      if (const ValueCheck check = value_check(rule.check)) {
        values(rule, check);
      } else if (const NeighbourCheck spanning = neighbour_check(rule.check)) {
        neighbours(rule, spanning);
      } else if (const Check structural = checks().at(rule.check)) {
        (this->*structural)(rule);
      }
    }
  }

 private:
  static constexpr std::size_t kMostViolations = 20'000;

  bool is_own(const Element& element) const {
    return element.ns.data() == own_namespace_ || element.ns == document_.ns;
  }

  // The first from `at` on, among its siblings, that a step of a path names.
  const Element* seek(const Element* at, std::string_view step) const {
    const bool any_namespace = step[0] == '*';
    if (any_namespace) step.remove_prefix(2);
    while (at != nullptr && (at->name != step || !(any_namespace || is_own(*at)))) at = at->next;
    return at;
  }

  const Element* child(const Element& parent, std::string_view name) const {
    return seek(parent.first_child, name);
  }

  template <typename Visit>
  void each(const Element& from, std::span<const std::string> path, const Visit& visit) const {
    if (path.empty()) return visit(from);
    for (const Element* at = child(from, path[0]); at != nullptr; at = seek(at->next, path[0]))
      each(*at, path.subspan(1), visit);
  }

  // Visits the elements that the rule's paths lead to.
  template <typename Visit>
  void each_element(const Rule& rule, const Visit& visit) const {
    for (const RulePath& path : rule.on) each(root_, {path.data(), path.size()}, visit);
  }

  // Visits the elements that the rule's paths lead to but for their last step, and gives that step.
  template <typename Visit>
  void each_parent(const Rule& rule, const Visit& visit) const {
    for (auto first = rule.on.begin(); first != rule.on.end();) {
      // Paths that differ only in their last step share one walk.
      const auto end = std::find_if_not(first + 1, rule.on.end(), [&](const RulePath& path) {
        return std::equal(path.begin(), path.end() - 1, first->begin(), first->end() - 1);
      });
      each(root_, {first->data(), first->size() - 1}, [&](const Element& parent) {
        std::for_each(first, end, [&](const RulePath& path) { visit(parent, path.back()); });
      });
      first = end;
    }
  }

  // Marks the schema's problems of that kind at the spot as explained, and says whether one is beyond
  // dispute.
  bool take_over(Spot spot, Kind kind) {
    bool certain = false;
    for (auto [at, end] = problems_at_.equal_range(&spot.element); at != end; ++at) {
      SchemaProblem& problem = *at->second;
      if (problem.kind != kind || problem.part != spot.part) continue;
      problem.explained = true;
      certain = certain || problem.force == Force::binding;
    }
    return certain;
  }

  void report(const Rule& rule, Force force, Spot spot, std::string message, std::string_view value = {}) {
    if ((refuses(force) ? verdict_.violations : verdict_.doubts).size() >= kMostViolations) return;
    std::string phrase = rule.phrase;
    if (rule.phrase_names_element)
      phrase += fmt::format(" <{0}>{1}</{0}>", spot.element.name, printable(value, 100));
    std::string subject = spot.element.path();
    if (!spot.part.empty()) subject.append("/").append(spot.part);
    verdict_.add({rule.requirement, rule.error, std::move(phrase), tree_.line(spot.element),
                  std::move(message), force, rule.reading, rule.id, std::move(subject), std::string(value)});
  }

  void value(const Rule& rule, ValueCheck check, Spot spot, std::string_view text) {
    const Fit fit = check(text, rule, context_);
    if (fit.grade == Fit::Grade::good || settled_.contains({&spot.element, spot.part})) return;
    Force force = fit.grade == Fit::Grade::open ? std::max(Force::open, rule.force) : rule.force;
    // Where the text leaves a value open it stays open, but a mere "should" does not excuse the schema.
    // Nor does a rule that is only inferred.
    const bool excuses = rule.force != Force::tolerated && !(document_.provisional && !refuses(force));
    const bool breaks_schema = excuses && take_over(spot, Kind::value);
    if (force == Force::advisory && breaks_schema) force = Force::binding;
    if (fit.grade == Fit::Grade::bad) settled_.emplace(&spot.element, spot.part);
    const std::string subject =
        spot.part.empty() ? tag(spot.element) : fmt::format("attribute {}", spot.part.substr(1));
    report(rule, force, spot,
           fmt::format("{} is {}; {}", subject, text.empty() ? "empty" : quote(text), fit.reason), text);
  }

  void values(const Rule& rule, ValueCheck check) {
    each_parent(rule, [&](const Element& parent, const std::string& step) {
      if (step.starts_with('@')) {
        const pugi::xml_attribute attribute = parent.node.attribute(step.c_str() + 1);
        if (!attribute.empty()) value(rule, check, {parent, step}, attribute.value());
        return;
      }
      each(parent, {&step, 1}, [&](const Element& element) {
        value(rule, check, {element},
              element.only_text != nullptr ? element.only_text : std::string_view(element.text()));
      });
    });
  }

  void present(const Rule& rule) {
    each_parent(rule, [&](const Element& parent, const std::string& step) {
      const bool attribute = step.starts_with('@');
      if (attribute ? !parent.node.attribute(step.c_str() + 1).empty() : child(parent, step) != nullptr)
        return;
      const bool breaks_schema = take_over({parent, step}, Kind::missing);
      const std::string part = attribute ? "the attribute " + step.substr(1) : tag(local_part(step));
      report(rule, breaks_schema && refuses(rule.force) ? Force::binding : rule.force, {parent, step},
             fmt::format("{} lacks {}", tag(parent), part));
    });
  }

  void any_of(const Rule& rule) {
    each_element(rule, [&](const Element& parent) {
      if (std::ranges::any_of(rule.of,
                              [&](const std::string& name) { return child(parent, name) != nullptr; }))
        return;
      Strings tags;
      for (const std::string& name : rule.of) {
        take_over({parent, name}, Kind::missing);
        tags.push_back(tag(name));
      }
      report(rule, rule.force, {parent},
             fmt::format("{} needs at least one of {}", tag(parent), alternatives(tags)));
    });
  }

  // Where the first of `of` is true, counts which of the others are there.
  void count_if(const Rule& rule) {
    each_element(rule, [&](const Element& parent) {
      const Element* flag = child(parent, rule.of[0]);
      if (flag == nullptr || !has({"true", "1"}, trim(flag->text()))) return;
      Strings all;
      Strings given;
      for (const std::string& name : std::span(rule.of).subspan(1)) {
        all.push_back(tag(name));
        if (child(parent, name) != nullptr) given.push_back(tag(name));
      }
      if (is_within(std::ssize(given), rule)) return;
      report(rule, rule.force, {parent},
             fmt::format("{} is true, so {} needs either {}; it has {}", tag(*flag), tag(parent),
                         alternatives(all), given.empty() ? "neither" : join(given, " and ")),
             std::to_string(given.size()));
    });
  }

  // The rules of an embedded document's own type. It belongs to another system, so no context applies.
  void embedded(const Rule& rule) {
    each_element(rule, [&](const Element& root) {
      const auto type = std::ranges::find(edition_.documents, root.ns, &DocumentType::ns);
      if (type == edition_.documents.end() || type->root != root.name) return;
      Verdict inner;
      std::vector<SchemaProblem> none;
      RuleRunner(*type, edition_, tree_, root, {}, none, inner).run();
      for (const auto* points : {&inner.violations, &inner.doubts}) {
        for (const Violation& point : *points) {
          if (point.force == Force::tolerated || verdict_.doubts.size() >= kMostViolations) continue;
          verdict_.add({rule.requirement, rule.error, "", point.line, point.message, rule.force, rule.reading,
                        rule.id, point.subject, point.value});
        }
      }
    });
  }

  void neighbours(const Rule& rule, NeighbourCheck check) {
    each_element(rule, [&](const Element& element) {
      // An element that is at fault in itself names nothing that could be looked up.
      const auto after = settled_.lower_bound({&element, {}});
      if (problems_at_.contains(&element) || (after != settled_.end() && after->first == &element)) return;
      const Fit fit = check(element, document_, rule, context_);
      if (fit.grade == Fit::Grade::good) return;
      const bool bad = fit.grade == Fit::Grade::bad;
      if (bad) settled_.emplace(&element, std::string_view());
      report(rule, bad ? rule.force : Force::tolerated, {element},
             fmt::format("{} {}", tag(element), fit.reason));
    });
  }

  void single(const Rule& rule) {
    each_parent(rule, [&](const Element& parent, const std::string& step) {
      int count = 0;
      each(parent, {&step, 1}, [&](const Element& element) {
        if (++count == 1) return;
        take_over({element}, Kind::repeated);
        take_over({element}, Kind::misplaced);
        report(rule, rule.force, {element}, fmt::format("{} has a second {}", tag(parent), tag(element)));
      });
    });
  }

  // Reports a pair of numbers whose difference is outside the rule's range.
  void compare(const Rule& rule, const Element& higher, const Element& lower, const Element& named_higher,
               const Element& named_lower) {
    const auto high = parse_integer(higher.text());
    const auto low = parse_integer(lower.text());
    if (!high || !low || *high < 0 || *low < 0 || is_within(*high - *low, rule)) return;
    report(rule, rule.force, {higher},
           fmt::format("{} has {}, which is below the {} of {}", tag(named_higher), *high, *low,
                       tag(named_lower)),
           std::to_string(*high - *low));
  }

  void descending(const Rule& rule) {
    each_element(rule, [&](const Element& parent) {
      const Element* higher = child(parent, rule.of[0]);
      const Element* lower = child(parent, rule.of[1]);
      if (higher != nullptr && lower != nullptr) compare(rule, *higher, *lower, *higher, *lower);
    });
  }

  // Levels compare only when all are there, in one namespace, and plainly written.
  void priority_order(const Rule& rule) {
    each_element(rule, [&](const Element& parent) {
      std::vector<const Element*> levels;
      Strings namespaces;
      bool plain = true;
      for (const std::string& name : rule.of) {
        const Element* priority = child(parent, name);
        if (priority == nullptr) continue;
        const Element* space = child(*priority, "resource-priority-namespace");
        const Element* level = child(*priority, "resource-priority-priority");
        if (space == nullptr || level == nullptr || settled_.contains({level, {}})) return;
        add_once(namespaces, space->text());
        const std::string text = level->text();
        plain = plain && made_of(text, is_digit) && (text.size() == 1 || text[0] != '0');
        levels.push_back(level);
      }
      if (levels.empty() || !plain) return;
      if (levels.size() < rule.of.size()) {
        return report(rule, Force::open, {parent}, "only some of the three resource priorities are given");
      }
      if (namespaces.size() > 1) {
        return report(rule, Force::open, {parent}, "the resource priorities are in different namespaces");
      }
      for (std::size_t at = 1; at < levels.size(); ++at) {
        compare(rule, *levels[at - 1], *levels[at], *levels[at - 1]->parent, *levels[at]->parent);
      }
    });
  }

  void repeated_unknown(const Rule& rule) { find_repeats(rule, root_, false); }

  void find_repeats(const Rule& rule, const Element& parent, bool extension) {
    std::set<std::pair<std::string_view, std::string_view>> seen;
    for (const Element& element : parent.children()) {
      const bool own = is_own(element);
      const bool suspect = !own || (extension && !has(rule.of, element.name));
      if (suspect && !seen.emplace(element.ns, element.name).second) {
        report(rule, rule.force, {element},
               fmt::format("a server may take a second {} as a duplicate", tag(element)));
      }
      if (element.first_child != nullptr)
        find_repeats(rule, element, extension || !own || element.name == "anyExt");
    }
  }

  // For a schema that declares nothing for its wildcards.
  void undeclared(const Rule& rule) {
    for (const Element& element : tree_.elements()) {
      const Element* parent = element.parent;
      if (parent == nullptr || element.ns != document_.ns ||
          (parent->ns == document_.ns && parent->name != "anyExt"))
        continue;
      report(rule, rule.force, {element},
             fmt::format("the schema of its namespace does not declare {}", tag(element)));
    }
  }

  void schema_problem(const Rule& rule) {
    for (SchemaProblem& problem : problems_) {
      if (problem.explained || problem.shown_at != nullptr || !has(rule.of, name_of(problem.kind))) continue;
      bool listed = rule.on.empty();
      each_parent(rule, [&](const Element& parent, const std::string& step) {
        listed = listed ||
                 (problem.part.empty() ? problem.element->parent == &parent && problem.element->name == step
                                       : problem.element == &parent && problem.part == step);
      });
      problem.explained = listed;
      if (listed) report(rule, rule.force, {*problem.element, problem.part}, problem.message);
    }
  }

  const DocumentType& document_;
  const Edition& edition_;
  const Tree& tree_;
  const Element& root_;  // of the document, or of one that it embeds
  const Context& context_;
  std::vector<SchemaProblem>& problems_;
  Verdict& verdict_;
  const char* own_namespace_ = root_.ns.data();  // most elements have the very declaration of the root
  std::multimap<const Element*, SchemaProblem*> problems_at_;
  std::set<std::pair<const Element*, std::string_view>> settled_;  // values that a rule has found bad
};

}  // namespace

Strings check_names() {
  Strings names = value_check_names();
  for (const std::string& name : neighbour_check_names()) names.push_back(name);
  for (const auto& [name, check] : RuleRunner::checks()) names.emplace_back(name);
  return names;
}

void apply_rules(const DocumentType& document, const Edition& edition, const Tree& tree,
                 const Context& context, std::vector<SchemaProblem>& problems, Verdict& verdict) {
  RuleRunner(document, edition, tree, *tree.root(), context, problems, verdict).run();
}

}  // namespace cmscheck
