// Faulty variants. Most are derived from the rule tables and the schemas, so that a new rule or element gets
// its own.
#include <fmt/core.h>

#include <algorithm>

#include "common/xcap/message.hpp"
#include "common/xcap/tree.hpp"
#include "common/xcap/uri.hpp"
#include "oracles/deployment.hpp"
#include "oracles/schema_model.hpp"
#include "oracles/values.hpp"
#include "tests/mutation/variant.hpp"

namespace cmscheck {
namespace {

using Variants = std::vector<Variant>;
using Overlooks = std::function<bool(const Violation&)>;

std::function<void(Verdict&)> overlooking(Overlooks overlooks) {
  return
      [overlooks = std::move(overlooks)](Verdict& verdict) { std::erase_if(verdict.violations, overlooks); };
}

// What a rule's `within` applies to: a number, or a length.
std::optional<std::int64_t> measure(const Rule& rule, const std::string& value) {
  if (rule.check == "digits")
    return made_of(value, is_digit) ? std::optional<std::int64_t>(value.size()) : std::nullopt;
  if (rule.check == "hex-octets")
    return value.size() % 2 == 0 ? std::optional<std::int64_t>(value.size() / 2) : std::nullopt;
  return parse_integer(value);
}

class RuleVariants {
 public:
  RuleVariants(const DocumentType& type, const Rule& rule, Variants& all)
      : type_(type), rule_(rule), all_(all) {}

  void derive() {
    if (rule_.check == "range" || refuses(rule_.force)) derive_bounds();
    if (!refuses(rule_.force)) return;
    overlook("removed", [](const Violation& /*any*/) { return true; });
    const Strings subjects = this->subjects();
    for (const std::string& subject : subjects.size() > 1 ? subjects : Strings{}) {
      overlook("skips " + subject, [subject](const Violation& item) { return item.subject == subject; });
    }
    answer("answers 400", [](Response& response) { response.status = 400; });
    if (rule_.force != Force::binding || rule_.error != kConstraintFailure) return;
    answer("answers another error element",
           [](Response& response) { response = conflict_response({"cannot-insert"}); });
    answer("answers a bare 409", [](Response& response) { response = {409}; });
  }

 private:
  Variant& add(const std::string& what, Variant variant = {}) {
    variant.name = fmt::format("{} {}", rule_.id, what);
    variant.document = type_.name;
    variant.requirement = rule_.requirement;
    return all_.emplace_back(std::move(variant));
  }

  void overlook(const std::string& what, const Overlooks& which) {
    Variant& variant = add(what);
    variant.only_warns = rule_.force == Force::advisory;
    variant.change_verdict =
        overlooking([id = rule_.id, which](const Violation& item) { return item.rule == id && which(item); });
  }

  void answer(const std::string& what, void (*change)(Response&)) {
    add(what, changing_responses("", [id = rule_.id, change](const Request& /*request*/, Response& response,
                                                             const Verdict& verdict) {
          if (!verdict.violations.empty() && verdict.violations[0].rule == id) change(response);
        }));
  }

  // The elements that the rule governs, as violations name them.
  Strings subjects() const {
    Strings all;
    for (const RulePath& path : rule_.on) {
      const std::string subject = type_.root + '/' + join(path, "/");
      if (rule_.check != "priority-order") all.push_back(subject);
      for (std::size_t at = 0; rule_.check == "priority-order" && at + 1 < rule_.of.size(); ++at) {
        all.push_back(fmt::format("{}/{}/resource-priority-priority", subject, rule_.of[at]));
      }
    }
    return all;
  }

