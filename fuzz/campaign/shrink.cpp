#include "fuzz/campaign/shrink.hpp"

#include <algorithm>
#include <iterator>

#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"
#include "oracles/schema.hpp"

namespace cmscheck::fuzz {
namespace {

// Text up to this length reads better as it is than cut to pieces.
constexpr std::size_t kReadable = 48;

// The document with one of its elements changed.
template <typename Change>
std::string changed(const std::string& document, std::size_t element, const Change& change) {
  const Markup markup(document);
  const std::vector<pugi::xml_node> elements = markup.elements();
  if (element < elements.size()) change(elements[element]);
  return markup.str();
}

template <typename Range>
auto list_of(const Range& range) {
  return std::vector(range.begin(), range.end());
}

}  // namespace

Shrinker::Shrinker(std::string input, const Edition& edition, Test test, std::size_t trials, double seconds)
    : best_(std::move(input)),
      edition_(edition),
      script_(parse_script(best_, edition)),
      test_(std::move(test)),
      trials_(trials),
      seconds_(seconds) {}

bool Shrinker::offer(const Script& script) {
  std::string input = format_script(script, edition_);
  if (spent() || input == best_) return false;
  Script parsed = parse_script(input, edition_);
  if (parsed.steps.size() != script.steps.size()) return false;
  --trials_;
  if (!test_(input)) return false;
  best_ = std::move(input);
  script_ = std::move(parsed);
  return true;
}

bool Shrinker::offer_bodies(const std::function<std::string(const Step& step)>& rewrite) {
  Script script = script_;
  bool same = true;
  for (Step& step : script.steps) {
    std::string body = step.body.empty() ? "" : rewrite(step);
    same = same && body == step.body;
    step.body = std::move(body);
  }
  return same || offer(script);
}

bool Shrinker::offer_body(std::size_t step, std::string body) {
  Script script = script_;
  script.steps[step].body = std::move(body);
  return offer(script);
}

void Shrinker::take_out_runs(std::size_t count, std::size_t shortest,
                             const std::function<bool(std::size_t, std::size_t)>& without) {
  for (std::size_t length = count; length >= shortest && count > 0;
       length = length == 1 ? 0 : (length + 1) / 2) {
    for (std::size_t start = 0; start < count && !spent();) {
      const std::size_t taken = std::min(length, count - start);
      if (without(start, taken)) {
        count -= taken;
      } else {
        start += taken;
      }
    }
  }
}

void Shrinker::shrink_text(std::string text, const std::function<bool(const std::string&)>& offer_text) {
  // In rounds of a few dozen trials, which end when one gains nothing.
  for (std::size_t before = text.size() + 1; text.size() < before;) {
    before = text.size();
    take_out_runs(text.size(), text.size() / 24 + 1, [&](std::size_t start, std::size_t length) {
      const std::string shorter = std::string(text).erase(start, length);
      const bool taken = offer_text(shorter);
      if (taken) text = shorter;
      return taken;
    });
  }
}

void Shrinker::drop_steps() {
  for (std::size_t at = script_.steps.size(); at-- > 0;) {
    Script script = script_;
    script.steps.erase(script.steps.begin() + static_cast<std::ptrdiff_t>(at));
    if (!script.steps.empty() && offer(script)) continue;
    script = script_;
    script.steps[at].headers.clear();
    offer(script);
  }
}

void Shrinker::shrink_values(std::size_t step, std::size_t element) {
  const Markup markup(script_.steps[step].body);
  const pugi::xml_node node = markup.elements().at(element);
  const auto shorten = [&](const std::string& text, const auto& set) {
    if (text.size() <= kReadable) return;
    shrink_text(text, [&](const std::string& shorter) {
      return !shorter.empty() &&
             offer_body(step, changed(script_.steps[step].body, element,
                                      [&](pugi::xml_node at) { set(at, shorter.c_str()); }));
    });
  };
  shorten(node.name(), [](pugi::xml_node at, const char* text) { at.set_name(text); });
  shorten(node.first_child().value(),
          [](pugi::xml_node at, const char* text) { at.first_child().set_value(text); });
  for (const pugi::xml_attribute attribute : node.attributes()) {
    shorten(attribute.value(),
            [&](pugi::xml_node at, const char* text) { at.attribute(attribute.name()).set_value(text); });
  }
}

void Shrinker::shrink_tree(std::size_t step) {
  const auto try_change = [&](std::size_t element, const auto& change) {
    return offer_body(step, changed(script_.steps[step].body, element, change));
  };
  // From the root down, so that large parts go first.
  for (std::size_t element = 0; !spent(); ++element) {
    const Markup markup(script_.steps[step].body);
    const std::vector<pugi::xml_node> elements = markup.elements();
    if (element >= elements.size()) break;
    const std::vector<pugi::xml_node> children = list_of(elements[element].children());
    const bool one_value = children.size() == 1 && children[0].type() == pugi::node_pcdata;
    take_out_runs(one_value ? 0 : children.size(), 1, [&](std::size_t start, std::size_t length) {
      return try_change(element, [&](pugi::xml_node node) {
        const std::vector<pugi::xml_node> all = list_of(node.children());
        for (std::size_t at = start; at < std::min(start + length, all.size()); ++at)
          node.remove_child(all[at]);
      });
    });
    take_out_runs(list_of(elements[element].attributes()).size(), 1,
                  [&](std::size_t start, std::size_t length) {
                    return try_change(element, [&](pugi::xml_node node) {
                      const std::vector<pugi::xml_attribute> all = list_of(node.attributes());
                      for (std::size_t at = start; at < std::min(start + length, all.size()); ++at)
                        node.remove_attribute(all[at]);
                    });
                  });
  }
  for (std::size_t element = 0; !spent() && element < Markup(script_.steps[step].body).elements().size();
       ++element)
    shrink_values(step, element);
}

void Shrinker::shrink() {
  drop_steps();
  for (std::size_t step = script_.steps.size(); step-- > 0;) {
    if (script_.steps[step].target.size() > kReadable) {
      shrink_text(script_.steps[step].target, [&](const std::string& target) {
        Script script = script_;
        script.steps[step].target = target;
        return offer(script);
      });
    }
    const std::string body = script_.steps[step].body;
    const bool has_tree = Markup(body).complete() && Tree(body).complete();
    if (has_tree) shrink_tree(step);
    if (has_tree && script_.steps[step].body != body &&
        parse_without_schema(script_.steps[step].body).valid())
      continue;
    shrink_text(script_.steps[step].body,
                [&](const std::string& shorter) { return offer_body(step, shorter); });
  }
}

}  // namespace cmscheck::fuzz
