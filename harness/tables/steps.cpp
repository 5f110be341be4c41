#include "harness/tables/steps.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "common/support/limits.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/uri.hpp"
#include "harness/tables/edits.hpp"
#include "harness/tables/respell.hpp"
#include "harness/tables/uri_spellings.hpp"

namespace cmscheck {
namespace {

// Layers 0 and 1 are a table and its keys for one clause; a case's and a step's come after.
constexpr int kLastTableLayer = 1;
constexpr int kMostTimes = 100'000;

Strings with_verbs(Strings keys) {
  keys.insert(keys.end(), edit_verbs().begin(), edit_verbs().end());
  return keys;
}

// The key of the single edit, from the innermost layer that has one.
const Yaml* find_verb(const Fields& fields) {
  for (auto layer = fields.layers.rbegin(); layer != fields.layers.rend(); ++layer) {
    const Yaml* verb = nullptr;
    for (const Yaml& member : (*layer)->members()) {
      if (!has(edit_verbs(), member.key())) continue;
      if (verb != nullptr)
        member.fail(
            fmt::format("`{}` and `{}` are two edits; list them under `edits`", verb->key(), member.key()));
      verb = &member;
    }
    if (verb != nullptr) return verb;
  }
  return nullptr;
}

Edit read_edit(const Yaml& verb, const Fields& fields) {
  Edit edit{verb.key()};
  for (const Yaml& argument : verb.items()) edit.arguments.push_back(fields.expand(argument));
  edit.value = fields.text("value");
  // The markup of an outer edit is no default for an inner one that has its own value.
  if (!edit.value || fields.depth("xml") >= fields.depth(verb.key())) edit.xml = fields.text("xml");
  return edit;
}

// It begins and ends with the first one's, for servers that match only a part of a name, and for the rules
// that read an index from its end.
std::string second_name(const std::string& first) {
  return fmt::format("{0}-cmscheck-{0}", first);
}

class StepBuilder {
 public:
  StepBuilder(Fields fields, const StepSetting& setting, std::string document)
      : fields_(std::move(fields)), setting_(setting), document_(std::move(document)) {
    if (auto value = fields_.text("value")) fields_.local["value"] = std::move(*value);
  }

  Step build(std::string& next_document) {
    apply_edits();
    step_.head.method = fields_.text("method").value_or(node_.method.empty() ? "PUT" : node_.method);
    if (!is_word(step_.head.method, "-")) fields_.find("method")->fail("that is no HTTP method");
    set_uri();
    set_body();
    set_headers();
    set_outcomes();
    set_effect();
    step_.change = describe_change();
    step_.body = Body(body_, setting_.start.text);
    if (step_.effect != Step::Effect::stores) return std::move(step_);
    if (document_ != body_) step_.stored = Body(document_, setting_.start.text);
    if (step_.expect[0].is_success()) next_document = std::move(document_);
    return std::move(step_);
  }

 private:
  // Notes the edit in words, and returns it with its `times` written out.
  Edit take_edit(const Yaml& verb, const Fields& fields) {
    Edit edit = read_edit(verb, fields);
    notes_.push_back(describe(edit));
    const Yaml* times = fields.find("times");
    if (times == nullptr) return edit;
    std::optional<std::string>& content = edit.xml ? edit.xml : edit.value;
    if (!content) times->fail("`times` needs a `value` or `xml` to repeat");
    step_.repeated = {*content, static_cast<std::size_t>(times->whole_number(1, kMostTimes))};
    if (content->size() * step_.repeated.count > limits::kDocumentBytes)
      times->fail("that many copies are larger than a document may be");
    content = step_.repeated.text();
    notes_.back() += fmt::format(", {} times over", step_.repeated.count);
    return edit;
  }

  void apply(const Yaml& verb, const Edit& edit) {
    const Markup* parsed = document_ == setting_.start.text ? &setting_.start_markup : nullptr;
    document_ = verb.blame([&] { return apply_edit(document_, edit, setting_.start.traits.top, parsed); });
  }

