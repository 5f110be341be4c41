// A YAML file that a person wrote, open to changes. An entry at the top that is left alone keeps its text; in
// the others the comments stay with their keys.
//
//   YamlDraft draft(text);
//   draft.top["documents"]["mcvideo-ue-config"]["access"].set("read-only", "The server refuses a PUT.");
//   write_file(path, draft.text());
#pragma once

#include <list>
#include <string>
#include <string_view>

#include "common/support/text.hpp"

namespace cmscheck {

struct DraftNode {
  enum class Kind { null, scalar, list, map };

  std::string key{};
  Kind kind = Kind::null;
  std::string value{};
  std::list<DraftNode> children{};
  Strings above{};       // lines of comment, and empty ones
  std::string beside{};  // the comment at the end of its line
  int line = 0;          // 0 for a new one
  bool changed = false;

  // The member of that name, which is added if there is none.
  DraftNode& operator[](std::string_view name);
  void set(const std::string& text, std::string_view comment = {});
  // Adds an item; a single value becomes a list.
  void add(const std::string& text, std::string_view comment = {});
  // Any text may be a comment: it is made printable, and wrapped.
  void explain(std::string_view comment);
};

class YamlDraft {
 public:
  // Throws Error if it is no YAML.
  explicit YamlDraft(const std::string& original);

  DraftNode top;

  std::string text() const;

 private:
  std::string render(bool keep_text) const;

  Strings lines_;
  Strings below_;  // the comments after the last value
};

}  // namespace cmscheck
