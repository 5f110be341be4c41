// Lawful variants: servers that differ from the reference wherever the readings let them.
#include <algorithm>

#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"
#include "harness/run/grade.hpp"
#include "harness/tables/respell.hpp"
#include "oracles/schema_model.hpp"
#include "tests/mutation/variant.hpp"

namespace cmscheck {
namespace {

Variant changing_conflicts(std::string name, const std::function<Response(const Conflict&)>& change) {
  return changing_responses(std::move(name), [change](const Request&, Response& response, const Verdict&) {
    if (const auto conflict = response.status == 409 ? read_report(response).conflict : std::nullopt)
      response = change(*conflict);
  });
}

Variant answering_phrase_with(int status, const std::string& phrase) {
  return changing_conflicts(std::to_string(status) + " for " + phrase, [=](const Conflict& conflict) {
    return conflict.phrase == phrase ? Response{status} : conflict_response(conflict);
  });
}

// Changes whole documents on their way out.
Variant returning(std::string name, const Edition& edition,
                  const std::function<std::string(const std::string&, const DocumentType&)>& change) {
  return changing_responses(std::move(name), [&edition, change](const Request&, Response& response,
                                                                const Verdict&) {
    const auto type = std::ranges::find(edition.documents, media_type(response.headers), &DocumentType::mime);
    if (response.status == 200 && !response.body.empty() && type != edition.documents.end())
      response.body = change(response.body, *type);
  });
}

std::string without_ignored_content(const std::string& document, const DocumentType& type) {
  const Tree tree(document);
  const Markup markup(document);
  const std::vector<const ElementDecl*> known = schema_model(type.schema).declarations(tree);
  const std::vector<pugi::xml_node> nodes = markup.elements();
  for (std::size_t at = nodes.size(); at-- > 0;) {
    const Element& element = tree.elements()[at];
    const bool withheld =
        element.name == "mcvideo-UE-id" ||
        element.path().ends_with("off-network/private-call/max-duration-without-floor-control");
    if (known[at] == nullptr || withheld) nodes[at].parent().remove_child(nodes[at]);
  }
  return markup.str();
}

std::string with_defaults(const std::string& document, const DocumentType& /*type*/) {
  const Markup markup(document);
  for (pugi::xml_node element : markup.elements()) {
    if (std::string_view(element.name()) != "signalling-protection") continue;
    for (const char* name : {"confidentiality-protection", "integrity-protection"}) {
      pugi::xml_node child = element.child(name).empty() ? element.append_child(name) : element.child(name);
      if (child.first_child().empty()) child.text() = "true";
    }
  }
  return markup.str();
}

void refuse_doubts(Verdict& verdict, Force force) {
  for (const Violation& doubt : verdict.doubts) {
    if (doubt.force == force) verdict.violations.push_back(doubt);
  }
}

}  // namespace

std::vector<Variant> lawful_variants(const Edition& edition) {
  std::vector<Variant> all = {
      changing_conflicts("no phrases",
                         [](const Conflict& conflict) { return conflict_response({conflict.error}); }),
      changing_conflicts("phrases of its own",
                         [](const Conflict& conflict) {
                           return conflict_response({conflict.error, "no"});
                         }),
      changing_responses("no report where only RFC 4825 names the error",
                         [](const Request&, Response& response, const Verdict&) {
                           if (response.status == 409 && !contains(response.body, "<constraint-failure"))
                             response = {409};
                         }),
      answering_phrase_with(404, "invalid application id used"),
      answering_phrase_with(404, "invalid XUI"),
      answering_phrase_with(403, "invalid XUI"),
      {.name = "schema checked first",
       .change_verdict =
           [](Verdict& verdict) {
             if (verdict.well_formed && !verdict.schema_valid)
               verdict.violations = {{.error = std::string(kSchemaError)}};
           }},
      {.name = "last fault reported",
       .change_verdict =
           [](Verdict& verdict) { std::reverse(verdict.violations.begin(), verdict.violations.end()); }},
      {.name = "refuses all that is open",
       .change_verdict = [](Verdict& verdict) { refuse_doubts(verdict, Force::open); }},
      {.name = "refuses disputed forms",
       .change_verdict = [](Verdict& verdict) { refuse_doubts(verdict, Force::tolerated); }},
      {.name = "accepts what it only should refuse",
       .change_verdict =
           [](Verdict& verdict) {
             std::erase_if(verdict.violations,
                           [](const Violation& item) { return item.force == Force::advisory; });
           }},
      returning("GET reformatted", edition,
                [](const std::string& document, const DocumentType&) {
                  return respell(respell(respell(document, "compact"), "prefixed"), "no-declaration");
                }),
      returning("GET without ignored content", edition, without_ignored_content),
      returning("GET with defaults filled in", edition, with_defaults),
      {.name = "weak ETags",
       .handle =
           [](const Request& request, Inner& inner) {
             Response response = inner.send(request);
             for (auto& [name, value] : response.headers) value.insert(0, name == "ETag" ? "W/" : "");
             return response;
           }},
  };
  add_lawful_access(all);
  add_lawful_circumstances(all);
  add_field_variants(edition, true, all);
  return all;
}

}  // namespace cmscheck