  void apply_edits() {
    if (const Yaml* edits = fields_.find("edits")) {
      for (const Yaml& item : edits->items()) {
        static const Strings keys = with_verbs({"value", "xml", "times"});
        item.allow_only(keys);
        const Fields own{{&item}, fields_.variables, fields_.local};
        const Yaml* verb = find_verb(own);
        if (verb == nullptr) item.fail("an edit needs one of " + alternatives(edit_verbs()));
        apply(*verb, take_edit(*verb, own));
      }
    }
    const Yaml* verb = find_verb(fields_);
    if (verb != nullptr && fields_.depth("edits") > std::max(fields_.depth(verb->key()), kLastTableLayer))
      verb = nullptr;
    const Yaml* via = fields_.find("via");
    if (verb == nullptr) {
      if (via != nullptr) via->fail("`via: node` needs an edit");
      for (const char* key : {"xml", "value"}) {
        const Yaml* unused = fields_.find(key);
        const auto given = [&](const char* other) { return fields_.find(other) != nullptr; };
        if (unused != nullptr && std::ranges::none_of(std::array{"edits", "body", "node", "steps"}, given)) {
          unused->fail(fmt::format("`{}` needs an edit, such as `set`, to say where it goes", key));
        }
      }
      return;
    }
    const Edit edit = take_edit(*verb, fields_);
    if (via != nullptr) {
      via->one_of("way", {"node"});
      node_ = verb->blame([&] { return as_node_request(document_, edit, setting_.start.traits.top); });
    }
    apply(*verb, edit);
  }

  void set_uri() {
    XcapUri own = parse_uri(setting_.uri).value();
    if (const auto auid = fields_.text("auid")) own.document[0] = *auid;
    if (const auto xui = fields_.text("xui"))
      own.document = {own.document[0], "users", *xui, own.document.back()};
    if (const Yaml* document = fields_.find("document")) {
      document->one_of("document", {"second"});
      own.document.back() = second_name(own.document.back());
      step_.on_second = true;
    }
    const auto raw = fields_.text("uri");
    if (raw &&
        (!is_word(*raw, "-._~:/?[]@!$&'()*+,;=%") || raw->starts_with('/') || has(split(*raw, '/'), ".."))) {
      fields_.find("uri")->fail(
          "`uri` is what follows the XCAP root, percent-encoded, without a leading slash or `..`");
    }
    std::string& uri = step_.head.uri;
    uri = node_uri(raw ? *raw : spelt(own.document_uri()), fields_.text("node").value_or(node_.selector),
                   fields_.text("query").value_or(node_.query));
    address_ = parse_uri(uri).value_or(XcapUri{});
    step_.on_node = address_.node.has_value();
    step_.on_attribute =
        step_.on_node && address_.node->substr(address_.node->rfind('/') + 1).starts_with('@');
    step_.elsewhere = step_.respelt || address_.document_uri() != setting_.uri;
    if (const Yaml* pick = fields_.find("pick")) {
      const std::string& kind = pick->one_of("node", {"element", "position", "attribute"});
      step_.pick = kind == "element"    ? Step::Pick::element
                   : kind == "position" ? Step::Pick::position
                                        : Step::Pick::attribute;
      step_.on_node = true;
      step_.on_attribute = step_.pick == Step::Pick::attribute;
    }
  }

  std::string spelt(const std::string& uri) {
    const Yaml* form = fields_.find("spell");
    if (form == nullptr) return uri;
    step_.respelt = true;
    const std::string& name = form->one_of("spelling", uri_spelling_names());
    step_.spelling = name;
    return form->blame([&] { return spell_uri(uri, name, fields_.local.at("asker")); });
  }

  void set_body() {
    if (const Yaml* file = fields_.find("body-file")) {
      const auto found = setting_.sources.find(
          (std::filesystem::path(setting_.folder) / fields_.expand(*file)).lexically_normal());
      if (found == setting_.sources.end())
        file->fail(fmt::format("there is no file {} beside the table", quote(file->text())));
      body_ = found->second.content;
    } else if (auto text = fields_.text("body")) {
      body_ = std::move(*text);
    } else if (step_.head.method == "PUT" || step_.head.method == "POST") {
      body_ = step_.on_node ? node_.body : document_;
    }
    const bool literal = fields_.find("body") != nullptr || fields_.find("body-file") != nullptr;
    if (literal && !step_.on_node && notes_.empty()) document_ = body_;
    if (literal)
      notes_.push_back(body_.empty() ? "send an empty body" : "send " + printable(collapse(body_), 160));
    if (const Yaml* form = fields_.find("respell")) {
      const std::string name = fields_.expand(*form);
      if (!has(spelling_names(), name)) form->fail(unknown_word("spelling", name, spelling_names()));
      body_ = form->blame([&] { return respell(body_, name); });
      step_.spelling = name;
      notes_.push_back("respell as " + name);
    }
  }

