#include "usages.h"

#include <stdlib.h>
#include <string.h>

#include "loader.h"
#include "text.h"
#include "values.h"
#include "xml.h"

#define SEMANTIC "semantic error"
#define OUT_OF_RANGE "element value out of range"
#define MISSING "mandatory element is missing"
#define INCORRECT "syntactically incorrect "

struct Rule {
  const char* path;  // from the root; a step lists names with | between them, and may be a last @attribute
  bool (*holds)(const Value* value);
  const char* phrase;
  bool names_element;
};

#define PARAMS "service-configuration-params"
#define NETWORK PARAMS "/on-network|off-network/"
#define DURATION(path)                                            \
  {path, is_duration, "invalid format for duration", false}, {    \
    path, is_usable_duration, "invalid value for duration", false \
  }

// 7.5.2.6
static const Rule service_rules[] = {
    {PARAMS "/@domain", is_domain_name, INCORRECT "domain name", false},
    {PARAMS "/@domain", is_known_domain, UNKNOWN_DOMAIN, false},
    {PARAMS "/common/min-length-alias", is_alias_length, OUT_OF_RANGE, false},
    {PARAMS "/common/min-length-alias", is_unsigned_short, SEMANTIC, false},
    {PARAMS "/common/broadcast-group/num-levels-group-hierarchy|num-levels-user-hierarchy", is_unsigned_short,
     SEMANTIC, false},
    {PARAMS "/on-network/floor-control-queue/depth", is_unsigned_short, SEMANTIC, false},
    {PARAMS
     "/off-network/default-prose-per-packet-priority/mcptt-private-call-signalling|mcptt-private-call-media|"
     "mcptt-emergency-private-call-signalling|mcptt-emergency-private-call-media",
     is_prose_priority, OUT_OF_RANGE, false},
    DURATION(NETWORK "emergency-call/private-cancel-timeout|group-time-limit"),
    DURATION(NETWORK "private-call/hang-time|max-duration-with-floor-control"),
    DURATION(NETWORK "transmit-time/time-limit|time-warning"),
    DURATION(NETWORK "hang-time-warning"),
    DURATION(PARAMS "/on-network/private-call/max-duration-without-floor-control"),
    DURATION(PARAMS "/on-network/floor-control-queue/max-user-request-time"),
    DURATION(
        PARAMS
        "/on-network/fc-timers-counters/T1-end-of-rtp-media|T3-stop-talking-grace|T7-floor-idle|"
        "T8-floor-revoke|T11-end-of-RTP-dual|T12-stop-talking-dual|T15-conversation|"
        "T16-map-group-to-bearer|T17-unmap-group-to-bearer|T20-floor-granted|T55-connect|T56-disconnect"),
    {PARAMS
     "/on-network/emergency-resource-priority|imminent-peril-resource-priority|normal-resource-priority/"
     "resource-priority-namespace",
     is_priority_namespace, SEMANTIC, false},
    {0}};

#define IMEI "mcvideo-UE-id/IMEI-range/"
#define GROUP_CALL "common/MCVIDEO-Group-Call/"
#define PRIORITY GROUP_CALL "Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority/"

// 9.2.2.6
static const Rule ue_rules[] = {
    {"@domain", is_domain_name, INCORRECT "domain name", false},
    {"@domain", is_known_domain, UNKNOWN_DOMAIN, false},
    {"mcvideo-UE-id/Instance-ID-URN", is_instance_id, INCORRECT "Instance ID URN", true},
    {IMEI "TAC", is_tac, INCORRECT "Type Allocation Code", true},
    {IMEI "SNR", is_snr, INCORRECT "Serial Number", true},
    {IMEI "SNR-range/Low-SNR|High-SNR", is_snr, INCORRECT "Serial Number range", true},
    {GROUP_CALL "Max-Simul-Call-Nc4|Max-Simul-Trans-Nc5", is_call_limit, OUT_OF_RANGE, false},
    {PRIORITY "MCVIDEO-Group-ID", is_group_id, SEMANTIC, false},
    {PRIORITY "group-priority-hierarchy", is_group_priority, OUT_OF_RANGE, false},
    {"on-network/Relayed-MCVIDEO-Group/MCVIDEO-Group-ID", is_group_id, SEMANTIC, false},
    {"on-network/Relay-Service", is_boolean, OUT_OF_RANGE, false},
    {"on-network/Relayed-MCVIDEO-Group/Relay-Service-Code", is_relay_code, SEMANTIC, false},
    {"on-network/IPv6Preferred", is_boolean, SEMANTIC, false},
    {0}};

static bool step_lists(const char* step, const char* name) {
  for (size_t wanted = strlen(name);; step++) {
    size_t size = strcspn(step, "|/");
    if (size == wanted && memcmp(step, name, size) == 0) return true;
    step += size;
    if (*step != '|') return false;
  }
}

static bool judge(const Rule* rule, const xmlNode* node, const char* domain, Reply* reply) {
  char* text = value_of(node);
  bool good = rule->holds(&(Value){node, text, domain});
  if (!good && rule->names_element) {
    char* phrase = format("%s <%s>%s</%s>", rule->phrase, node->name, text, node->name);
    conflict(reply, "constraint-failure", phrase);
    free(phrase);
  } else if (!good) {
    violation(reply, rule->phrase);
  }
  free(text);
  return good;
}

