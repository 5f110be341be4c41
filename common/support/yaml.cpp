#include "common/support/yaml.hpp"

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <sstream>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/yaml_packed.hpp"
#include "common/support/yaml_slips.hpp"

namespace cmscheck {

// Builds values from yaml-cpp's events, which is several times faster than going through its nodes.
class YamlBuilder : public YAML::EventHandler {
 public:
  YamlBuilder(const std::string& file, std::string_view text)
      : file_(std::make_shared<const std::string>(file)), text_(text) {}

  std::vector<Yaml> take() { return std::move(documents_); }
  Yaml make(Yaml::Kind kind, const YAML::Mark& mark) const {
    Yaml value;
    value.kind_ = kind;
    value.line_ = mark.line + 1;
    value.file_ = file_;
    return value;
  }
  Yaml empty_map() const { return make(Yaml::Kind::map, {}); }
  Yaml unpack(PackedReader& packed) const {
    Yaml value = make(static_cast<Yaml::Kind>(packed.number()), {});
    value.line_ = static_cast<int>(packed.number());
    value.key_ = packed.text();
    value.text_ = packed.text();
    value.children_.resize(packed.number());
    for (Yaml& child : value.children_) child = unpack(packed);
    return value;
  }

  // yaml-cpp complains where it gave up, which can be far from the slip.
  [[noreturn]] void explain(const YAML::Exception& error) const {
    const int line = error.mark.line + 1;
    if (const auto slip = runaway_quote_between(text_, last_line_, line)) fail(*slip);
    const Open* bracket = open_bracket();
    if (bracket != nullptr && bracket->value.line_ < line && contains(error.msg, "flow"))
      fail(
          {bracket->value.line_,
           fmt::format("the bracket that opens on this line is not closed, or a comma is missing, by line {}",
                       line)});
    fail({line, printable(error.msg) + likely_slip(text_, line, error.msg)});
  }

