#include "harness/tables/edits.hpp"

#include <fmt/core.h>

#include <cstdlib>

#include "common/support/error.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"

namespace cmscheck {
namespace {

// Where a path leads.
struct Place {
  pugi::xml_node element;
  std::string attribute;
  Strings steps;  // from the root, as written
};

pugi::xml_node follow(pugi::xml_node parent, const std::string& step, const std::string& path) {
  const std::string name = step.substr(0, step.find('['));
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node child : parent.children(name.c_str())) found.push_back(child);
  const std::size_t position = name == step ? 1 : std::strtoul(step.c_str() + name.size() + 1, nullptr, 10);
  if (name == step && found.size() > 1) {
    throw Error(fmt::format("{} is ambiguous: <{}> has {} <{}>; add [n]", quote(path), parent.name(),
                            found.size(), name));
  }
  if (position >= 1 && position <= found.size()) return found[position - 1];
  Strings names;
  for (const pugi::xml_node child : parent.children()) names.emplace_back(child.name());
  const auto near = found.empty() ? nearest(name, names) : std::nullopt;
  throw Error(fmt::format("{} matches nothing: <{}> has no {}{}", quote(path), parent.name(), printable(step),
                          near && !near->empty() ? "; did you mean " + quote(*near) + "?" : ""));
}

Place locate(const Markup& markup, const std::string& path, const std::string& top) {
  if (!markup.complete())
    throw Error(
        fmt::format("{} cannot be followed: an earlier edit left the document ill-formed", quote(path)));
  Place place{markup.root(), "", {markup.root().name()}};
  for (const std::string& step : split(path.starts_with('/') ? path : top + '/' + path, '/')) {
    if (step.empty() || step == ".") continue;
    if (!place.attribute.empty())
      throw Error(fmt::format("in {} the attribute has to be the last step", quote(path)));
    place.steps.push_back(step);
    if (step.starts_with('@')) {
      place.attribute = step.substr(1);
    } else {
      place.element = follow(place.element, step, path);
    }
  }
  return place;
}

// As markup, for an element or for an attribute.
std::string content(const Edit& edit, bool attribute) {
  if (edit.xml) return *edit.xml;
  if (!edit.value) throw Error(fmt::format("`{}` needs a `value` or `xml`", edit.verb));
  return attribute ? escape_attribute(*edit.value) : escape_text(*edit.value);
}

const std::string& required(const std::optional<std::string>& part, const Edit& edit, const char* name) {
  if (!part) throw Error(fmt::format("`{}` needs `{}`", edit.verb, name));
  return *part;
}

void edit_attribute(const Place& place, const Edit& edit) {
  pugi::xml_node element = place.element;
  pugi::xml_attribute attribute = element.attribute(place.attribute.c_str());
  if (edit.verb == "set") {
    (attribute.empty() ? element.append_attribute(place.attribute.c_str()) : attribute) =
        content(edit, true).c_str();
  } else if (attribute.empty()) {
    throw Error(fmt::format("the edit matches nothing: <{}> has no attribute {}", element.name(),
                            printable(place.attribute)));
  } else if (edit.verb == "remove") {
    element.remove_attribute(attribute);
  } else if (edit.verb == "rename") {
    attribute.set_name(required(edit.value, edit, "value").c_str());
  } else if (edit.verb == "repeat") {
    pugi::xml_attribute copy = element.insert_copy_after(attribute, attribute);
    if (edit.value || edit.xml) copy = content(edit, true).c_str();
  } else {
    throw Error(fmt::format("`{}` takes an element, not an attribute", edit.verb));
  }
}

void set_content(pugi::xml_node element, const Edit& edit) {
  element.remove_children();
  insert_raw(element, {}, content(edit, false));
}

void swap_with_next(pugi::xml_node element) {
  pugi::xml_node next = element.next_sibling();
  while (!next.empty() && next.type() != pugi::node_element) next = next.next_sibling();
  if (next.empty()) throw Error(fmt::format("no element follows <{}> to swap it with", element.name()));
  pugi::xml_node parent = element.parent();
  const pugi::xml_node gap = parent.insert_child_before(pugi::node_pcdata, next);
  parent.insert_move_before(next, element);
  parent.insert_move_before(element, gap);
}

// Returns the element that a node request would carry.
pugi::xml_node edit_element(pugi::xml_node element, const Edit& edit) {
  const std::string& verb = edit.verb;
  pugi::xml_node parent = element.parent();
  if (verb == "set") {
    set_content(element, edit);
  } else if (verb == "repeat") {
    element = parent.insert_copy_after(element, element);
    if (edit.value || edit.xml) set_content(element, edit);
  } else if (verb == "swap") {
    swap_with_next(element);
  } else if (verb == "rename") {
    element.set_name(required(edit.value, edit, "value").c_str());
  } else if (verb == "append" || verb == "prepend") {
    insert_raw(element, verb == "append" ? pugi::xml_node() : element.first_child(),
               required(edit.xml, edit, "xml"));
  } else if (verb != "remove" && verb != "resend") {
    insert_raw(parent, verb == "after" ? element.next_sibling() : element, required(edit.xml, edit, "xml"));
  }
  if (verb == "remove" || verb == "replace") parent.remove_child(element);
  return element;
}

void edit_place(const Place& place, const Edit& edit) {
  if (place.attribute.empty()) {
    edit_element(place.element, edit);
  } else {
    edit_attribute(place, edit);
  }
}

// Edits a copy of just the element, which spares parsing and writing the rest. Nothing if the edit reaches
// further, or if the element is not spelled as it would be written.
std::optional<std::string> splice(std::string_view document, Place place, const Edit& edit) {
  if (edit.verb == "swap" || place.element.parent().type() != pugi::node_element) return std::nullopt;
  const std::string old = markup_of(place.element);
  const auto at = static_cast<std::size_t>(place.element.offset_debug() - 1);
  if (document.substr(at, old.size()) != old) return std::nullopt;
  const Markup part(old);
  place.element = part.root();
  edit_place(place, edit);
  const std::string fresh = part.str();
  std::string edited;
  edited.reserve(document.size() - old.size() + fresh.size());
  edited.append(document.substr(0, at)).append(fresh).append(document.substr(at + old.size()));
  return edited;
}

std::string rewrite(std::string_view document, const Edit& edit) {
  if (edit.arguments.size() != 2) throw Error("`rewrite` takes [OLD, NEW]");
  const std::size_t at = document.find(edit.arguments[0]);
  if (at == std::string_view::npos)
    throw Error(fmt::format("`rewrite` matches nothing: the document has no {}", quote(edit.arguments[0])));
  return std::string(document).replace(at, edit.arguments[0].size(), edit.arguments[1]);
}

// The declaration of a prefix that is in force at an element.
pugi::xml_attribute declaration_of(std::string_view prefix, pugi::xml_node element) {
  const std::string name = fmt::format("xmlns:{}", prefix);
  while (!element.empty() && element.attribute(name.c_str()).empty()) element = element.parent();
  return element.attribute(name.c_str());
}

// The xmlns() bindings for the prefixes in the steps.
std::string bindings_for(const Place& place) {
  Strings bindings;
  for (const std::string& step : place.steps) {
    const std::string_view prefix = prefix_of(std::string_view(step).substr(step.starts_with('@') ? 1 : 0));
    if (prefix.empty()) continue;
    add_once(bindings,
             fmt::format("xmlns({}={})", prefix,
                         prefix == "xml" ? kXmlNamespace : declaration_of(prefix, place.element).value()));
  }
  return join(bindings, "");
}

}  // namespace

