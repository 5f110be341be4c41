#include "oracles/lexical.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "common/xcap/message.hpp"
#include "oracles/names.hpp"
#include "oracles/problems.hpp"
#include "oracles/schema_model.hpp"

namespace cmscheck {
namespace {

// More than fit the 32 bits that a validator may keep each field of a time in.
bool has_long_field(std::string_view value) {
  std::size_t digits = 0;
  return std::ranges::any_of(value, [&](char c) { return (digits = is_digit(c) ? digits + 1 : 0) > 9; });
}

// XML Schema 1.0 section 3.2.6. Xerces also takes a unit without a number.
std::optional<Force> force_of_duration(std::string_view value) {
  for (std::size_t at = 1; at < value.size(); ++at) {
    const char c = value[at];
    const bool unit = c == 'Y' || c == 'M' || c == 'D' || c == 'H' || c == 'S';
    if (unit && !is_digit(value[at - 1]) && value[at - 1] != '.') return Force::binding;
  }
  return value.size() > 9 && has_long_field(value) ? std::optional(Force::tolerated) : std::nullopt;
}

constexpr auto kUsual = [] {
  std::array<bool, 256> usual{};
  for (char c = '!'; c <= '~'; ++c)
    usual[static_cast<unsigned char>(c)] =
        is_alnum(c) || c == '.' || c == '-' || c == ':' || c == '@' || c == '_';
  return usual;
}();

// No validator has trouble with these, whatever the type. It saves looking the type up.
bool is_plain(std::string_view value) {
  if (value.empty()) return true;
  const auto usual = [](char c) { return kUsual[static_cast<unsigned char>(c)]; };
  if (!is_alnum(value.front()) || !is_alnum(value.back()) || !std::ranges::all_of(value, usual)) return false;
  if (value[0] == 'P' && force_of_duration(value)) return false;
  return !is_digit(value[0]) || value.size() <= 18;
}

std::optional<Force> force_of_time(std::string_view value) {
  const std::string_view seconds = value.substr(std::min(value.find('T') + 7, value.size()));
  if (seconds.size() > 2 && seconds[2] == '.' && (seconds.size() == 3 || !is_digit(seconds[3])))
    return Force::binding;
  if (seconds.starts_with("60")) return Force::open;  // XML Schema 1.0 is in two minds about leap seconds
  return has_long_field(value) ? std::optional(Force::tolerated) : std::nullopt;
}

bool is_unusual_uri(std::string_view value) {
  return !is_letter(value[0]) || !is_word(value, "-._:@/+;=") || value.back() == ':' ||
         has_unusual_authority(value);
}

// What the form of a value that Xerces takes asks of a server; nothing if validators agree on it.
std::optional<Force> force_of(std::string_view value, const ValueType& type) {
  if (type.is_text() || is_plain(value)) return std::nullopt;
  const std::string_view core = trim(value);
  if (type.builtin == "ID" && !is_name_in_every_edition(core)) return Force::open;
  if (const auto force = type.builtin == "dateTime" ? force_of_time(core) : std::nullopt) return force;
  if (const auto force = type.builtin == "duration" ? force_of_duration(core) : std::nullopt) return force;
  const bool disputed =
      core.size() != value.size() || type.is_integer() || (type.builtin == "anyURI" && is_unusual_uri(value));
  return disputed ? std::optional(Force::tolerated) : std::nullopt;
}

// xs:language
bool is_language(std::string_view value) {
  const Strings parts = split(value, '-');
  return !value.empty() && made_of(parts[0], is_letter) &&
         std::ranges::all_of(
             parts, [](const std::string& part) { return part.size() <= 8 && made_of(part, is_alnum); });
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
      if (type != nullptr && type->value) look_at_value(element, "the value ", text, *type->value);
    }
    for (pugi::xml_attribute item = element.node.first_attribute(); !item.empty();
         item = item.next_attribute()) {
      const std::string_view spelling = item.name();
      if (spelling == "xml:lang") look_at_language(element, item.value());
      const TypeDecl* type = declared_prefix(spelling) || is_plain(item.value()) ? nullptr : type_of(element);
      if (type == nullptr) continue;
      const AttributeDecl* declared = type->find_attribute("", spelling);
      if (declared != nullptr) look_at_value(element, "the attribute value ", item.value(), declared->type);
    }
  }

 private:
  void look_at_value(const Element& element, const char* what, std::string_view value,
                     const ValueType& type) {
    const auto force = force_of(value, type);
    const bool name = type.builtin == "ID" && force == Force::open;
    if (force) report(element, what + quote(value), *force, name ? "xml-names" : "lexical");
  }

  // Where the schema knows xml:lang, some validators check it on every element, and Xerces takes a blank one.
  void look_at_language(const Element& element, std::string_view value) {
    if (value.empty() || (value.size() <= 8 && made_of(value, is_letter)) || is_language(value)) return;
    const auto declares_it = [](const TypeDecl& type) {
      return type.find_attribute(kXmlNamespace, "lang") != nullptr;
    };
    if (std::ranges::none_of(schema_model(document_.schema).types, declares_it)) return;
    const bool padded = is_language(trim(value));
    report(element, "the language " + quote(value), padded ? Force::tolerated : Force::open,
           padded ? "lexical" : "xml-attributes");
  }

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

  void report(const Element& element, const std::string& what, Force force = Force::tolerated,
              const char* reading = "lexical") {
    // An earlier doubt may be that a server does not look at this value at all.
    if (refuses(force) && !verdict_.doubts.empty()) force = Force::open;
    verdict_.schema_valid = verdict_.schema_valid && !refuses(force);
    const char* remark = refuses(force) ? "which XML Schema does not allow" : "on which validators disagree";
    verdict_.add({document_.clause + "/schema", std::string(kSchemaError), "", tree_.line(element),
                  fmt::format("{} has {}, {}", tag(element), what, remark), force, reading, "schema/lexical",
                  element.path()});
  }

  const DocumentType& document_;
  const Tree& tree_;
  Verdict& verdict_;
  std::vector<const ElementDecl*> declarations_;
  bool past_an_extension_ = false;
};

}  // namespace

bool has_unusual_authority(std::string_view uri) {
  const std::size_t colon = uri.find(':');
  if (colon == std::string_view::npos || uri.substr(colon, 3) != "://") return false;
  std::string_view host = uri.substr(colon + 3);
  host = host.substr(0, host.find_first_of("/?#"));
  host.remove_prefix(host.find('@') + 1);
  host.remove_prefix(host.find(']') + 1);
  const std::size_t port = host.find(':') + 1;
  return contains(host, "@") ||
         (port > 0 && (!made_of(host.substr(port), is_digit) || host.size() - port > 9));
}

void note_disputed_forms(const DocumentType& document, const Tree& tree, Verdict& verdict) {
  FormFinder finder(document, tree, verdict);
  for (const Element& element : tree.elements()) {
    if (verdict.doubts.size() < 1000) finder.look_at(element);
  }
}

}  // namespace cmscheck
