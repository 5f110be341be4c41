// The MCData service configuration: schema (10.4.2.3) and rules (10.4.2.6).
#include "bugs.hpp"
#include "schema.hpp"
#include "usages.hpp"

namespace faulty {
namespace {

constexpr const char* kDuplicate = "duplicate attribute or element received";
constexpr const char* kMissing = "mandatory element is missing";

constexpr std::string_view kEmergency = "emergency-resource-priority";
constexpr std::string_view kPeril = "imminent-peril-resource-priority";
constexpr std::string_view kNormal = "normal-resource-priority";

const Schema kSchema = {
    .space = "urn:3gpp:ns:mcdataServiceConfig:1.0",
    .globals = {{"service-configuration-info", "service-configuration-info-Type"},
                {kEmergency, "resource-priorityType"},
                {kPeril, "resource-priorityType"},
                {kNormal, "resource-priorityType"}},
    .types = {{"service-configuration-info-Type",
               extensible(
                   {{"service-configuration-params", "service-configuration-params-Type", kOptional}})},
              {"service-configuration-params-Type",
               extensible({{"common", "commonType", kAnyNumber},
                           {"on-network", "on-networkType", kAnyNumber},
                           {"off-network", "off-networkType", kAnyNumber}},
                          {{"domain", is_uri, true}})},
              {"commonType", extensible({{"tx-and-rx-control", "common-tx-and-rx-controlType", kOptional}})},
              {"common-tx-and-rx-controlType",
               extensible({{"time-temp-data-waiting", "xs:duration", kOptional},
                           {"time-periodic-announcement", "xs:duration", kOptional}})},
              {"on-networkType",
               extensible({{"tx-and-rx-control", "on-network-tx-and-rx-controlType", kOptional},
                           {"signalling-protection", "signalling-protectionType", kOptional},
                           {"protection-between-mcdata-servers", "server-protectionType", kOptional},
                           {"file-availability", "on-network-file-availabilityType"}})},
              {"on-network-tx-and-rx-controlType",
               extensible({{"max-data-size-sds-bytes", "xs:unsignedInt", kOptional},
                           {"max-payload-size-sds-cplane-bytes", "xs:unsignedInt", kOptional},
                           {"max-data-size-fd-bytes", "xs:unsignedInt", kOptional},
                           {"max-data-size-auto-recv-bytes", "xs:unsignedInt", kOptional}})},
              {"signalling-protectionType",
               extensible({{"confidentiality-protection", "xs:boolean", kOptional, true},
                           {"integrity-protection", "xs:boolean", kOptional, true}})},
              {"server-protectionType",
               extensible({{"allow-signalling-protection", "xs:boolean", kOptional, true}})},
              {"on-network-file-availabilityType",
               extensible({{"default-file-availability", "xs:unsignedInt"},
                           {"max-file-availability", "xs:unsignedInt", kOptional}})},
              {"resource-priorityType", extensible({{"resource-priority-namespace", "xs:string"},
                                                    {"resource-priority-priority", "xs:string"}})},
              {"off-networkType", extensible({{"default-prose-per-packet-priority",
                                               "default-prose-per-packet-priorityType", kOptional}})},
              {"default-prose-per-packet-priorityType",
               extensible({{"mcdata-one-to-one-call-signalling", "xs:unsignedShort", kOptional},
                           {"mcdata-one-to-one-call-media", "xs:unsignedShort", kOptional}})},
              {"anyExtType", {.content = {{"##any", "", kAnyNumber}}}}},
    .duplicate_phrase = kDuplicate};

Fault check_sections(const Element& params) {
  size_t total = 0;
  for (const char* section : {"common", "on-network", "off-network"}) {
    const size_t count = params.all(section).size();
    if (count > 1) return constraint("semantic error");
    total += count;
  }
  if (total == 0) return constraint(kMissing);
  if (params.first("on-network") && !params.first("on-network/file-availability/default-file-availability")) {
    return constraint("default file availability not provided");
  }
  return {};
}

Fault check_durations(const Element& params) {
  for (const char* path : {"common/tx-and-rx-control/time-temp-data-waiting",
                           "common/tx-and-rx-control/time-periodic-announcement"}) {
    const Element* timer = params.first(path);
    if (timer && !to_milliseconds(trim(timer->text))) return constraint("invalid format for duration");
  }
  return {};
}

Fault check_prose_priorities(const Element& params) {
  for (const char* path : {"off-network/default-prose-per-packet-priority/mcdata-one-to-one-call-signalling",
                           "off-network/default-prose-per-packet-priority/mcdata-one-to-one-call-media"}) {
    for (const Element* priority : params.all(path)) {
      const std::string_view text = trim(priority->text);
      // BUG zero-padded-priority: more than five characters are taken to be too large for 16 bits.
      const bool too_long = enabled(Bug::kZeroPaddedPriority) && text.size() > 5;
      if (too_long || !is_integer_in(text, 1, 8)) return constraint("element value out of range");
    }
  }
  return {};
}

// RFC 8101 has levels 0 to 15; anything else is -1.
int64_t level_of(const Element& priority) {
  const Element* level = priority.first("resource-priority-priority");
  return level && is_integer_in(trim(level->text), 0, 15) ? *to_integer(trim(level->text)) : -1;
}

Fault check_priority_order(const Element& extension) {
  const Element* emergency = extension.first(kEmergency);
  const Element* peril = extension.first(kPeril);
  const Element* normal = extension.first(kNormal);
  if (peril && normal && level_of(*peril) < level_of(*normal)) return constraint("priorities out of order");
  const Element* next_lower = peril ? peril : normal;
  // BUG lone-emergency: one of the two lower priorities is taken to be there.
  if (!emergency || (!next_lower && !strikes(Bug::kLoneEmergency))) return {};
  if (next_lower->children.empty()) return {};  // left to the schema
  if (level_of(*emergency) < level_of(*next_lower)) return constraint("priorities out of order");
  return {};
}

Fault check_resource_priorities(const Element& extension) {
  const Element* previous = nullptr;
  for (const Element* child : extension.children) {
    const auto& [space, local] = child->name;
    if (space != kSchema.space || (local != kEmergency && local != kPeril && local != kNormal)) continue;
    // BUG distant-duplicate: a priority is compared only with the one before it.
    const bool repeated = enabled(Bug::kDistantDuplicate) ? previous && previous->name == child->name
                                                          : extension.first(local) != child;
    if (repeated) return constraint(kDuplicate);
    previous = child;
    const Element* name_space = child->first("resource-priority-namespace");
    const std::string name = name_space ? lower(trim(name_space->text)) : "";
    if (name != "mcpttp" && name != "mcpttq") return constraint("unknown resource priority namespace");
    if (level_of(*child) < 0) return constraint("unknown resource priority level");
  }
  return check_priority_order(extension);
}

Fault check_rules(const Element& root, std::string_view known_domain) {
  const Element* params = root.first("service-configuration-params");
  if (!params) return constraint(kMissing);
  if (auto fault = check_sections(*params)) return fault;
  if (auto fault = check_domain(*params, known_domain)) return fault;
  if (auto fault = check_durations(*params)) return fault;
  if (auto fault = check_prose_priorities(*params)) return fault;
  const Element* extension = params->first("on-network/anyExt");
  return extension ? check_resource_priorities(*extension) : Fault();
}

}  // namespace

Fault check_mcdata_config(const Element& root, std::string_view known_domain) {
  const Fault fault = kSchema.is_root(root) ? check_rules(root, known_domain) : Fault();
  return fault ? fault : validate(kSchema, root);
}

}  // namespace faulty
