#include "oracles/xerces/model.hpp"

#include <algorithm>
#include <map>
#include <xercesc/framework/psvi/XSAttributeDeclaration.hpp>
#include <xercesc/framework/psvi/XSAttributeUse.hpp>
#include <xercesc/framework/psvi/XSComplexTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSElementDeclaration.hpp>
#include <xercesc/framework/psvi/XSModelGroup.hpp>
#include <xercesc/framework/psvi/XSNamedMap.hpp>
#include <xercesc/framework/psvi/XSParticle.hpp>
#include <xercesc/framework/psvi/XSSimpleTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "oracles/xerces/reader.hpp"

namespace cmscheck {
namespace {

using namespace xercesc;  // NOLINT(google-build-using-namespace): nearly every name below is theirs

template <typename Item>
std::vector<Item*> items_of(BaseRefVectorOf<Item>* list) {
  std::vector<Item*> items;
  for (XMLSize_t at = 0; list != nullptr && at < list->size(); ++at) items.push_back(list->elementAt(at));
  return items;
}

ValueType value_type(XSSimpleTypeDefinition* type) {
  // The one union, xml:lang's, only adds the empty value to its first member.
  if (type->getVariety() == XSSimpleTypeDefinition::VARIETY_UNION) {
    return value_type(type->getMemberTypes()->elementAt(0));
  }
  ValueType value;
  value.least = narrow(type->getLexicalFacetValue(XSSimpleTypeDefinition::FACET_MININCLUSIVE));
  value.most = narrow(type->getLexicalFacetValue(XSSimpleTypeDefinition::FACET_MAXINCLUSIVE));
  value.total_digits = narrow(type->getLexicalFacetValue(XSSimpleTypeDefinition::FACET_TOTALDIGITS));
  for (const XMLCh* choice : items_of(type->getLexicalEnumeration())) value.choices.push_back(narrow(choice));
  XSTypeDefinition* base = type;
  while (narrow(base->getNamespace()) != "http://www.w3.org/2001/XMLSchema") base = base->getBaseType();
  value.builtin = narrow(base->getName());
  return value;
}

class ModelCopier {
 public:
  explicit ModelCopier(SchemaModel& model) : model_(model) {}

  const ElementDecl* element(XSElementDeclaration* from) {
    if (!elements_.contains(from)) {
      ElementDecl& to =
          model_.elements.emplace_back(ElementDecl{narrow(from->getNamespace()), narrow(from->getName())});
      elements_[from] = &to;
      to.type = type(from->getTypeDefinition());
    }
    return elements_[from];
  }

 private:
  const TypeDecl* type(XSTypeDefinition* from) {
    if (types_.contains(from)) return types_[from];
    TypeDecl& to = model_.types.emplace_back();
    types_[from] = &to;
    if (from->getTypeCategory() == XSTypeDefinition::SIMPLE_TYPE) {
      to.value = value_type(static_cast<XSSimpleTypeDefinition*>(from));
      return &to;
    }
    auto* complex = static_cast<XSComplexTypeDefinition*>(from);
    if (complex->getSimpleType() != nullptr) to.value = value_type(complex->getSimpleType());
    if (complex->getParticle() != nullptr) add_slots(complex->getParticle(), to.slots);
    for (XSAttributeUse* use : items_of(complex->getAttributeUses())) {
      XSAttributeDeclaration* attribute = use->getAttrDeclaration();
      // A reference to xml:lang reports the namespace of the schema that makes it.
      const std::string name = narrow(attribute->getName());
      to.attributes.push_back({name == "lang" ? "http://www.w3.org/XML/1998/namespace" : "", name,
                               value_type(attribute->getTypeDefinition()), use->getRequired()});
    }
    std::ranges::sort(to.attributes, {}, &AttributeDecl::name);
    to.any_attribute = complex->getAttributeWildcard() != nullptr;
    return &to;
  }

  void add_slots(XSParticle* particle, std::vector<Slot>& slots) {
    XSModelGroup* group = particle->getModelGroupTerm();
    if (group != nullptr && group->getCompositor() == XSModelGroup::COMPOSITOR_SEQUENCE) {
      for (XSParticle* member : items_of(group->getParticles())) add_slots(member, slots);
    } else {
      fill(particle, slots.emplace_back());
    }
  }

  // Pours a particle, and all the choices inside it, into one slot.
  void fill(XSParticle* particle, Slot& slot) {
    slot.least = particle->getMinOccurs() == 0 ? 0 : slot.least * particle->getMinOccurs();
    slot.most =
        particle->getMaxOccursUnbounded() ? Slot::kUnbounded : std::max(slot.most, particle->getMaxOccurs());
    if (XSElementDeclaration* declaration = particle->getElementTerm()) {
      slot.elements.push_back(element(declaration));
    } else if (XSWildcard* wildcard = particle->getWildcardTerm()) {
      const bool any = wildcard->getConstraintType() == XSWildcard::NSCONSTRAINT_ANY;
      slot.wildcard = any ? Slot::Wildcard::any : Slot::Wildcard::other;
      if (!any) slot.excluded = narrow(wildcard->getNsConstraintList()->elementAt(0));
    } else if (XSModelGroup* group = particle->getModelGroupTerm()) {
      for (XSParticle* member : items_of(group->getParticles())) fill(member, slot);
    }
  }

  SchemaModel& model_;
  std::map<XSElementDeclaration*, const ElementDecl*> elements_;
  std::map<XSTypeDefinition*, const TypeDecl*> types_;
};

}  // namespace

void copy_model(XSModel& from, SchemaModel& to) {
  ModelCopier copier(to);
  XSNamedMap<XSObject>* globals = from.getComponents(XSConstants::ELEMENT_DECLARATION);
  for (XMLSize_t at = 0; at < globals->getLength(); ++at) {
    to.globals.push_back(copier.element(static_cast<XSElementDeclaration*>(globals->item(at))));
  }
}

}  // namespace cmscheck
