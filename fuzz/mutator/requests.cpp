#include "fuzz/mutator/requests.hpp"

#include <algorithm>

#include "common/support/error.hpp"
#include "common/xcap/message.hpp"
#include "fuzz/mutator/edges.hpp"
#include "fuzz/mutator/references.hpp"
#include "fuzz/mutator/selectors.hpp"

namespace cmscheck::fuzz {
namespace {

Step* document_put(Script& script) {
  const auto found = std::ranges::find_if(script.steps, &Step::puts_document);
  return found == script.steps.end() ? nullptr : &*found;
}

void change_header(Step& step, const std::string& mime, Random& random) {
  if (step.headers.empty() || random.percent(25)) {
    const std::string name =
        random.one_of({"Content-Type", "Content-Type", "If-Match", "If-None-Match", "Accept"});
    step.headers.emplace_back(
        name, name.starts_with("If-")
                  ? random.one_of({"*", "\"1\"", "W/\"1\"", "\"1\", \"2\""})
                  : random.one_of({mime, mime + "; charset=\"utf-8\"", kElementType, kAttributeType}));
    if (random.percent(40)) return;
  }
  std::string& value = random.pick(step.headers).second;
  value = random.percent(40) ? stretch(value, 12, random) : mutate_bytes(value, http_tokens(), random);
}

// As a header's value, a query, a step of the selector or a URI of its own.
void put_word(Step& step, const std::string& word, Random& random) {
  if (random.percent(40)) {
    step.headers.emplace_back(random.one_of({"Content-Type", "If-Match", "If-None-Match", "Accept"}), word);
  } else {
    step.target += random.one_of({"?", step.on_node() ? "/" : ""}) + word;
  }
}

// Node operations need a document that the server has accepted.
void make_sound(Step& put, const Builder& builder, Random& random) {
  std::optional<Node> root = read_node(put.body);
  if (root) builder.mend_document(*root, Builder::Standard::schema_and_rules, random);
  put = {"PUT", "", {}, render_document(root ? *root : builder.make_document(random)).bytes};
}

}  // namespace

std::vector<const DocumentType*> types_in_play(const Deployment& deployment, const Strings& without) {
  std::vector<const DocumentType*> types;
  for (const DocumentType& type : deployment.edition->documents) {
    if (deployment.is_on(type) && !has(without, type.name)) types.push_back(&type);
  }
  if (types.empty()) throw Error("every document type is left out, so there is nothing to fuzz");
  return types;
}

RequestMutator::RequestMutator(Deployment deployment, const Strings& without, const ByteMutator& engine,
                               Strings words)
    : deployment_(std::move(deployment)), nodes_(!has(without, "node-operations")), words_(std::move(words)) {
  for (const DocumentType* type : types_in_play(deployment_, without))
    mutators_.emplace_back(deployment_, *type, engine, words_);
}

const DocumentMutator* RequestMutator::mutator_for(const DocumentType& type) const {
  const auto found = std::ranges::find_if(
      mutators_, [&](const DocumentMutator& item) { return &item.builder().document() == &type; });
  return found == mutators_.end() ? nullptr : &*found;
}

void RequestMutator::change_step(Step& step, const DocumentMutator& documents, Random& random) const {
  const DocumentType& type = documents.builder().document();
  if (!words_.empty() && random.percent(15)) {
    put_word(step, random.pick(words_), random);
  } else if (random.percent(20)) {
    change_header(step, deployment_.address(type).mime, random);
  } else if (step.on_node() && random.percent(60)) {
    step.target = "/~~/" + mutate_uri(step.target.substr(4), random);
  } else if (!step.body.empty() && random.percent(70)) {
    step.body = documents.damage(std::move(step.body), random);
  } else if (random.percent(30)) {
    step.method = random.one_of({"GET", "HEAD", "PUT", "DELETE"});
  } else {
    step.target = mutate_uri(step.elsewhere() ? step.target : deployment_.uri(type) + step.target, random);
  }
}

void RequestMutator::change_steps(Script& script, const DocumentMutator& documents, Random& random) const {
  std::vector<Step>& steps = script.steps;
  if (steps.size() > 1 && random.percent(steps.size() * 10)) {
    steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(random.between(1, steps.size() - 1)));
  }
  if (steps.size() > 1 && random.percent(30)) return change_step(random.pick(steps), documents, random);

  if (document_put(script) == nullptr) steps.insert(steps.begin(), Step{"PUT"});
  if (steps.size() == 1 || random.percent(30)) make_sound(*document_put(script), documents.builder(), random);
  const std::string document = document_put(script)->body;
  Step step;
  if (nodes_ && random.percent(70)) {
    step = make_node_step(documents, document, random);
  } else if (steps.size() > 1 && random.percent(50)) {
    // The same place again: what was just deleted, replaced or refused is where stale state shows.
    step = random.pick(steps);
    if (random.percent(60)) step = {random.one_of({"GET", "DELETE"}), step.target};
  } else {
    step.method = random.one_of({"GET", "DELETE", "PUT", "PUT"});
    if (step.method == "PUT") step.body = documents.mutate(document, random);
  }
  if (random.percent(step.on_node() ? 20 : 50)) change_step(step, documents, random);
  const std::size_t at = random.percent(75) ? steps.size() : random.between(1, steps.size());
  steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(at), std::move(step));
}

// Drops steps from the end until it fits; the empty input, if need be.
std::string RequestMutator::format(Script script) const {
  for (Step& step : script.steps) confine(step);
  std::string text = format_script(script, *deployment_.edition);
  if (text.size() <= kLongestInput) return text;
  if (script.steps.size() == 1) return "";
  return format({script.type, {script.steps.begin(), script.steps.end() - 1}});
}

std::string RequestMutator::mutate(std::string_view input, Random& random) const {
  Script script = parse_script(input, *deployment_.edition);
  const DocumentMutator* documents = mutator_for(*script.type);
  if (documents == nullptr) {
    documents = &random.pick(mutators_);
    script = {&documents->builder().document()};
  }
  Step* put = document_put(script);
  if (put != nullptr && random.percent(script.steps.size() == 1 ? 85 : 25)) {
    script = {script.type, {{"PUT", "", {}, documents->mutate(put->body, random)}}};
  } else {
    change_steps(script, *documents, random);
  }
  return format(std::move(script));
}

std::string RequestMutator::cross(std::string_view input, std::string_view donor, Random& random) const {
  Script script = parse_script(input, *deployment_.edition);
  Script other = parse_script(donor, *deployment_.edition);
  const DocumentMutator* documents = mutator_for(*script.type);
  Step* put = document_put(script);
  // An engine calls this as often as mutate, which finds more.
  if (documents == nullptr || put == nullptr || other.type != script.type || other.steps.empty() ||
      random.percent(50)) {
    return mutate(input, random);
  }
  const Step& offered = random.pick(other.steps);
  if (offered.puts_document()) {
    put->body = documents->cross(put->body, offered.body, random);
  } else {
    script.steps.push_back(offered);
  }
  return format(std::move(script));
}

}  // namespace cmscheck::fuzz