static bool apply(const Rule* rule, const char* path, xmlNode* parent, const char* domain, Reply* reply) {
  if (*path == '@') {
    const xmlAttr* attribute = xmlHasNsProp(parent, BAD_CAST path + 1, NULL);
    return !attribute || judge(rule, (const xmlNode*)attribute, domain, reply);
  }
  const char* slash = strchr(path, '/');
  for (xmlNode* child = parent->children; child; child = child->next) {
    if (!is_element(child, (const char*)parent->ns->href, NULL) ||
        !step_lists(path, (const char*)child->name))
      continue;
    if (slash ? !apply(rule, slash + 1, child, domain, reply)
              : !xmlFirstElementChild(child) && !judge(rule, child, domain, reply)) {
      return false;
    }
  }
  return true;
}

static int count(const Usage* usage, const xmlNode* parent, const char* name) {
  int found = 0;
  for (const xmlNode* child = parent->children; child; child = child->next)
    found += is_element(child, usage->ns, name);
  return found;
}

// The service configuration has no lists. No parent has 32 kinds of children, so the schema refuses any more.
static bool has_duplicate(const Usage* usage, const xmlNode* parent) {
  int seen = 0;
  for (const xmlNode* child = parent->children; child && seen < 32; child = child->next) {
    if (!is_element(child, usage->ns, NULL)) continue;
    seen++;
    if (count(usage, parent, (const char*)child->name) > 1) return true;
    if (!is_element(child, NULL, "anyExt") && has_duplicate(usage, child)) return true;
  }
  return false;
}

static bool check_service_structure(const Usage* usage, xmlNode* root, Reply* reply) {
  const xmlNode* params = root->children;
  while (params && !is_element(params, usage->ns, PARAMS)) params = params->next;
  if (!params) return violation(reply, MISSING);
  int common = count(usage, params, "common");
  int on = count(usage, params, "on-network");
  int off = count(usage, params, "off-network");
  if (common + on + off == 0) return violation(reply, MISSING);
  if (common > 1 || on > 1 || off > 1) return violation(reply, SEMANTIC);
  return !has_duplicate(usage, root) || violation(reply, "duplicate attribute or element received");
}

static bool check_ue_structure(const Usage* usage, xmlNode* root, Reply* reply) {
  int common = count(usage, root, "common");
  int on = count(usage, root, "on-network");
  return (common + on > 0 && common <= 1 && on <= 1) || violation(reply, SEMANTIC);
}

static Usage usages[] = {
    {"org.3gpp.mcptt.service-config", "application/vnd.3gpp.mcptt-service-config+xml",
     "urn:3gpp:ns:mcpttServiceConfig:1.0", "service-configuration-info", "/base/mcptt-service-config.xsd",
     true, check_service_structure, service_rules, NULL},
    {"org.3gpp.mcvideo.ue-config", "application/vnd.3gpp.mcvideo-ue-config+xml",
     "urn:3gpp:mcvideo:mcvideoUEConfig:1.0", "mcvideo-UE-configuration", "/base/mcvideo-ue-config.xsd", false,
     check_ue_structure, ue_rules, NULL}};
enum { USAGE_COUNT = sizeof usages / sizeof *usages };

bool usages_load(void) {
  for (Usage* usage = usages; usage < usages + USAGE_COUNT; usage++) {
    if (!usage->schema) usage->schema = load_schema(usage->schema_path);
    if (!usage->schema) return false;
  }
  return true;
}

__attribute__((destructor)) static void usages_unload(void) {
  for (Usage* usage = usages; usage < usages + USAGE_COUNT; usage++) xmlSchemaFree(usage->schema);
}

const Usage* find_usage(const char* auid) {
  for (const Usage* usage = usages; usage < usages + USAGE_COUNT; usage++) {
    if (strcmp(usage->auid, auid) == 0) return usage;
  }
  return NULL;
}

// libxml2 refuses some valid forms: white space around a number or duration, and the signs of +4 and -0.
// A zero takes the sign's place, so that +1 does not become a boolean.
static void ease_values(const Usage* usage, xmlNode* parent) {
  for (xmlNode* child = parent->children; child; child = child->next) {
    if (!is_element(child, usage->ns, NULL) || is_element(child, NULL, "anyExt")) continue;
    if (xmlFirstElementChild(child)) {
      ease_values(usage, child);
      continue;
    }
    char* text = value_of(child);
    const char* digits = *text == '+' ? DIGITS : *text == '-' ? "0" : NULL;
    if (digits && text[1] && !text[1 + strspn(text + 1, digits)]) *text = '0';
    if (*text) {
      xmlNodeSetContent(child, NULL);
      xmlNodeAddContent(child, BAD_CAST text);
    }
    free(text);
  }
}

static void ignore_error(void* context, xmlError* error) {
  (void)context;
  (void)error;
}

bool validate(const Usage* usage, xmlDoc* doc, const char* domain, Reply* reply) {
  xmlNode* root = xmlDocGetRootElement(doc);
  if (is_element(root, usage->ns, usage->root)) {
    if (!usage->check_structure(usage, root, reply)) return false;
    for (const Rule* rule = usage->rules; rule->path; rule++) {
      if (!apply(rule, rule->path, root, domain, reply)) return false;
    }
    // The types concerned are all in the service configuration.
    if (usage->global) ease_values(usage, root);
  }
  xmlSchemaValidCtxt* validator = xmlSchemaNewValidCtxt(usage->schema);
  xmlSchemaSetValidStructuredErrors(validator, ignore_error, NULL);
  bool valid = xmlSchemaValidateDoc(validator, doc) == 0;
  xmlSchemaFreeValidCtxt(validator);
  return valid || conflict(reply, "schema-validation-error", NULL);
}
