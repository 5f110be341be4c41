#include "fuzz/mutator/documents.hpp"

#include <set>

#include "fuzz/mutator/edits.hpp"
#include "fuzz/mutator/spelling.hpp"
#include "fuzz/mutator/subtrees.hpp"
#include "fuzz/mutator/words.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {

DocumentMutator::DocumentMutator(const Deployment& deployment, const DocumentType& type, ByteMutator engine,
                                 Strings words)
    : builder_(deployment, type),
      engine_(std::move(engine)),
      tokens_(dictionary_of(deployment, type)),
      words_(std::move(words)) {}

std::string DocumentMutator::damage(std::string bytes, Random& random) const {
  if (random.percent(50)) return break_markup(std::move(bytes), random);
  if (!words_.empty() && random.percent(20)) return mutate_bytes(std::move(bytes), words_, random);
  if (engine_ && random.percent(50)) return engine_(std::move(bytes), random);
  return mutate_bytes(std::move(bytes), random.percent(50) ? xml_tokens() : tokens_, random);
}

Node DocumentMutator::starting_point(std::string_view document, Random& random) const {
  constexpr std::size_t kHandySize = 3000;
  std::optional<Node> root = read_node(document);
  if (!root) return builder_.make_document(random);
  if (random.percent(document.size() > kHandySize ? 50 : 10)) prune(builder_, *root, random);
  if (random.percent(94)) {
    builder_.mend_document(
        *root, random.percent(85) ? Builder::Standard::schema_and_rules : Builder::Standard::schema, random);
  }
  return std::move(*root);
}

std::string DocumentMutator::attempt(std::string_view document, Random& random) const {
  // These two work on the bytes as they are, so that spellings and damage can build on earlier ones.
  if (random.percent(10)) return damage(std::string(document), random);
  if (random.percent(6)) return respell(document, std::nullopt, random);

  Node root = starting_point(document, random);
  const bool varied = random.percent(20);
  if (varied) vary_values(builder_, root, random);
  const bool worded = !words_.empty() && random.percent(15);
  if (worded) put_words(builder_, root, words_, random);
  for (bool more = !(varied || worded) || random.percent(40); more; more = random.percent(12))
    edit(builder_, root, random);
  Rendering next = render_document(root);
  while (random.percent(30)) next.bytes = respell(next.bytes, next.touched, random);
  if (random.percent(1)) return reencode(next.bytes, random);
  if (random.percent(1)) return with_doctype(next.bytes, random);
  return random.percent(3) ? damage(std::move(next.bytes), random) : next.bytes;
}

std::string DocumentMutator::mutate(std::string_view document, Random& random) const {
  for (int tries = 0; tries < 10; ++tries) {
    std::string next = attempt(document, random);
    if (next.size() <= kLongestInput && next != document) return next;
  }
  return render_document(builder_.make_document(random)).bytes;
}

std::string DocumentMutator::cross(std::string_view document, std::string_view donor, Random& random) const {
  std::optional<Node> offered = read_node(donor);
  if (!offered) return mutate(document, random);
  Node root = starting_point(document, random);
  splice(builder_, root, *offered, random);
  if (random.percent(50)) builder_.mend_document(root, Builder::Standard::schema, random);
  Rendering next = render_document(root);
  if (random.percent(30)) next.bytes = respell(next.bytes, next.touched, random);
  return next.bytes.size() <= kLongestInput && next.bytes != document ? next.bytes : mutate(document, random);
}

Strings dictionary_of(const Deployment& deployment, const DocumentType& type) {
  std::set<std::string> words(xml_tokens().begin(), xml_tokens().end());
  words.insert(
      {deployment.domain, deployment.xui, "true", "false", "PT", "sip:", "urn:gsma:imei:", "urn:uuid:"});
  const SchemaModel& model = schema_model(type.schema);
  for (const ElementDecl& element : model.elements) {
    words.insert({element.ns, '<' + element.name + '>', "</" + element.name + '>'});
  }
  for (const TypeDecl& declared : model.types) {
    for (const AttributeDecl& attribute : declared.attributes) words.insert(' ' + attribute.name + "=\"");
    if (!declared.value) continue;
    words.insert(declared.value->choices.begin(), declared.value->choices.end());
    words.insert({declared.value->least, declared.value->most});
  }
  for (const Rule& rule : type.rules) {
    if (value_check(rule.check) != nullptr) words.insert(rule.of.begin(), rule.of.end());
  }
  words.erase("");
  return {words.begin(), words.end()};
}

}  // namespace cmscheck::fuzz
