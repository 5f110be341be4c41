#include "fuzz/campaign/seeds.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "common/support/files.hpp"
#include "common/xcap/message.hpp"
#include "fuzz/campaign/engine.hpp"
#include "fuzz/campaign/shrink.hpp"
#include "fuzz/mutator/documents.hpp"
#include "fuzz/mutator/words.hpp"
#include "fuzz/referee/referee.hpp"
#include "harness/reference/cms.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck::fuzz {
namespace {

using Features = std::set<std::uint64_t>;

// The requests of a case, from an empty store.
Script script_of(const Case& item) {
  const Start& start = *item.start;
  Script script{start.type};
  const bool replaces = item.steps.size() == 1 && item.steps[0].is_plain_put();
  if (item.given == Case::Given::start && !replaces) script.steps.push_back({"PUT", "", {}, start.text});
  for (const cmscheck::Step& step : item.steps) {
    const Request request = step.request();
    Step ours{
        request.method,
        request.uri.substr(step.elsewhere || !request.uri.starts_with(start.uri) ? 0 : start.uri.size()),
        request.headers, request.body};
    std::erase_if(ours.headers, [&](const auto& header) {
      return has({start.mime, std::string(kElementType), std::string(kAttributeType)}, header.second);
    });
    script.steps.push_back(std::move(ours));
  }
  return script;
}

// Which of these an input has is a feature of its own, for the targets that have no rules to go by.
void add_signs(Features& features, std::string_view input, const Strings& signs) {
  for (const std::string& sign : signs) {
    if (contains(input, sign)) features.insert(hash_of(sign));
  }
}

// The inputs that the cases offer one target, and what tells them apart.
class Selection {
 public:
  Selection(std::string target, const Suite& suite, const Strings& without)
      : target_(std::move(target)), suite_(suite), without_(without) {}

  Strings starts() const {
    Strings inputs;
    for (const auto& [name, start] : suite_.starts) {
      const bool wanted = target_ == "requests" || target_ == start.type->name ||
                          (target_ != "uri" && name == "mcvideo-ue-config" && !is_type());
      if (wanted && suite_.deployment.is_on(*start.type) && !has(without_, start.type->name))
        inputs.push_back(start.text);
    }
    if (target_ != "readers") return inputs;
    inputs.push_back(
        "{\"protocol\": 1}\n{\"status\": 200, \"headers\": [[\"ETag\", \"\\\"1\\\"\"]], \"length\": "
        "4}\n<a/>{\"status\": 404}\n");
    inputs.push_back(
        "HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\nContent-Type: application/xcap-el+xml;\r\n "
        "charset=utf-8\r\nETag: W/\"2\"\r\nAllow: GET\r\n");
    return inputs;
  }

  // Smallest first.
  Strings candidates() const {
    Strings inputs;
    for (const Case& item : suite_.cases) {
      if (has(without_, item.start->type->name)) continue;
      for (std::string& input : inputs_of(item)) {
        if (input.size() <= kLongestInput / 2) inputs.push_back(std::move(input));
      }
    }
    std::ranges::stable_sort(inputs, {}, &std::string::size);
    return inputs;
  }

  Features features_of(const std::string& input) const {
    const Deployment& deployment = suite_.deployment;
    Features features;
    Outcome outcome;
    if (target_ == "requests") {
      ReferenceCms cms(deployment,
                       [](std::string_view bytes, const Edition& edition, const Context& context) {
                         // Its messages name elements, which would make nearly every case a kind of its own.
                         Verdict verdict = judge(bytes, edition, context);
                         for (Violation& violation : verdict.violations) violation.message.clear();
                         return verdict;
                       });
      outcome =
          referee(cms, parse_script(input, *deployment.edition), deployment, without_, Store::disposable);
      add_signs(features, input,
                {"<![CDATA[", "&#", "<!--", "If-Match", "If-None-Match", "?xmlns(", "/@", "%5B@"});
    } else if (is_type()) {
      const Verdict verdict =
          judge(input, *deployment.edition, deployment.context(*deployment.edition->find(target_)));
      if (verdict.well_formed) outcome.note(verdict);
    } else if (target_ == "parser") {
      const Verdict verdict = judge(input, *deployment.edition);
      if (!verdict.well_formed && !verdict.violations.empty())
        features.insert(hash_of(gist_of(verdict.violations[0].message)));
      if (verdict.well_formed)
        add_signs(features, input,
                  {"<![CDATA[", "&#", "&amp;", "<!--", "<!DOCTYPE", "<!ENTITY", "\r\n", "='",
                   "xmlns:", std::string(kUtf8Bom)});
    } else if (target_ == "uri") {
      add_signs(features, input, uri_tokens());
    } else {
      const Tree body(input);
      const Element* telling = body.root() == nullptr || body.root()->first_child == nullptr
                                   ? body.root()
                                   : body.root()->first_child;
      features.insert(hash_of(telling == nullptr ? std::string_view() : telling->name));
    }
    features.insert(outcome.features.begin(), outcome.features.end());
    return features;
  }

 private:
  bool is_type() const { return suite_.deployment.edition->find(target_) != nullptr; }