const Strings& edit_verbs() {
  static const Strings verbs = {"set",     "remove", "append", "prepend", "before",  "after",
                                "replace", "repeat", "swap",   "rename",  "rewrite", "resend"};
  return verbs;
}

std::string apply_edit(std::string_view document, const Edit& edit, const std::string& top,
                       const Markup* parsed) {
  if (edit.verb == "rewrite") return rewrite(document, edit);
  if (edit.arguments.empty() || (edit.arguments.size() > 1 && edit.verb != "remove"))
    throw Error(fmt::format("`{}` takes one path", edit.verb));
  if (parsed != nullptr && edit.arguments.size() == 1) {
    if (auto edited = splice(document, locate(*parsed, edit.arguments[0], top), edit))
      return std::move(*edited);
  }
  const Markup markup(document);
  for (const std::string& path : edit.arguments) edit_place(locate(markup, path, top), edit);
  return markup.str();
}

NodeRequest as_node_request(std::string_view document, const Edit& edit, const std::string& top) {
  if (!has({"set", "replace", "remove", "repeat", "resend"}, edit.verb) || edit.arguments.size() != 1) {
    throw Error("`via: node` takes one `set`, `replace`, `remove`, `repeat` or `resend`");
  }
  const Markup markup(document);
  Place place = locate(markup, edit.arguments[0], top);
  NodeRequest request{edit.verb == "remove" ? "DELETE" : "PUT", "", bindings_for(place), ""};
  if (edit.verb == "repeat") {
    const char* name = place.element.name();
    if (!place.attribute.empty() || !place.element.next_sibling(name).empty()) {
      throw Error(
          "`repeat` with `via: node` takes the last element of its name; elsewhere the PUT would replace "
          "one");
    }
    int position = 1;
    for (pugi::xml_node node = place.element; !node.empty(); node = node.previous_sibling(name)) ++position;
    place.steps.back() = fmt::format("{}[{}]", name, position);
  }
  request.selector = join(place.steps, "/");
  if (edit.verb == "replace") {
    request.body = required(edit.xml, edit, "xml");
  } else if (edit.verb != "remove") {
    request.body = place.attribute.empty() ? markup_of(edit_element(place.element, edit))
                                           : '"' + content(edit, true) + '"';
  }
  return request;
}

std::string describe(const Edit& edit) {
  const std::string& verb = edit.verb;
  if (verb == "rewrite")
    return fmt::format("rewrite {} as {}", quote(edit.arguments.at(0)), quote(edit.arguments.at(1)));
  Strings paths = edit.arguments;
  for (std::string& path : paths)
    path = path == "/" ? "the root" : path == "." ? "the top element" : printable(path);
  const std::string path = join(paths, " and ");
  const std::string content = edit.xml && !trim(*edit.xml).empty() ? printable(collapse(*edit.xml), 160)
                                                                   : quote(edit.value.value_or(""));
  if (verb == "remove" || verb == "resend") return verb + ' ' + path;
  if (verb == "swap") return fmt::format("swap {} with the next element", path);
  if (verb == "repeat")
    return fmt::format("repeat {}{}", path, edit.value || edit.xml ? " with " + content : "");
  if (verb == "replace") return fmt::format("replace {} with {}", path, content);
  if (verb == "set" || verb == "rename") return fmt::format("{} {} to {}", verb, path, content);
  return fmt::format("add {} {} {}", content,
                     verb == "append"    ? "at the end of"
                     : verb == "prepend" ? "at the start of"
                                         : verb,
                     path);
}

}  // namespace cmscheck
