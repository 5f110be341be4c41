// YAML as plain values that know their file and line, so that every complaint can name both.
//
//   const Yaml config = parse_yaml_document(text, "target.yaml");
//   config.allow_only({"root", "edition"});
//   const std::string& root = config.at("root").text();
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "common/support/error.hpp"
#include "common/support/text.hpp"

namespace cmscheck {

class Yaml {
 public:
  bool is_scalar() const { return kind_ == Kind::scalar; }
  bool is_list() const { return kind_ == Kind::list; }
  bool is_map() const { return kind_ == Kind::map; }

  // The key under which this value stands in a map.
  const std::string& key() const { return key_; }
  int line() const { return line_; }
  // "file:line"
  std::string place() const;
  // Throws Error with the place in front.
  [[noreturn]] void fail(std::string_view message) const;

  // Runs the action, and gives an Error that it throws this value's place.
  template <typename Action>
  auto blame(const Action& action) const {
    try {
      return action();
    } catch (const Error& error) {
      fail(error.what());
    }
  }

  // Each of these fails if the value is of another shape.
  const std::string& text() const;
  double number(double least, double most) const;
  int whole_number(int least, int most) const;
  bool flag() const;
  // The items of a list; anything else is a list of one.
  std::span<const Yaml> items() const;
  Strings texts() const;
  std::span<const Yaml> members() const;
  const Yaml* find(std::string_view key) const;
  const Yaml& at(std::string_view key) const;
  std::string text_or(std::string_view key, std::string_view fallback) const;
  Strings texts_at(std::string_view key) const;
  // Fails unless the text is one of these.
  const std::string& one_of(std::string_view kind, const Strings& choices) const;

  void allow_only(const Strings& keys) const;
  // Fails if the file declares a `format` that this release does not know.
  void require_format(int newest) const;

 private:
  friend class YamlBuilder;
  enum class Kind { null, scalar, list, map };

  [[noreturn]] void fail_shape(std::string_view wanted) const;

  Kind kind_ = Kind::null;
  int line_ = 1;
  std::shared_ptr<const std::string> file_;
  std::string key_;
  std::string text_;
  std::vector<Yaml> children_;
};

// The documents of a file that are not empty. The bytes may be in any form that decode_text takes.
std::vector<Yaml> parse_yaml(std::string_view bytes, const std::string& file);
// The one document of a file; an empty file is an empty map.
Yaml parse_yaml_document(std::string_view bytes, const std::string& file);

// A string as a double-quoted YAML scalar.
std::string yaml_quote(std::string_view text);

}  // namespace cmscheck
