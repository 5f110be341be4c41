#include "oracles/lexical.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/xcap/message.hpp"
#include "oracles/problems.hpp"
#include "oracles/schema_model.hpp"

namespace cmscheck {
namespace {

// No validator has trouble with these, whatever the type. It saves looking the type up.
bool is_plain(std::string_view value) {
  if (value.empty()) return true;
  const auto usual = [](char c) {
    return is_alnum(c) || c == '.' || c == '-' || c == ':' || c == '@' || c == '_';
  };
  if (!is_alnum(value.front()) || !is_alnum(value.back()) || !std::ranges::all_of(value, usual)) return false;
  return !is_digit(value[0]) || value.size() <= 18;
}

bool is_disputed(std::string_view value, const ValueType& type) {
  if (type.is_text() || is_plain(value)) return false;
  if (trim(value).size() != value.size()) return true;
  if (type.builtin == "anyURI")
    return !is_letter(value[0]) || !is_word(value, "-._:@/+;=") || value.back() == ':';
  return type.is_integer();
}

class FormFinder {
 public:
  FormFinder(const DocumentType& document, const Tree& tree, Verdict& verdict)
      : document_(document), tree_(tree), verdict_(verdict) {}

  void look_at(const Element& element) {
    if (tree_.declares_instance_namespace()) look_at_instance_attributes(element);
    look_at_parent(element);
    if (element.first_child == nullptr && (element.only_text == nullptr || !is_plain(element.only_text))) {
      const std::string text = element.text();
      const TypeDecl* type = is_plain(text) ? nullptr : type_of(element);
      if (type != nullptr && type->value && is_disputed(text, *type->value))
        report(element, "the value " + quote(text));
    }
    for (pugi::xml_attribute item = element.node.first_attribute(); !item.empty();
         item = item.next_attribute()) {
      const std::string_view spelling = item.name();
      const TypeDecl* type = declared_prefix(spelling) || is_plain(item.value()) ? nullptr : type_of(element);
      if (type == nullptr) continue;
      const AttributeDecl* declared =
          type->find_attribute(spelling == "xml:lang" ? kXmlNamespace : "", local_part(spelling));
      if (declared != nullptr && is_disputed(item.value(), declared->type))
        report(element, "the attribute value " + quote(item.value()));
    }
  }

 private:
  // Xerces does not look inside an undeclared element; other validators check the declared ones that are
  // there.
  void look_at_parent(const Element& element) {
    const Element* parent = element.parent;
    if (parent == nullptr || parent->parent == nullptr) return;
    // A valid document has none before its first extension, so until then no type is looked up.
    past_an_extension_ = past_an_extension_ || parent->ns != document_.ns || parent->parent->name == "anyExt";
    if (past_an_extension_ && type_of(element) != nullptr && type_of(*parent) == nullptr)
      report(element, "an undeclared parent");
  }

  // xsi:type and xsi:nil change what is valid, which a server that ignores unknown attributes will not know.
  void look_at_instance_attributes(const Element& element) {
    for (const Attribute& attribute : element.attributes()) {
      const bool hint =
          attribute.name == "schemaLocation" && split(collapse(attribute.value), ' ').size() % 2 == 0;
      if (attribute.ns == kInstanceNamespace && !hint)
        report(element, "the attribute " + quote(attribute.spelling), Force::open);
    }
  }

  const TypeDecl* type_of(const Element& element) {
    if (declarations_.empty()) declarations_ = schema_model(document_.schema).declarations(tree_);
    return declarations_[element.index] == nullptr ? nullptr : declarations_[element.index]->type;
  }

  void report(const Element& element, const std::string& what, Force force = Force::tolerated) {
    verdict_.add({document_.clause + "/schema", std::string(kSchemaError), "", tree_.line(element),
                  fmt::format("{} has {}, on which validators disagree", tag(element), what), force,
                  "lexical", "schema/lexical", element.path()});
  }

  const DocumentType& document_;
  const Tree& tree_;
  Verdict& verdict_;
  std::vector<const ElementDecl*> declarations_;
  bool past_an_extension_ = false;
};

}  // namespace

void note_disputed_forms(const DocumentType& document, const Tree& tree, Verdict& verdict) {
  FormFinder finder(document, tree, verdict);
  for (const Element& element : tree.elements()) {
    if (verdict.doubts.size() < 1000) finder.look_at(element);
  }
}

}  // namespace cmscheck
