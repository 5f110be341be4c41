#include "common/xcap/selector.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>

#include "common/support/text.hpp"

namespace cmscheck {
namespace {

bool is_name_character(char c) {
  return is_alnum(c) || !is_ascii(c) || c == '_' || c == '-' || c == '.';
}

bool is_ncname(std::string_view name) {
  return made_of(name, is_name_character) && !is_digit(name[0]) && name[0] != '-' && name[0] != '.';
}

// What stands between `&` and `;`.
bool is_reference(std::string_view name) {
  if (!name.starts_with('#')) return has({"amp", "lt", "gt", "quot", "apos"}, name);
  const bool hex = name.starts_with("#x");
  name.remove_prefix(hex ? 2 : 1);
  unsigned code = 0;
  const auto result = std::from_chars(name.data(), name.data() + name.size(), code, hex ? 16 : 10);
  if (result.ec != std::errc{} || result.ptr != name.data() + name.size()) return false;
  return code == 9 || code == 10 || code == 13 || (code >= 0x20 && code < 0xD800) ||
         (code >= 0xE000 && code < 0xFFFE) || (code >= 0x10000 && code < 0x110000);
}

// The xmlns() parts of an XPointer; other schemes are passed over.
Bindings parse_bindings(std::string_view query) {
  Bindings bindings;
  std::string scheme;
  std::string data;
  int depth = 0;
  for (std::size_t at = 0; at < query.size(); ++at) {
    const char c = query[at];
    if (depth == 0) {
      if (c == '(') ++depth;
      if (c != '(') scheme += c;
    } else if (c == '^' && at + 1 < query.size()) {
      data += query[++at];
    } else if ((depth += static_cast<int>(c == '(') - static_cast<int>(c == ')')) > 0) {
      data += c;
    } else {
      const std::size_t equals = data.find('=');
      if (trim(scheme) == "xmlns" && equals != std::string::npos) {
        bindings[std::string(trim(data.substr(0, equals)))] = trim(data.substr(equals + 1));
      }
      scheme.clear();
      data.clear();
    }
  }
  bindings["xml"] = kXmlNamespace;
  return bindings;
}

class SelectorParser {
 public:
  SelectorParser(std::string_view node, std::string_view query, std::string_view default_namespace)
      : rest_(node), bindings_(parse_bindings(query)), default_namespace_(default_namespace) {}

  std::variant<Selector, SelectorFault> parse() {
    Selector selector;
    do {
      if (!selector.steps.empty() && take("namespace::*")) {
        selector.namespaces = true;
      } else if (!selector.steps.empty() && take("@")) {
        selector.attribute = name("");
      } else {
        selector.steps.push_back(step());
      }
    } while (!selector.namespaces && !selector.attribute && take("/"));
    if (!grammatical_ || !rest_.empty()) return SelectorFault::extension;
    if (!bound_) return SelectorFault::unbound_prefix;
    return selector;
  }

 private:
  bool take(std::string_view token) {
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  std::string_view take_to(std::size_t end) {
    const std::string_view taken = rest_.substr(0, end);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void require(bool condition) { grammatical_ = grammatical_ && condition; }

  ExpandedName name(std::string_view unprefixed) {
    const std::string_view spelling = take_to(rest_.find_first_of("/[]="));
    const std::string local(local_part(spelling));
    require(is_ncname(local));
    if (local.size() == spelling.size()) return {std::string(unprefixed), local};
    require(is_ncname(prefix_of(spelling)));
    const auto binding = bindings_.find(prefix_of(spelling));
    if (binding != bindings_.end()) return {binding->second, local};
    bound_ = false;
    return {};
  }

  SelectorStep step() {
    SelectorStep parsed;
    if (!take("*")) parsed.element = name(default_namespace_);
    if (!rest_.starts_with("[@") && take("[")) {
      const std::string_view digits = take_to(rest_.find(']'));
      require(made_of(digits, is_digit) && take("]"));
      std::size_t position = std::numeric_limits<std::size_t>::max();  // stays so on overflow
      std::from_chars(digits.data(), digits.data() + digits.size(), position);
      parsed.position = position;
    }
    if (take("[@")) {
      parsed.attribute = name("");
      require(take("="));
      const auto value = parse_attribute_value(take_to(rest_.empty() ? 0 : rest_.find(rest_[0], 1) + 1));
      require(value && take("]"));
      parsed.value = value.value_or("");
    }
    return parsed;
  }

  std::string_view rest_;
  Bindings bindings_;
  std::string_view default_namespace_;
  bool grammatical_ = true;
  bool bound_ = true;
};

}  // namespace

std::variant<Selector, SelectorFault> parse_selector(std::string_view node, std::string_view query,
                                                     std::string_view default_namespace) {
  return SelectorParser(node, query, default_namespace).parse();
}

std::vector<const Element*> candidates(const Tree& tree, const Element* parent, const SelectorStep& step) {
  std::vector<const Element*> found;
  std::size_t position = 0;
  for (const Element& child : Element::Siblings{parent == nullptr ? tree.root() : parent->first_child}) {
    if (!step.names(child)) continue;
    if (step.position && ++position != *step.position) continue;
    if (step.attribute) {
      const auto attribute = child.attribute(step.attribute->ns, step.attribute->name);
      if (!attribute || attribute->value != step.value) continue;
    }
    found.push_back(&child);
  }
  return found;
}

const Element* select(const Tree& tree, std::span<const SelectorStep> steps) {
  const Element* context = nullptr;
  for (const SelectorStep& step : steps) {
    const std::vector<const Element*> found = candidates(tree, context, step);
    if (found.size() != 1) return nullptr;
    context = found[0];
  }
  return context;
}

std::optional<std::string> parse_attribute_value(std::string_view literal) {
  if (literal.size() < 2 || (literal[0] != '"' && literal[0] != '\'')) return std::nullopt;
  const auto forbidden = [](char c) {
    return c == '<' || (is_ascii(c) && c < ' ' && !contains(kSpace, {&c, 1}));
  };
  if (literal.find(literal[0], 1) != literal.size() - 1 || std::ranges::any_of(literal, forbidden)) {
    return std::nullopt;
  }
  for (std::size_t at = 0; (at = literal.find('&', at)) != std::string_view::npos; ++at) {
    const std::size_t end = literal.find(';', at);
    if (end == std::string_view::npos || !is_reference(literal.substr(at + 1, end - at - 1)))
      return std::nullopt;
  }
  pugi::xml_document document;
  if (!document.load_string(fmt::format("<e a={}/>", literal).c_str())) return std::nullopt;
  return document.first_child().first_attribute().value();
}

}  // namespace cmscheck
