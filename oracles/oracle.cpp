#include "oracles/oracle.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/limits.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/message.hpp"
#include "oracles/bytes.hpp"
#include "oracles/disputes.hpp"
#include "oracles/doctype.hpp"
#include "oracles/lexical.hpp"
#include "oracles/rules.hpp"

namespace cmscheck {
namespace {

// By the namespace; failing that by the root's name, and among those by the nearest namespace.
const DocumentType* detect(const Element* root, const Edition& edition) {
  if (root == nullptr) return nullptr;
  const DocumentType* best = nullptr;
  std::size_t least = std::string::npos;
  for (const DocumentType& type : edition.documents) {
    if (root->ns == type.ns) return &type;
  }
  for (const DocumentType& type : edition.documents) {
    if (!equal_ignoring_case(root->name, type.root)) continue;
    const std::size_t distance = edit_distance(lower(root->ns.substr(0, 200)), lower(type.ns));
    if (distance <= least) best = distance == least ? nullptr : &type;  // a tie tells nothing
    least = std::min(least, distance);
  }
  return root->ns.empty() && best != nullptr && best->root == "service-configuration-info" ? nullptr : best;
}

// "an MCPTT user profile", "a UE initial configuration"
std::string one_of_type(const DocumentType& type) {
  return (type.title.starts_with('M') ? "an " : "a ") + type.title;
}

Violation wrong_root(const Tree& tree, const DocumentType* type, const Edition& edition) {
  const Element& root = *tree.root();
  const std::string found = root.ns.empty() ? "no namespace" : "the namespace " + quote(root.ns);
  std::string message;
  if (type == nullptr) {
    Strings known;
    for (const DocumentType& candidate : edition.documents) {
      const bool same_name = candidate.root == root.name;
      if (same_name || std::ranges::count(edition.documents, root.name, &DocumentType::root) == 0) {
        add_once(known, same_name ? fmt::format("xmlns=\"{}\"", candidate.ns) : tag(candidate.root));
      }
    }
    message = fmt::format("the root {} in {} is of no known document type; expected {}", tag(root), found,
                          alternatives(known));
  } else if (root.ns == type->ns) {
    message = fmt::format("the root is {}; {} has {}", tag(root), one_of_type(*type), tag(type->root));
  } else {
    message = fmt::format("the root {} is in {}; {} has {} in \"{}\"", tag(root), found, one_of_type(*type),
                          tag(type->root), type->ns);
  }
  return {type == nullptr ? "rfc4825/schema-validation" : type->clause + "/schema",
          std::string(kSchemaError),
          "",
          tree.line(root),
          std::move(message),
          Force::binding,
          "",
          "schema/root",
          root.path()};
}

Violation schema_violation(const SchemaProblem& problem, const Tree& tree, const DocumentType& type) {
  const Element& element = *problem.element;
  return {type.clause + "/schema",
          std::string(kSchemaError),
          "",
          tree.line(problem.shown_at == nullptr ? element : *problem.shown_at),
          problem.message,
          problem.force,
          problem.force == Force::binding ? "" : problem.reading,
          fmt::format("schema/{}", name_of(problem.kind)),
          problem.part.empty() ? element.path() : fmt::format("{}/{}", element.path(), problem.part),
          problem.kind == SchemaProblem::Kind::value && problem.part.empty() ? element.text() : ""};
}

Violation open_point(std::string reading, int line, std::string message) {
  return {"rfc4825/well-formed", "not-well-formed",    "", line, std::move(message), Force::open,
          std::move(reading),    "rfc4825/well-formed"};
}

// Xerces mishandles xsi attributes: it takes some for ill-formed, and applies an xsi:type to the wrong
// element. So it validates the document without them, and they count as disputed forms.
// It also takes `p:id` beside a declared `id` for a repeat, so there the stranger gets another name.
Parse validate(std::string_view bytes, const Tree& tree, const std::string& path) {
  Schema& schema = embedded_schema(path);
  if (!tree.declares_instance_namespace()) {
    Parse parse = schema.parse(bytes);
    if (!parse.error.starts_with("attribute '")) return parse;
  }
  if (Parse parse = parse_without_schema(bytes); !parse.valid()) return parse;
  const Markup markup(bytes);
  std::vector<pugi::xml_node> nodes = markup.elements();
  for (const Element& element : tree.elements()) {
    pugi::xml_node node = nodes.at(element.index);
    for (const Attribute& attribute : element.attributes()) {
      const std::string spelling(attribute.spelling);
      // The schemas declare xml:lang, and otherwise only attributes of no namespace.
      const char* declarable = attribute.name == "lang" ? "xml:lang" : local_part(spelling).data();
      if (attribute.ns == kInstanceNamespace) {
        node.remove_attribute(spelling.c_str());
      } else if (spelling != declarable && !node.attribute(declarable).empty()) {
        node.attribute(spelling.c_str()).set_name((spelling + ".namesake").c_str());
      }
    }
  }
  return schema.parse(markup.str());
}

// Whether the element, or one that it lies in, has a place for a document of another type.
bool is_in_embedding(const Element* element, const std::vector<const ElementDecl*>& declarations,
                     const Edition& edition) {
  for (; element != nullptr; element = element->parent) {
    const ElementDecl* declared = declarations[element->index];
    if (declared == nullptr) continue;
    for (const Slot& slot : declared->type->slots) {
      for (const ElementDecl* child : slot.elements) {
        if (child->ns != declared->ns &&
            std::ranges::count(edition.documents, child->ns, &DocumentType::ns) != 0)
          return true;
      }
    }
  }
  return false;
}

// A server may follow the older schema. That one does not look at an embedded document, which should still be
// refused.
void excuse_by_older_schema(std::vector<SchemaProblem>& problems, const Tree& tree, const DocumentType& type,
                            const Edition& edition) {
  const std::vector<const ElementDecl*> declarations = schema_model(type.schema).declarations(tree);
  for (SchemaProblem& problem : problems) {
    const bool embedded = is_in_embedding(problem.element, declarations, edition);
    problem.force = std::max(problem.force, embedded ? Force::advisory : Force::open);
    problem.reading = "other-documents";
    problem.message += "; an older schema admits that";
  }
}

void judge_content(std::string_view bytes, const Tree& tree, const Parse& parse, const Edition& edition,
                   const Context& context, Verdict& verdict) {
  const DocumentType& type = *verdict.document;
  std::vector<SchemaProblem> problems;
  if (!parse.complaints.empty()) problems = explain(parse.complaints, tree, schema_model(type.schema));
  verdict.schema_valid = problems.empty();
  if (!problems.empty() && !type.older_schema.empty() && validate(bytes, tree, type.older_schema).valid())
    excuse_by_older_schema(problems, tree, type, edition);
  apply_rules(type, edition, tree, context, problems, verdict);
  for (const SchemaProblem& problem : problems) {
    if (!problem.explained) verdict.add(schema_violation(problem, tree, type));
  }
  std::ranges::stable_sort(verdict.violations, {}, &Violation::force);
  if (verdict.violations.empty()) note_disputed_forms(type, tree, verdict);
}

void judge_with_doctype(std::string_view bytes, const Edition& edition, const Context& context,
                        Verdict& verdict) {
  const Expansion expansion = expand_doctype(bytes);
  if (!expansion.excess.empty()) return verdict.add(limit_violation(expansion.excess));
  if (expansion.parse.outcome == Parse::Outcome::ill_formed)
    return verdict.add(syntax_violation(bytes, expansion.parse));
  if (!expansion.opaque) verdict = judge(expansion.document, edition, context);
  verdict.add(open_point("doctype", line_at(bytes, bytes.find("<!DOCTYPE")),
                         expansion.opaque
                             ? "the DTD has an external or parameter entity; those are never resolved, "
                               "so the content was not judged"
                             : "the document has a DOCTYPE, which a server may refuse"));
}

// The checks that come before any parser can be trusted with the bytes.
std::optional<Violation> screen(std::string_view bytes, const Tree& tree) {
  if (bytes.size() > limits::kDocumentBytes) {
    return limit_violation(fmt::format("the document is larger than the limit of {} MiB",
                                       limits::kDocumentBytes / limits::kMebibyte));
  }
  if (!tree.excess().empty()) return limit_violation(tree.excess());
  if (tree.declared("version").empty() && is_html(bytes)) return html_violation();
  return encoding_violation(bytes, tree);
}

// A parser of XML 1.0 may read a document of version 1.1 as its own (section 2.8 of the fifth edition). The
// two versions differ on control characters and on what ends a line.
void allow_for_xml_1_0(std::string_view bytes, const Edition& edition, const Context& context,
                       Verdict& verdict) {
  const std::size_t version = bytes.find_first_of("\"'") + 1;
  if (bytes.substr(version, 3) != "1.1") return;
  const std::string relabelled = std::string(bytes).replace(version, 3, "1.0");
  const std::string with_line_ends = replace_all(replace_all(relabelled, "\u0085", "\n"), "\u2028", "\n");
  for (const std::string& reading : {relabelled, with_line_ends}) {
    Verdict other = judge(reading, edition, context);
    if (other.must_refuse()) continue;
    verdict = std::move(other);
    return verdict.add(open_point("lexical", 1, "XCAP is defined on XML 1.0"));
  }
}

}  // namespace

Verdict judge(std::string_view bytes, const Edition& edition, const Context& context) {
  const Tree tree(bytes.size() > limits::kDocumentBytes ? std::string_view{} : bytes);
  Verdict verdict;
  verdict.document = context.document != nullptr ? context.document : detect(tree.root(), edition);
  if (auto violation = screen(bytes, tree)) verdict.add(std::move(*violation));
  if (!verdict.violations.empty()) return verdict;

  const DocumentType* type = verdict.document;
  const bool right_root = type != nullptr && tree.complete() && tree.root()->is(type->ns, type->root);
  const Parse parse = right_root ? validate(bytes, tree, type->schema) : parse_without_schema(bytes);
  if (parse.outcome == Parse::Outcome::has_doctype) {
    judge_with_doctype(bytes, edition, context, verdict);
  } else if (parse.outcome == Parse::Outcome::ill_formed || !tree.complete()) {
    verdict.add(syntax_violation(bytes, parse));
  } else {
    verdict.well_formed = true;
    if (right_root) judge_content(bytes, tree, parse, edition, context, verdict);
    if (!right_root) verdict.add(wrong_root(tree, type, edition));
    if (verdict.violations.empty()) note_disputed_markup(bytes, tree, verdict);
    const std::string_view version = tree.declared("version");
    if (!version.empty() && version != "1.0")
      verdict.add(open_point("lexical", 1, "XCAP is defined on XML 1.0"));
  }
  if (verdict.must_refuse() && tree.declared("version") == "1.1")
    allow_for_xml_1_0(bytes, edition, context, verdict);
  return verdict;
}

const UnjudgedType* recognise_unjudged(std::string_view bytes) {
  const Tree tree(bytes);
  if (!tree.complete()) return nullptr;
  for (const UnjudgedType& type : unjudged_types()) {
    if (glob_matches(type.root, lower(tree.root()->name)) && glob_matches(type.ns, lower(tree.root()->ns)))
      return &type;
  }
  return nullptr;
}

}  // namespace cmscheck
