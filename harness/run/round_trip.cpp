#include "harness/run/round_trip.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <map>

#include "common/xcap/tree.hpp"
#include "oracles/schema.hpp"
#include "oracles/schema_model.hpp"

namespace cmscheck {
namespace {

// The known content of an element.
struct Content {
  std::string value;
  std::string misplaced{};                              // the first child that is out of the schema's order
  std::map<std::string, std::vector<Content>> parts{};  // children by name, and attributes by `@name`
};

std::string canonical_integer(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  while (text.size() > 1 && text[0] == '0') text.remove_prefix(1);
  return fmt::format("{}{}", negative && text != "0" ? "-" : "", text);
}

// As seconds, where it has no years or months.
std::string canonical_duration(const std::string& text) {
  if (!text.starts_with('P')) return text;
  double seconds = 0;
  bool time = false;
  for (const char* at = text.c_str() + 1; *at != '\0'; ++at) {
    if (*at == 'T') {
      time = true;
      continue;
    }
    char* unit = nullptr;
    const double number = std::strtod(at, &unit);
    const double scale = *unit == 'D'           ? 86400
                         : *unit == 'H'         ? 3600
                         : *unit == 'M' && time ? 60
                         : *unit == 'S'         ? 1
                                                : 0;
    if (unit == at || scale == 0) return text;
    seconds += number * scale;
    at = unit;
  }
  return fmt::format("PT{}S", seconds);
}

std::string canonical(std::string_view raw, const ValueType& type) {
  std::string text = collapse(raw);
  if (type.is_integer()) return canonical_integer(text);
  if (type.builtin == "boolean") return text == "1" ? "true" : text == "0" ? "false" : text;
  if (type.builtin == "duration") return canonical_duration(text);
  if (type.builtin == "hexBinary" || type.builtin == "language") return lower(text);
  return text;
}

class ContentReader {
 public:
  ContentReader(const Tree& tree, const Start& start)
      : declarations_(schema_model(start.type->schema).declarations(tree)), traits_(start.traits) {}

  Content read(const Element& element) const {
    Content content;
    const TypeDecl& type = *declarations_[element.index]->type;
    content.value = type.value ? canonical(element.text(), *type.value) : collapse(element.text());
    for (const Attribute& attribute : element.attributes()) {
      const AttributeDecl* declared = type.find_attribute(attribute.ns, attribute.name);
      if (declared != nullptr)
        content.parts['@' + declared->name].push_back({canonical(attribute.value, declared->type)});
    }
    auto slot = type.slots.begin();
    for (const Element& child : element.children()) {
      if (declarations_[child.index] == nullptr) continue;
      if (content.misplaced.empty() && type.find(child) != nullptr) {
        slot = std::find_if(slot, type.slots.end(),
                            [&](const Slot& next) { return next.find(child) != nullptr; });
        if (slot == type.slots.end()) content.misplaced = child.name;
      }
      Content inner = read(child);
      if (says_something(child, inner)) content.parts[std::string(child.name)].push_back(std::move(inner));
    }
    return content;
  }

 private:
  // A default says nothing, and nor does a container that holds only defaults and unknown content.
  bool says_something(const Element& element, const Content& content) const {
    if (!content.parts.empty()) return true;
    const auto usual = traits_.defaults.find(element.name);
    if (usual != traits_.defaults.end()) return !content.value.empty() && content.value != usual->second;
    return !content.value.empty() || declarations_[element.index]->type->slots.empty();
  }

  std::vector<const ElementDecl*> declarations_;
  const DocumentTraits& traits_;
};

std::string compare(const Content& stored, const Content& returned, const std::string& path,
                    const Strings& omissible) {
  if (stored.value != returned.value)
    return fmt::format("{} is {}, not {}", path.empty() ? "the root's text" : path, quote(returned.value),
                       quote(stored.value));
  if (stored.misplaced.empty() && !returned.misplaced.empty()) {
    return fmt::format("{}{}{} is out of the schema's order", path, path.empty() ? "" : "/",
                       returned.misplaced);
  }
  for (const auto& [name, ours] : stored.parts) {
    const std::string inner = path.empty() ? name : fmt::format("{}/{}", path, name);
    const auto theirs = returned.parts.find(name);
    if (theirs == returned.parts.end()) {
      // Also a container that held nothing but what may be left out.
      const bool excused =
          std::ranges::any_of(omissible, [&](const std::string& end) { return inner.ends_with(end); }) ||
          (ours.size() == 1 && !ours[0].parts.empty() && compare(ours[0], {}, inner, omissible).empty());
      if (excused) continue;
      return inner + " is missing";
    }
    if (theirs->second.size() != ours.size())
      return fmt::format("{} is there {}, not {}", inner, counted(theirs->second.size(), "time"),
                         ours.size());
    for (std::size_t at = 0; at < ours.size(); ++at) {
      std::string found = compare(ours[at], theirs->second[at],
                                  ours.size() == 1 ? inner : fmt::format("{}[{}]", inner, at + 1), omissible);
      if (!found.empty()) return found;
    }
  }
  for (const auto& [name, theirs] : returned.parts) {
    if (!stored.parts.contains(name))
      return fmt::format("{}{}{} has been added", path, path.empty() ? "" : "/", name);
  }
  return {};
}

}  // namespace

std::string difference(std::string_view stored, std::string_view returned, const Start& start) {
  if (stored == returned) return {};
  const Tree theirs(returned);
  if (!theirs.excess().empty()) return theirs.excess();
  const Parse parse = parse_without_schema(returned);
  if (parse.outcome == Parse::Outcome::ill_formed || !theirs.complete())
    return "it is not well-formed: " + printable(parse.error, 200);
  const DocumentType& type = *start.type;
  if (!theirs.root()->is(type.ns, type.root))
    return fmt::format("its root is not <{}> in {}", type.root, type.ns);
  const Tree ours(stored);
  if (!ours.complete() || !ours.root()->is(type.ns, type.root)) return "it is another document";
  return compare(ContentReader(ours, start).read(*ours.root()),
                 ContentReader(theirs, start).read(*theirs.root()), "", start.traits.omissible);
}

}  // namespace cmscheck
