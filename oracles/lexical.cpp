#include "oracles/lexical.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/xcap/message.hpp"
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
    if (element.first_child == nullptr) {
      const std::string text = element.text();
      const TypeDecl* type = is_plain(text) ? nullptr : type_of(element);
      if (type != nullptr && type->value && is_disputed(text, *type->value)) report(element, text);
    }
    for (pugi::xml_attribute item = element.node.first_attribute(); !item.empty();
         item = item.next_attribute()) {
      const std::string_view spelling = item.name();
      // xsi:type and xsi:nil change what is valid, and a server that ignores unknown attributes will not
      // know.
      if (spelling.ends_with(":type") || spelling.ends_with(":nil")) report(element, spelling);
      const TypeDecl* type = declared_prefix(spelling) || is_plain(item.value()) ? nullptr : type_of(element);
      if (type == nullptr) continue;
      const AttributeDecl* declared =
          type->find_attribute(spelling == "xml:lang" ? kXmlNamespace : "", local_part(spelling));
      if (declared != nullptr && is_disputed(item.value(), declared->type)) report(element, item.value());
    }
  }

 private:
  const TypeDecl* type_of(const Element& element) {
    if (declarations_.empty()) declarations_ = schema_model(document_.schema).declarations(tree_);
    return declarations_[element.index] == nullptr ? nullptr : declarations_[element.index]->type;
  }

  void report(const Element& element, std::string_view value) {
    verdict_.add(
        {document_.clause + "/schema", std::string(kSchemaError), "", tree_.line(element),
         fmt::format("{} has {}, a valid form that some validators refuse", tag(element), quote(value)),
         Force::tolerated, "lexical", "schema/lexical", element.path(), std::string(value)});
  }

  const DocumentType& document_;
  const Tree& tree_;
  Verdict& verdict_;
  std::vector<const ElementDecl*> declarations_;
};

}  // namespace

void note_disputed_forms(const DocumentType& document, const Tree& tree, Verdict& verdict) {
  FormFinder finder(document, tree, verdict);
  for (const Element& element : tree.elements()) {
    if (verdict.doubts.size() < 1000) finder.look_at(element);
  }
}

}  // namespace cmscheck
