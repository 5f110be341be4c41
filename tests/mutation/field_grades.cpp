// How the suite grades the field faults.
#include "tests/mutation/field.hpp"

namespace cmscheck {
namespace {

// The `round-trip` reading lets a server write out the defaults of the schema, since no value changes by it.
const Strings kLawful = {"stores-the-defaults-that-validation-filled-in"};

// They lose only what that reading grades as a warning: white space in a token, a comment, a declaration.
const Strings kWarning = {"writes-white-space-references-raw", "saves-only-the-root-after-a-node-write",
                          "drops-unused-declarations-from-an-element"};

// The clause's own cases catch these, and the protocol's catch the rest.
const Strings kOfValues = {"reads-only-the-first-text-node", "does-not-read-cdata-as-text",
                           "reads-a-leading-zero-as-octal", "wraps-numbers-at-32-bits",
                           "takes-a-byte-order-mark-for-text"};

}  // namespace

void add_field_variants(const Edition& edition, bool lawful, std::vector<Variant>& all) {
  for (FieldFault& fault : field_faults(edition)) {
    Variant& variant = fault.variant;
    if (has(kLawful, variant.name) != lawful) continue;
    variant.only_warns = has(kWarning, variant.name);
    variant.requirement = has(kOfValues, variant.name) ? "7.5.2.6/" : "rfc4825";
    all.push_back(std::move(variant));
  }
}

}  // namespace cmscheck