  void OnDocumentStart(const YAML::Mark& mark) override {
    // yaml-cpp makes empty documents without end out of a stray comma.
    if (mark.pos == last_start_) make(Yaml::Kind::null, mark).fail("not YAML: unexpected character");
    last_start_ = mark.pos;
  }
  void OnDocumentEnd() override { anchors_.clear(); }
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    add(make(Yaml::Kind::null, mark), anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) make(Yaml::Kind::null, mark).fail("an alias refers to the value it is in");
    add(copy(found->second), 0);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& text) override {
    check_scalar(mark);
    Yaml value = make(Yaml::Kind::scalar, mark);
    value.text_ = text;
    add(std::move(value), anchor);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value style) override {
    // With an anchor the mark is that of the anchor, which says nothing of the list's indentation.
    const int column = anchor != 0 && !open_.empty() ? open_.back().key_column : mark.column;
    open_.push_back({make(Yaml::Kind::list, mark), anchor, mark, style == YAML::EmitterStyle::Flow, column});
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value style) override {
    open_.push_back({make(Yaml::Kind::map, mark), anchor, mark, style == YAML::EmitterStyle::Flow});
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Open {
    Yaml value;
    YAML::anchor_t anchor = 0;
    YAML::Mark start;
    bool bracketed = false;
    int key_column = start.column;
    std::optional<Yaml> key{};
    std::map<std::string, int> key_lines{};
  };

  [[noreturn]] void fail(const Slip& slip) const {
    throw Error(fmt::format("{}:{}: not YAML: {}", printable(*file_), slip.line, slip.cause));
  }

  // The outermost.
  const Open* open_bracket() const {
    const auto found = std::ranges::find(open_, true, &Open::bracketed);
    return found == open_.end() ? nullptr : &*found;
  }

  // yaml-cpp lets quotes and brackets run over lines that are not indented, and a quote to the end of the
  // file.
  void check_scalar(const YAML::Mark& mark) {
    last_line_ = mark.line + 1;
    const bool is_key = !open_.empty() && open_.back().value.is_map() && !open_.back().key;
    if (is_key) open_.back().key_column = mark.column;
    if (const auto slip = runaway_quote(text_, mark.pos, open_.empty() ? 0 : open_.back().key_column))
      fail(*slip);
    const Open* bracket = is_key ? open_bracket() : nullptr;
    if (bracket == nullptr || bracket == open_.data() || mark.column > (bracket - 1)->key_column) return;
    // A bracket that ends its line is meant to go on.
    if (line_of_text(text_.substr(bracket->start.pos), 1).find_first_not_of("{[ ") == std::string_view::npos)
      return;
    fail(
        {bracket->value.line_,
         fmt::format(
             "the bracket that opens on this line takes in the key on line {}; close it, or indent that line",
             last_line_)});
  }

  static std::size_t weight(const Yaml& value) {
    std::size_t bytes = sizeof(Yaml) + value.key_.size() + value.text_.size();
    for (const Yaml& child : value.children_) bytes += weight(child);
    return bytes;
  }

  Yaml copy(const Yaml& value) {
    copied_ += weight(value);
    if (copied_ > 64'000'000) value.fail("anchors and aliases expand to more than 64 MB");
    return value;
  }

  void close() {
    Open done = std::move(open_.back());
    open_.pop_back();
    add(std::move(done.value), done.anchor);
  }

  void add(Yaml value, YAML::anchor_t anchor) {
    if (anchor != 0) anchors_[anchor] = copy(value);
    if (open_.empty()) {
      if (value.kind_ != Yaml::Kind::null) documents_.push_back(std::move(value));
      return;
    }
    Open& parent = open_.back();
    if (parent.value.is_map() && !parent.key) {
      if (!value.is_scalar()) value.fail("a key has to be text; put it in quotes");
      if (const auto [first, fresh] = parent.key_lines.emplace(value.text_, value.line_); !fresh)
        value.fail(fmt::format("{} is given twice; merge it with the one on line {}", quote(value.text_),
                               first->second));
      parent.key = std::move(value);
      return;
    }
    if (parent.key) {
      value.key_ = std::move(parent.key->text_);
      value.line_ = parent.key->line_;
      parent.key.reset();
    }
    parent.value.children_.push_back(std::move(value));
  }

  std::shared_ptr<const std::string> file_;
  std::string_view text_;
  int last_line_ = 1;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Yaml> anchors_;
  std::vector<Yaml> documents_;
  std::size_t copied_ = 0;
  int last_start_ = -1;
};

std::string Yaml::place() const {
  return fmt::format("{}:{}", file_ ? printable(*file_) : "", line_);
}

void Yaml::fail(std::string_view message) const {
  throw Error(fmt::format("{}: {}", place(), message));
}

void Yaml::fail_shape(std::string_view wanted) const {
  const std::string found = is_scalar() ? quote(text_)
                            : is_list() ? "a list"
                            : is_map()  ? "a map"
                                        : "nothing";
  const char* mend = "";
  if (is_scalar() && contains(text_, ":") && wanted.starts_with("a map"))
    mend = "; put a space after the colon";
  if (kind_ == Kind::null) mend = "; give one, in quotes if it starts with #, or take the line out";
  if (is_list() && wanted.starts_with("a map")) mend = "; leave out the dashes or square brackets";
  if (is_list() && wanted.starts_with("a single")) mend = "; text in square brackets needs quotes";
  fail(fmt::format("expected {}{}, found {}{}", wanted, key_.empty() ? "" : " for " + quote(key_), found,
                   mend));
}

const std::string& Yaml::text() const {
  if (!is_scalar()) fail_shape("a single value");
  return text_;
}

double Yaml::number(double least, double most) const {
  double value = 0;
  const char* end = text_.data() + text_.size();
  const auto result = std::from_chars(text_.data(), end, value);
  if (result.ec != std::errc{} || result.ptr != end || !(value >= least && value <= most)) {
    fail_shape(fmt::format("a number from {} to {}", least, most));
  }
  return value;
}

int Yaml::whole_number(int least, int most) const {
  if (!made_of(text_, is_digit)) fail_shape(fmt::format("a whole number from {} to {}", least, most));
  return static_cast<int>(number(least, most));
}

bool Yaml::flag() const {
  if (has({"true", "yes", "on"}, lower(text_))) return true;
  if (!has({"false", "no", "off"}, lower(text_))) fail_shape("true or false");
  return false;
}

std::span<const Yaml> Yaml::items() const {
  if (is_list() || kind_ == Kind::null) return {children_.data(), children_.size()};
  return {this, 1};
}

Strings Yaml::texts() const {
  Strings all;
  for (const Yaml& item : items()) all.push_back(item.text());
  return all;
}

std::span<const Yaml> Yaml::members() const {
  if (!is_map() && kind_ != Kind::null) fail_shape("a map of `key: value` lines");
  return {children_.data(), children_.size()};
}

const Yaml* Yaml::find(std::string_view key) const {
  for (const Yaml& member : members()) {
    if (member.key_ == key) return &member;
  }
  return nullptr;
}

const Yaml& Yaml::at(std::string_view key) const {
  const Yaml* member = find(key);
  if (member == nullptr) fail(fmt::format("{} is missing", quote(key)));
  return *member;
}

std::string Yaml::text_or(std::string_view key, std::string_view fallback) const {
  const Yaml* member = find(key);
  return member == nullptr ? std::string(fallback) : member->text();
}

Strings Yaml::texts_at(std::string_view key) const {
  const Yaml* member = find(key);
  return member == nullptr ? Strings{} : member->texts();
}

const std::string& Yaml::one_of(std::string_view kind, const Strings& choices) const {
  if (!has(choices, text()) && has(choices, text_.substr(0, text_.find_first_of(", ;"))))
    fail(unknown_word(kind, text_, {}) + "; where several are allowed, write them as [a, b]");
  if (!has(choices, text_)) fail(unknown_word(kind, text_, choices));
  return text_;
}

void Yaml::allow_only(const Strings& keys) const {
  for (const Yaml& member : members()) {
    if (has(keys, member.key_)) continue;
    // The rest is a value, which may be a secret.
    if (const std::string start = member.key_.substr(0, member.key_.find_first_of(":=")); has(keys, start))
      member.fail(fmt::format("{} needs a colon and a plain space after it", quote(start)));
    const Yaml* above = &member == children_.data() ? nullptr : &member - 1;
    const bool slipped_out = above != nullptr && above->kind_ == Kind::null;
    member.fail(
        unknown_word("key", member.key_, keys) +
        (slipped_out ? fmt::format(" (if it belongs under {}, indent it further)", quote(above->key_)) : ""));
  }
}

void Yaml::require_format(int newest) const {
  const Yaml* format = find("format");
  if (format != nullptr && format->number(1, 1e6) > newest) {
    format->fail(
        fmt::format("format {} needs a later cmscheck; this one reads format {}", format->text_, newest));
  }
}

std::vector<Yaml> parse_yaml(std::string_view bytes, const std::string& file) {
  if (PackedReader packed(packed_yaml_for(bytes)); !packed.at_end()) {
    const YamlBuilder builder(file, "");
    std::vector<Yaml> documents;
    while (!packed.at_end()) documents.push_back(builder.unpack(packed));
    return documents;
  }
  const std::string text = decode_text(bytes, file);
  std::istringstream stream(text);
  YamlBuilder builder(file, text);
  try {
    for (YAML::Parser parser(stream); parser.HandleNextDocument(builder);) {
    }
  } catch (const YAML::Exception& error) {
    builder.explain(error);
  }
  return builder.take();
}

Yaml parse_yaml_document(std::string_view bytes, const std::string& file) {
  std::vector<Yaml> documents = parse_yaml(bytes, file);
  if (documents.size() > 1) documents[1].fail("a second YAML document; this file takes one");
  return documents.empty() ? YamlBuilder(file, "").empty_map() : std::move(documents[0]);
}

std::string yaml_quote(std::string_view text) {
  std::string out = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') out += '\\';
    out += is_ascii(c) ? printable({&c, 1}) : std::string(1, c);
  }
  return out + '"';
}

}  // namespace cmscheck