  Strings inputs_of(const Case& item) const {
    const Script script = script_of(item);
    if (target_ == "requests") return {format_script(script, *suite_.deployment.edition)};
    Strings inputs;
    std::optional<ReferenceCms> cms;
    if (target_ == "readers" && item.requirement->clause == "rfc4825") cms.emplace(suite_.deployment);
    for (const Step& step : script.steps) {
      const Request request = request_for(step, *script.type, suite_.deployment);
      if (cms) {
        const Reply reply = cms->send(request);
        const auto& response = std::get<Response>(reply);
        if (response.body.starts_with('<') && !contains(response.body, script.type->ns))
          inputs.push_back(response.body);
      } else if (target_ == "uri") {
        inputs.push_back(request.uri);
      } else if (step.puts_document() && (target_ == "parser" || target_ == script.type->name)) {
        inputs.push_back(step.body);
      }
    }
    return inputs;
  }

  std::string target_;
  const Suite& suite_;
  const Strings& without_;
};

// Whether any of the features is new; they are all known afterwards.
bool adds_to(Features& known, const Features& features) {
  const std::size_t before = known.size();
  known.insert(features.begin(), features.end());
  return known.size() > before;
}

std::string minimised(const std::string& input, const Selection& selection, const Edition& edition) {
  const Features features = selection.features_of(input);
  const auto same = [&](const std::string& smaller) { return selection.features_of(smaller) == features; };
  Shrinker shrinker(input, edition, same, 3000, 3600);
  shrinker.shrink();
  return shrinker.best();
}

}  // namespace

Strings own_target_names() {
  Strings names = editions().front().document_names();
  names.insert(names.begin(), {"parser", "uri", "requests", "readers"});
  return names;
}

std::string own_target_of(const std::string& fuzzer) {
  for (std::string& name : own_target_names()) {
    if (fuzzer == name || fuzzer.ends_with("/fuzz-" + name)) return std::move(name);
  }
  return "requests";
}

bool is_own_target(const std::string& fuzzer) {
  const std::string name = own_target_of(fuzzer);
  return fuzzer == name || fuzzer.ends_with("/fuzz-" + name);
}

Strings campaign_seeds(const std::string& target, const Deployment& deployment, const Strings& without) {
  const Suite suite = load_suite(deployment);
  const Selection selection(target, suite, without);
  Strings seeds = selection.starts();
  Features known;
  for (const std::string& input : selection.candidates()) {
    if (adds_to(known, selection.features_of(input))) add_once(seeds, input);
  }
  return seeds;
}

std::string dictionary_file(const std::string& target, const std::vector<Deployment>& deployments,
                            const Strings& without) {
  std::set<std::string> words;
  const auto add = [&](const Strings& tokens) { words.insert(tokens.begin(), tokens.end()); };
  add(target == "uri" ? uri_tokens() : xml_tokens());
  if (target == "requests") add(uri_tokens());
  if (target == "requests" || target == "readers") add(http_tokens());
  if (target == "readers")
    add({"\"status\":", "\"headers\":", "\"length\":", "\"protocol\":", "[[", "]]", "null", "1e999",
         "\\u0000", "phrase="});
  for (const Deployment& deployment : deployments) {
    for (const DocumentType& type : deployment.edition->documents) {
      if (deployment.is_on(type) && !has(without, type.name) && (target == type.name || target == "requests"))
        add(dictionary_of(deployment, type));
    }
  }
  // libFuzzer takes no word longer than this.
  constexpr std::size_t kLongestWord = 64;
  std::erase_if(words, [](const std::string& word) { return word.size() > kLongestWord; });
  return "# Written by `cmscheck seeds`, format 1.\n" + format_dictionary({words.begin(), words.end()});
}

std::size_t write_corpus(const std::string& folder) {
  std::vector<Deployment> deployments;
  std::vector<Suite> suites;
  for (const Edition& edition : editions())
    suites.push_back(load_suite(deployments.emplace_back(Deployment{&edition}.with_every_type())));
  const Strings none;
  std::size_t count = 0;
  for (const std::string& target : own_target_names()) {
    std::set<std::string> seeds;
    Features known;
    for (const Suite& suite : suites) {
      const Selection selection(target, suite, none);
      for (const std::string& start : selection.starts()) seeds.insert(start);
      for (const std::string& input : selection.candidates()) {
        // The document targets have the single documents.
        if (target == "requests" && !input.starts_with("%%")) continue;
        if (!adds_to(known, selection.features_of(input))) continue;
        seeds.insert(target == "uri" || target == "readers"
                         ? input
                         : minimised(input, selection, *suite.deployment.edition));
      }
    }
    const std::string place = fmt::format("{}/seeds/{}/", folder, target);
    make_folder(place);
    for (const std::string& file : files_under(place)) {
      if (file.size() == 16 && made_of(file, is_hex)) std::filesystem::remove(place + file);
    }
    for (const std::string& seed : seeds) save_input(place, seed);
    write_file(fmt::format("{}/dictionaries/{}.dict", folder, target),
               dictionary_file(target, deployments, {}));
    count += seeds.size();
  }
  return count;
}

}  // namespace cmscheck::fuzz