  void derive_bounds() {
    for (std::size_t at = 0; at < rule_.within.size(); ++at) {
      for (const auto& [end, inward] : {std::pair{&Interval::least, 1}, {&Interval::most, -1}}) {
        const std::int64_t bound = rule_.within[at].*end;
        if (bound == -inward * Interval::kUnbounded) continue;
        Variant& strict = add(fmt::format("refuses its bound {}", bound));
        // Its rules may be incomplete, so the refusal of an unusual value only warns.
        strict.only_warns = type_.provisional;
        strict.change_rules = [id = rule_.id, at, member = end, step = inward](Edition& edition) {
          for (DocumentType& type : edition.documents) {
            const auto rule = std::ranges::find(type.rules, id, &Rule::id);
            if (rule == type.rules.end()) continue;
            rule->within[at].*member += step;
            rule->force = Force::binding;
          }
        };
        if (!refuses(rule_.force)) continue;
        overlook(fmt::format("accepts {}", bound - inward),
                 [rule = rule_, beyond = bound - inward](const Violation& item) {
                   return measure(rule, item.value) == beyond;
                 });
      }
    }
  }

  const DocumentType& type_;
  const Rule& rule_;
  Variants& all_;
};

// Where the prose allows what the schema does not, a server may follow either.
bool may_be_missing(const DocumentType& type, const std::string& name) {
  return std::ranges::any_of(type.rules, [&](const Rule& rule) {
    return rule.force == Force::open && has(rule.of, "missing") &&
           std::ranges::any_of(rule.on, [&](const RulePath& path) { return path.back() == name; });
  });
}

// Not what an embedded document's schema declares, which has the variants of its own type, and not what the
// older schema has otherwise or not at all, which is open.
std::vector<const ElementDecl*> binding_elements(const DocumentType& type) {
  std::vector<const ElementDecl*> found;
  const auto add = [&](const ElementDecl* element) {
    const bool embedded = element->ns != type.ns && element->ns.starts_with("urn:3gpp:");
    if (!embedded && std::ranges::count(found, element) == 0) found.push_back(element);
  };
  for (const ElementDecl* global : schema_model(type.schema).globals) {
    if (type.older_schema.empty() ||
        schema_model(type.older_schema).find_global(global->ns, global->name) != nullptr)
      add(global);
  }
  for (std::size_t at = 0; at < found.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
    for (const Slot& slot : found[at]->type->slots) std::ranges::for_each(slot.elements, add);
  }
  return found;
}

// Each type of a value left unchecked, and each required part not required.
void derive_from_schema(const DocumentType& type, Variants& all) {
  const auto add = [&](const std::string& what, Overlooks overlooks) {
    all.push_back({.name = fmt::format("{}/schema {}", type.clause, what),
                   .document = type.name,
                   .requirement = type.clause + "/schema",
                   .change_verdict = overlooking(std::move(overlooks))});
  };
  const auto add_part = [&](const Strings& parents, const std::string& part, const ValueType* value,
                            bool required) {
    const auto is_there = [parents, part](const Violation& item) {
      return std::ranges::any_of(
          parents, [&](const std::string& parent) { return item.subject.ends_with(parent + '/' + part); });
    };
    const auto is_gap = [](const Violation& item) {
      return item.rule == "schema/missing" || contains(item.message, " lacks ");
    };
    const std::string name = parents[0] + '/' + part;
    if (value != nullptr && !value->is_text() && value->builtin != "anyURI") {
      add("takes any value for " + name, [=](const Violation& item) {
        return is_there(item) && !is_gap(item) && !item.rule.ends_with("duplicates");
      });
    }
    if (required)
      add("does without " + name, [=](const Violation& item) { return is_there(item) && is_gap(item); });
  };
  const auto value_of = [](const ElementDecl& element) {
    return element.type->value ? &*element.type->value : nullptr;
  };

  const SchemaModel& model = schema_model(type.schema);
  const std::vector<const ElementDecl*> binding = binding_elements(type);
  for (const ElementDecl* global : model.globals) {
    if (std::ranges::count(binding, global) != 0) add_part({""}, global->name, value_of(*global), false);
  }
  for (const TypeDecl& content : model.types) {
    Strings parents;
    for (const ElementDecl& element : model.elements) {
      if (element.type == &content && std::ranges::count(binding, &element) != 0)
        add_once(parents, element.name);
    }
    if (parents.empty()) continue;
    for (const AttributeDecl& attribute : content.attributes)
      add_part(parents, '@' + attribute.name, &attribute.type, attribute.required);
    for (const Slot& slot : content.slots) {
      for (const ElementDecl* child : slot.elements) {
        add_part(parents, child->name, value_of(*child),
                 slot.least > 0 && slot.elements.size() == 1 && !may_be_missing(type, child->name));
      }
    }
  }
  if (type.rule_checking("embedded") != nullptr) {
    add("does not look into the embedded configuration",
        [](const Violation& item) { return contains(item.subject, "/mcptt-UE-initial-configuration/"); });
    all.back().only_warns = !type.older_schema.empty();
  }
  for (const char* rule :
       {"schema/root", "schema/misplaced", "schema/other", "rfc4825/well-formed", "rfc4825/utf-8"}) {
    add(fmt::format("overlooks {}", rule), [rule](const Violation& item) { return item.rule == rule; });
  }
}

// The server takes a URI for the right one whatever the AUID, or whatever the user.
void derive_from_uri_rule(const DocumentType& type, const Rule& rule, Variants& all) {
  Variant& variant = all.emplace_back(
      changing_requests(rule.id + " removed",
                        [own = Deployment{}.selector(type), auid = rule.check == "auid"](Request& request) {
                          const XcapUri uri = parse_uri(request.uri).value_or(XcapUri{{""}});
                          if (uri.document.back() != own.back() || (!auid && uri.document[0] != own[0]))
                            return;
                          XcapUri meant{auid ? uri.document : own};
                          meant.document[0] = own[0];
                          request.uri = node_uri(meant.document_uri(), uri.node.value_or(""), uri.query);
                        }));
  variant.document = type.name;
  variant.requirement = rule.requirement;
}

void derive_from_storage(const DocumentType& type, bool nodes, Variants& all) {
  const std::string what = fmt::format("{} {} write", type.name, nodes ? "node" : "document");
  const auto store_anyway = [](Verdict& verdict) { verdict.violations.clear(); };
  // It stores everything, and answers as `refusing` says.
  const auto add_storing = [&](const std::string& name, bool refusing) {
    all.push_back(
        {.name = what + name,
         .document = type.name,
         .change_verdict = store_anyway,
         .handle = [=](const Request& request, Inner& inner) {
           const std::string uri = request.uri.substr(0, request.uri.find("/~~/"));
           const Response before = inner.send({"GET", uri});
           Response response = inner.send(request);
           if (inner.last.violations.empty() || (on_node(request) == nodes && !refusing)) return response;
           const Violation fault = inner.last.violations[0];
           if (on_node(request) != nodes)
             inner.send({before.status == 200 ? "PUT" : "DELETE", uri, before.headers, before.body});
           return conflict_response({fault.error, fault.phrase});
         }});
  };
  add_storing(" is refused and stored", true);
  add_storing(" is not validated", false);
  all.push_back({.name = what + " is accepted and lost",
                 .document = type.name,
                 .handle = [=](const Request& request, Inner& inner) {
                   const std::string uri = request.uri.substr(0, request.uri.find("/~~/"));
                   const Response before = inner.send({"GET", uri});
                   Response response = inner.send(request);
                   if (request.method == "PUT" && on_node(request) == nodes && before.status == 200)
                     inner.send({"PUT", uri, before.headers, before.body});
                   return response;
                 }});
}

void add_protocol_faults(const Edition& edition, Variants& all) {
  const std::size_t first = all.size();
  for (const auto& [from, to] : {std::pair{201, 200},
                                 {200, 204},
                                 {404, 500},
                                 {405, 200},
                                 {400, 404},
                                 {412, 409},
                                 {415, 400},
                                 {304, 200},
                                 {409, 400}}) {
    all.push_back(changing_responses(
        fmt::format("answers {} for {}", to, from),
        [was = from, now = to](const Request& request, Response& response, const Verdict&) {
          if (response.status == was && (now != 204 || is_write(request.method))) response.status = now;
        }));
  }
  for (const char* name : {"ETag", "Allow"}) {
    all.push_back(changing_responses(
        fmt::format("sends no {}", name),
        [name](const Request&, Response& response, const Verdict&) { drop_header(response.headers, name); }));
  }
  for (const char* name : {"If-Match", "If-None-Match"}) {
    all.push_back(changing_requests(fmt::format("ignores {}", name),
                                    [name](Request& request) { drop_header(request.headers, name); }));
  }
  for (const auto& [from, to] : {std::pair{"application/xcap-el+xml", "application/xml"},
                                 {"application/xcap-att+xml", "text/plain"},
                                 {"application/xcap-ns+xml", "application/xml"},
                                 {"application/xcap-caps+xml", "application/xml"},
                                 {"application/xcap-error+xml", "application/xml"}}) {
    all.push_back(
        changing_responses(fmt::format("labels {} as {}", from, to),
                           [was = from, now = to](const Request&, Response& response, const Verdict&) {
                             if (media_type(response.headers) == was) response.headers[0].second = now;
                           }));
  }
  for (const char* error :
       {"no-parent", "cannot-insert", "cannot-delete", "not-xml-frag", "not-xml-att-value"}) {
    all.push_back(changing_responses(fmt::format("answers 200 for {}", error),
                                     [error](const Request&, Response& response, const Verdict&) {
                                       if (response.status == 409 &&
                                           contains(response.body, fmt::format("<{}", error)))
                                         response = {200};
                                     }));
  }
  for (const DocumentType& type : edition.documents) {
    for (const int status : {412, 415}) {
      all.push_back({.name = fmt::format("{} stores a write that it answers with {}", type.name, status),
                     .document = type.name,
                     .handle = [status, mime = type.mime](const Request& request, Inner& inner) {
                       Response response = inner.send(request);
                       if (response.status == status && request.method == "PUT" && !on_node(request))
                         inner.send({"PUT", request.uri, {{"Content-Type", mime}}, request.body});
                       return response;
                     }});
    }
  }
  all.push_back(changing_requests("ignores namespace bindings", [](Request& request) {
    request.uri = request.uri.substr(0, request.uri.find('?'));
  }));
  all.push_back(changing_requests("loses a chunked body", [](Request& request) {
    if (find_header(request.headers, "Transfer-Encoding")) request.body.clear();
  }));
  all.push_back(changing_requests("does not decode the XUI", [](Request& request) {
    request.uri = replace_all(request.uri, "sip%3A", "sip%253A");
  }));
  for (std::size_t at = first; at < all.size(); ++at) all[at].requirement = "rfc4825/";
}

}  // namespace

Variants faulty_variants(const Edition& edition) {
  Variants all;
  for (const DocumentType& type : edition.documents) {
    for (const Rule& rule : type.rules) {
      if (rule.check == "auid" || rule.check == "xui") {
        derive_from_uri_rule(type, rule, all);
      } else {
        RuleVariants(type, rule, all).derive();
      }
    }
    derive_from_schema(type, all);
    derive_from_storage(type, false, all);
    derive_from_storage(type, true, all);
  }
  add_protocol_faults(edition, all);
  add_served_faults(edition, all);
  add_access_faults(edition, all);
  add_circumstantial_faults(edition, all);
  add_field_variants(edition, false, all);
  // A provisional type has one schema, one set of rules and the same cases in every edition.
  if (&edition != &editions().front())
    std::erase_if(all, [&](const Variant& variant) {
      return !variant.document.empty() && edition.find(variant.document)->provisional;
    });
  return all;
}

}  // namespace cmscheck