  void set_headers() {
    Request& request = step_.head;
    const std::string usual(!step_.on_node       ? std::string_view(setting_.start.mime)
                            : step_.on_attribute ? kAttributeType
                                                 : kElementType);
    fields_.local["usual-type"] = usual;
    const auto type = fields_.text("type");
    if (type ? *type != "none" : request.method == "PUT" || request.method == "POST")
      request.headers.emplace_back("Content-Type", type.value_or(usual));
    if (type) notes_.push_back(*type == "none" ? "no Content-Type" : "Content-Type: " + printable(*type));
    if (const Yaml* headers = fields_.find("headers")) {
      Fields late = fields_;
      late.local["etag"] = kLatestEtag;
      late.local["first-etag"] = kFirstEtag;
      for (const Yaml& header : headers->members()) {
        const std::string& value = request.headers.emplace_back(header.key(), late.expand(header)).second;
        notes_.push_back(printable(header.key() + ": " +
                                   replace_all(replace_all(value, kLatestEtag, "(the current ETag)"),
                                               kFirstEtag, "(the first ETag)")));
      }
    }
    for (const auto& [name, value] : request.headers) {
      if (!is_valid_header(name, value))
        fields_.layers.back()->fail(
            fmt::format("the header {} has a character that HTTP forbids", quote(name)));
    }
    request.identity = setting_.identity;
    if (const Yaml* credentials = fields_.find("credentials")) {
      const std::string& whose = credentials->one_of("credentials", {"none", "wrong", "administrator"});
      if (whose != "wrong") request.identity.clear();
      if (whose != "administrator") {
        request.credentials = whose == "none" ? Credentials::none : Credentials::wrong;
        notes_.emplace_back(whose == "none" ? "no credentials" : "wrong credentials");
      }
    }
    if (!request.identity.empty()) notes_.push_back("as " + request.identity);
  }

  void set_outcomes() {
    const Expander expand = [this](const Yaml& text) { return fields_.expand(text); };
    if (const Yaml* expect = fields_.find("expect"))
      step_.expect = read_outcomes(*expect, expand, setting_.phrases);
    if (step_.expect.empty()) fields_.layers.back()->fail("`expect` is missing");
    const Yaml* warn = fields_.find("warn");
    if (warn != nullptr && std::max(fields_.depth("warn"), kLastTableLayer) >= fields_.depth("expect")) {
      step_.warn = read_outcomes(*warn, expand, setting_.phrases);
    }
  }

  void set_effect() {
    const std::string& method = step_.head.method;
    const Yaml* stored = fields_.find("stored");
    if (stored != nullptr) stored->one_of("value", {"unchecked"});
    if (!is_write(method)) return;
    step_.effect = stored != nullptr                      ? Step::Effect::unchecked
                   : method == "DELETE" && !step_.on_node ? Step::Effect::deletes
                                                          : Step::Effect::stores;
  }

  std::string describe_change() const {
    const Request& request = step_.head;
    const std::string notes = join(notes_, "; ");
    if (request.method == "PUT" && request.uri == setting_.uri)
      return notes.empty() ? "PUT the starting document as it is" : notes;
    std::string target = "the document";
    if (step_.on_second) {
      target = step_.on_node ? "a node of a second document" : "a second document";
    } else if (step_.elsewhere || fields_.find("uri") != nullptr) {
      target = request.uri;
    } else if (step_.pick != Step::Pick::none) {
      target = step_.pick == Step::Pick::attribute ? "one of its attributes"
               : step_.pick == Step::Pick::element ? "one of its elements"
                                                   : "one of its elements by position";
    } else if (step_.on_node) {
      target =
          node_.method.empty()
              ? printable(address_.node.value_or("") + (address_.query.empty() ? "" : '?' + address_.query))
              : "that node";
    }
    if (!node_.method.empty()) return fmt::format("{}, by {} of {}", notes, request.method, target);
    return fmt::format("{} {}{}", request.method, target, notes.empty() ? "" : " (" + notes + ")");
  }

  Fields fields_;
  const StepSetting& setting_;
  std::string document_;
  std::string body_;
  NodeRequest node_;
  XcapUri address_;
  Strings notes_;
  Step step_;
};

}  // namespace

const Strings& step_keys() {
  static const Strings keys =
      with_verbs({"value",   "xml",         "edits",  "respell", "via",  "method", "node",      "query",
                  "auid",    "xui",         "uri",    "spell",   "pick", "body",   "body-file", "type",
                  "headers", "credentials", "stored", "expect",  "warn", "times",  "document"});
  return keys;
}

Step build_step(Fields fields, const StepSetting& setting, Documents& documents) {
  const bool on_second = fields.find("document") != nullptr;
  if (on_second && documents.second.empty()) {
    // A document may hold its own name.
    const std::string name = encode_segment(parse_uri(setting.uri).value().document.back());
    documents.second = replace_all(setting.start.text, '>' + name + '<', '>' + second_name(name) + '<');
  }
  std::string& document = on_second ? documents.second : documents.own;
  return StepBuilder(std::move(fields), setting, document).build(document);
}

}  // namespace cmscheck
