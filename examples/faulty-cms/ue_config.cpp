// The MCVideo UE configuration: schema (9.2.2.3) and rules (9.2.2.6).
#include "bugs.hpp"
#include "schema.hpp"
#include "usages.hpp"

namespace faulty {
namespace {

constexpr Particle kGroupId = {"MCVIDEO-Group-ID", "xs:anyURI"};
constexpr Particle kAnyExtChoice = {"anyExt", "anyExtType", kChoice};
constexpr Particle kForeignChoice = {"##other", "", kChoice};

// Types that the schema leaves anonymous are named in parentheses.
const Schema kSchema = {
    .space = "urn:3gpp:mcvideo:mcvideoUEConfig:1.0",
    .globals = {{"mcvideo-UE-configuration", "(root)"}},
    .types = {{"(root)",
               {.content = {{"mcvideo-UE-id", "MCVIDEOUEIDType", kChoice},
                            {"name", "NameType", kChoice},
                            kAnyExtChoice,
                            kForeignChoice,
                            {"common", "CommonType"},
                            {"on-network", "On-networkType"},
                            {"anyExt", "anyExtType"},
                            kForeign},
                .attributes = {{"domain", is_uri, true}, {"XUI-URI", is_uri}, {"Instance-ID-URN", is_uri}},
                .any_attribute = true}},
              {"NameType",
               {.value = [](std::string_view) { return true; }, .attributes = {{"xml:lang"}, {"index"}}}},
              {"MCVIDEOUEIDType",
               {.content = {{"Instance-ID-URN", "xs:anyURI", kChoice},
                            {"IMEI-range", "IMEI-rangeType", kChoice},
                            kAnyExtChoice,
                            kForeignChoice},
                .any_attribute = true}},
              {"IMEI-rangeType", extensible({{"TAC", "tacType"},
                                             {"SNR", "snrType", kChoice},
                                             {"SNR-range", "SNR-rangeType", kChoice}})},
              {"SNR-rangeType", extensible({{"Low-SNR", "snrType"}, {"High-SNR", "snrType"}})},
              {"tacType",
               {.value = [](std::string_view text) { return is_decimal(text, 8); }, .any_attribute = true}},
              {"snrType",
               {.value = [](std::string_view text) { return is_decimal(text, 6); }, .any_attribute = true}},
              {"CommonType",
               extensible({{"MCVIDEO-Private-Call", "(private)"}, {"MCVIDEO-Group-Call", "(group)"}})},
              {"(private)", {.content = {{"Max-Simul-Call-Nc10", "xs:positiveInteger"}}}},
              {"(group)",
               {.content = {{"Max-Simul-Call-Nc4", "xs:positiveInteger"},
                            {"Max-Simul-Trans-Nc5", "xs:positiveInteger"},
                            {"Prioritized-MCVIDEO-Group", "(priorities)"}}}},
              {"(priorities)", {.content = {{"MCVIDEO-Group-Priority", "(priority)", kOneOrMore}}}},
              {"(priority)", {.content = {kGroupId, {"group-priority-hierarchy", "xs:nonNegativeInteger"}}}},
              {"On-networkType", extensible({{"IPv6Preferred", "xs:boolean"},
                                             {"Relay-Service", "xs:boolean"},
                                             {"Relayed-MCVIDEO-Group", "Relayed-MCVIDEO-GroupType"}})},
              {"Relayed-MCVIDEO-GroupType",
               {.content = {kGroupId, {"Relay-Service-Code", "xs:string"}, kAnyExt, kForeign}}},
              {"anyExtType", {.content = {{"##any", "", kAnyNumber}}}}},
    .imports_xml_lang = true};

constexpr const char* kOutOfRange = "element value out of range";
constexpr const char* kSemanticError = "semantic error";

// What is no number at all is left to the schema.
bool is_valid_count(std::string_view text) {
  if (!to_integer(text)) return true;
  // BUG count-throws: std::stoi throws on a number that is too large for an int.
  if (enabled(Bug::kCountThrows)) return std::stoi(std::string(text)) >= 1;
  return is_integer_in(text, 1);
}

struct ValueRule {
  std::string_view path;
  ValueCheck check;
  const char* phrase;
};

constexpr ValueRule kValueRules[] = {
    {"common/MCVIDEO-Group-Call/Max-Simul-Call-Nc4", is_valid_count, kOutOfRange},
    {"common/MCVIDEO-Group-Call/Max-Simul-Trans-Nc5", is_valid_count, kOutOfRange},
    {"common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority/MCVIDEO-Group-ID",
     is_group_id, kSemanticError},
    {"on-network/IPv6Preferred", is_boolean, kSemanticError},
    {"on-network/Relay-Service", is_boolean, kOutOfRange},
    {"on-network/Relayed-MCVIDEO-Group/MCVIDEO-Group-ID", is_group_id, kSemanticError},
    {"on-network/Relayed-MCVIDEO-Group/Relay-Service-Code", is_relay_code, kSemanticError},
};

Fault check_instance_ids(const Element& root) {
  for (const Element* id : root.all("mcvideo-UE-id/Instance-ID-URN")) {
    const std::string_view urn = trim(id->text);
    // BUG last-text-chunk: of a URN that arrives in pieces, only the last is kept.
    const std::string_view kept = enabled(Bug::kLastTextChunk) ? trim(id->last_chunk) : urn;
    if (!is_instance_id(urn) || !is_instance_id(kept)) {
      return constraint_on("syntactically incorrect Instance ID URN", id->name.local, urn);
    }
  }
  return {};
}

Fault check_digits(const std::vector<const Element*>& elements, size_t count, const std::string& what) {
  for (const Element* element : elements) {
    const std::string_view digits = trim(element->text);
    if (digits.size() != count || !made_of(digits, is_digit)) {
      return constraint_on("syntactically incorrect " + what, element->name.local, digits);
    }
  }
  return {};
}

Fault check_imei_range(const Element& range) {
  auto serial_numbers = range.all("SNR");
  // BUG fourth-snr: only the first three entries of the list are checked.
  if (enabled(Bug::kFourthSnr) && serial_numbers.size() > 3) serial_numbers.resize(3);
  if (auto fault = check_digits(range.all("TAC"), 8, "Type Allocation Code")) return fault;
  if (auto fault = check_digits(serial_numbers, 6, "Serial Number")) return fault;
  if (auto fault = check_digits(range.all("SNR-range/Low-SNR"), 6, "Serial Number range")) return fault;
  return check_digits(range.all("SNR-range/High-SNR"), 6, "Serial Number range");
}

Fault check_group_priorities(const Element& list) {
  const auto elements = list.all("MCVIDEO-Group-Priority/group-priority-hierarchy");
  std::vector<int64_t> priorities;
  // BUG group-list-realloc: room is made for four groups, and `highest` dangles once the list outgrows it.
  priorities.reserve(elements.size() > 4 && strikes(Bug::kGroupListRealloc) ? 4 : elements.size());
  const int64_t* highest = nullptr;
  for (const Element* element : elements) {
    priorities.push_back(to_integer(trim(element->text)).value_or(0));
    if (highest == nullptr || priorities.back() > *highest) highest = &priorities.back();
  }
  if (highest != nullptr && *highest > 7) return constraint(kOutOfRange);
  return {};
}

Fault check_rules(const Element& root, std::string_view known_domain) {
  const size_t common = root.all("common").size();
  const size_t on_network = root.all("on-network").size();
  if (common > 1 || on_network > 1 || common + on_network == 0) return constraint(kSemanticError);
  if (auto fault = check_domain(root, known_domain)) return fault;
  if (auto fault = check_instance_ids(root)) return fault;
  for (const Element* range : root.all("mcvideo-UE-id/IMEI-range")) {
    if (auto fault = check_imei_range(*range)) return fault;
  }
  for (const ValueRule& rule : kValueRules) {
    for (const Element* element : root.all(rule.path)) {
      if (!rule.check(trim(element->text))) return constraint(rule.phrase);
    }
  }
  for (const Element* list : root.all("common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group")) {
    if (auto fault = check_group_priorities(*list)) return fault;
  }
  return {};
}

}  // namespace

Fault check_ue_config(const Element& root, std::string_view known_domain) {
  const Fault fault = kSchema.is_root(root) ? check_rules(root, known_domain) : Fault();
  return fault ? fault : validate(kSchema, root);
}

}  // namespace faulty
