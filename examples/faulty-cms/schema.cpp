#include "schema.hpp"

#include "text.hpp"
#include "values.hpp"

namespace faulty {
namespace {

constexpr std::string_view kXml = "http://www.w3.org/XML/1998/namespace";
constexpr std::string_view kXs = "http://www.w3.org/2001/XMLSchema";

const std::map<std::string_view, Type> kBuiltIn = {
    {"xs:anyType", {.content = {{"##any", "", kAnyNumber}}, .any_attribute = true}},
    {"xs:string", {.value = [](std::string_view) { return true; }}},
    {"xs:anyURI", {.value = is_uri}},
    {"xs:boolean", {.value = is_boolean}},
    {"xs:duration", {.value = is_duration}},
    {"xs:unsignedInt", {.value = is_unsigned_int}},
    {"xs:unsignedShort", {.value = [](std::string_view text) { return is_integer_in(text, 0, 65535); }}},
    {"xs:nonNegativeInteger", {.value = [](std::string_view text) { return is_integer_in(text, 0); }}},
    {"xs:positiveInteger", {.value = [](std::string_view text) { return is_integer_in(text, 1); }}},
};

// An element that is still to be checked, and its declaration: null where a wildcard let it in.
struct Pending {
  const Element* element;
  const Particle* declaration;
};

Refusal invalid(const Element& element, const std::string& what) {
  return {"schema-validation-error", what + " in " + element.name.local};
}

const Type* find_type(const Schema& schema, std::string_view name) {
  const auto& types = name.starts_with("xs:") ? kBuiltIn : schema.types;
  const auto found = types.find(name);
  return found == types.end() ? nullptr : &found->second;
}

const Type* find_type(const Schema& schema, const Name& name) {
  if (name.space == kXs) return find_type(schema, "xs:" + name.local);
  return name.space == schema.space ? find_type(schema, name.local) : nullptr;
}

bool matches(const Schema& schema, const Particle& particle, const Name& name) {
  if (particle.name == "##any") return true;
  if (particle.name == "##other") return !name.space.empty() && name.space != schema.space;
  return name.local == particle.name && name.space == schema.space;
}

bool is_required(const Particle& particle) {
  return particle.occurs == kOnce || particle.occurs == kOneOrMore;
}
bool is_single(const Particle& particle) {
  return particle.occurs == kOnce || particle.occurs == kOptional;
}

bool allows(const Schema& schema, const Type& type, const Attribute& attribute) {
  const auto& [space, local] = attribute.name;
  const std::string_view value = trim(attribute.value);
  if (space == kXsi && (local == "schemaLocation" || local == "noNamespaceSchemaLocation")) return true;
  const bool language = space == kXml && local == "lang";
  if (language && schema.imports_xml_lang && !attribute.value.empty() && !is_language(value)) return false;
  for (const AttributeUse& use : type.attributes) {
    if (language ? use.name == "xml:lang" : space.empty() && use.name == local) {
      return use.check == nullptr || use.check(value);
    }
  }
  return type.any_attribute;
}

Fault check_attributes(const Schema& schema, const Type& type, const Element& element, bool declared) {
  for (const Attribute& attribute : element.attributes) {
    const bool nil = attribute.name.space == kXsi && attribute.name.local == "nil";  // nothing is nillable
    if (nil ? declared : !allows(schema, type, attribute)) return invalid(element, "bad attribute");
  }
  for (const AttributeUse& use : type.attributes) {
    if (use.required && element.attribute(use.name) == nullptr) return invalid(element, "missing attribute");
  }
  return {};
}

// The content models are deterministic, so the first particle that fits is the one.
Fault check_children(const Schema& schema, const Type& type, const Element& element,
                     std::vector<Pending>& pending) {
  auto at = type.content.begin();
  bool used = false;  // whether *at has matched a child
  for (const Element* child : element.children) {
    while (at == type.content.end() || !matches(schema, *at, child->name) || (used && is_single(*at))) {
      if (at == type.content.end() || (!used && is_required(*at))) {
        const bool repeated = child->name.space == schema.space && element.first(child->name.local) != child;
        if (repeated && schema.duplicate_phrase != nullptr) return constraint(schema.duplicate_phrase);
        return invalid(element, "unexpected element");
      }
      ++at;
      used = false;
    }
    pending.push_back({child, at->type.empty() ? nullptr : &*at});
    used = true;
    while (at->occurs == kChoice && at != type.content.begin() && (at - 1)->occurs == kChoice) --at;
  }
  if (std::any_of(used ? at + 1 : at, type.content.end(), is_required))
    return invalid(element, "missing element");
  return {};
}

Fault check_element(const Schema& schema, const Element& element, const Particle* declaration,
                    std::vector<Pending>& pending) {
  const Type* const any_type = find_type(schema, "xs:anyType");  // the only one with mixed content
  for (const Particle& global : schema.globals) {
    if (declaration == nullptr && matches(schema, global, element.name)) declaration = &global;
  }
  // XML Schema 1.0 leaves it to the validator whether to look inside an element that it knows nothing of.
  if (declaration == nullptr && !element.xsi_type) return {};
  const Type* type = declaration != nullptr ? find_type(schema, declaration->type) : any_type;
  if (element.xsi_type) {
    const Type* named = find_type(schema, *element.xsi_type);
    if (named == nullptr || (declaration != nullptr && named != type))
      return invalid(element, "bad xsi:type");
    type = named;
  }
  if (auto fault = check_attributes(schema, *type, element, declaration != nullptr)) return fault;
  const std::string_view text = trim(element.text);
  if (type->value != nullptr) {
    const bool defaulted = element.text.empty() && declaration != nullptr && declaration->has_default;
    if (!defaulted && !type->value(text)) return invalid(element, "bad value");
  } else if (type != any_type && !text.empty()) {
    return invalid(element, "text");
  }
  return check_children(schema, *type, element, pending);
}

}  // namespace

Type extensible(std::vector<Particle> content, std::vector<AttributeUse> attributes) {
  content.insert(content.end(), {kAnyExt, kForeign});
  return {.content = std::move(content), .attributes = std::move(attributes), .any_attribute = true};
}

Fault validate(const Schema& schema, const Element& root) {
  if (!schema.is_root(root)) return Refusal{"schema-validation-error", "wrong root element"};
  std::vector<Pending> pending = {{&root, nullptr}};
  while (!pending.empty()) {
    const Pending next = pending.back();
    pending.pop_back();
    if (auto fault = check_element(schema, *next.element, next.declaration, pending)) return fault;
  }
  return {};
}

}  // namespace faulty
