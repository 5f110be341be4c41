#include "harness/run/probe_yaml.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "common/support/yaml.hpp"

namespace cmscheck {
namespace {

using Kind = DraftNode::Kind;

constexpr std::size_t kCommentWidth = 100;

DraftNode draft_of(const Yaml& yaml) {
  DraftNode node{.key = yaml.key(), .line = std::stoi(split(yaml.place(), ':').back())};
  node.kind = yaml.is_map()      ? Kind::map
              : yaml.is_list()   ? Kind::list
              : yaml.is_scalar() ? Kind::scalar
                                 : Kind::null;
  if (yaml.is_scalar()) node.value = yaml.text();
  if (yaml.is_map() || yaml.is_list()) {
    for (const Yaml& child : yaml.is_map() ? yaml.members() : yaml.items())
      node.children.push_back(draft_of(child));
  }
  return node;
}

// The first node on each line.
void index_by_line(DraftNode& parent, std::map<int, DraftNode*>& nodes) {
  for (DraftNode& node : parent.children) {
    nodes.emplace(node.line, &node);
    index_by_line(node, nodes);
  }
}

std::string comment_in(const std::string& line) {
  char quote_mark = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    const char before = at == 0 ? ' ' : line[at - 1];
    if (quote_mark != 0) {
      if (c == '\\' && quote_mark == '"') ++at;
      if (c == quote_mark) quote_mark = 0;
    } else if ((c == '"' || c == '\'') && contains(" \t[{,:'", {&before, 1})) {
      quote_mark = c;
    } else if (c == '#' && (before == ' ' || before == '\t')) {
      return line.substr(at);
    }
  }
  return {};
}

bool is_remark(const std::string& line) {
  return trim(line).empty() || trim(line).starts_with('#');
}

bool is_changed(const DraftNode& node) {
  return node.changed || node.line == 0 || std::ranges::any_of(node.children, is_changed);
}

bool has_same_values(const DraftNode& a, const DraftNode& b) {
  return a.key == b.key && a.kind == b.kind && a.value == b.value &&
         std::ranges::equal(a.children, b.children, has_same_values);
}

std::string scalar(const std::string& text) {
  const bool plain =
      is_word(text, "-._/+<>") && (is_alnum(text[0]) || text[0] == '/') && lower(text) != "null";
  return plain ? text : yaml_quote(text);
}

// Whether it goes on one line, as it did.
bool is_inline(const DraftNode& node) {
  return std::ranges::all_of(node.children, [&](const DraftNode& child) {
    return child.line != 0 && child.line == node.line && child.above.empty() && is_inline(child);
  });
}

std::string inline_text(const DraftNode& node) {
  if (node.kind == Kind::scalar) return scalar(node.value);
  if (node.kind == Kind::null) return "~";
  Strings parts;
  for (const DraftNode& child : node.children)
    parts.push_back((node.kind == Kind::map ? scalar(child.key) + ": " : "") + inline_text(child));
  return node.kind == Kind::map ? '{' + join(parts, ", ") + '}' : '[' + join(parts, ", ") + ']';
}

void emit_comments(const Strings& comments, const std::string& indent, std::string& out) {
  for (const std::string& comment : comments) out += (comment.empty() ? "" : indent) + comment + '\n';
}

void emit(const DraftNode& node, Kind parent, const std::string& indent, std::string& out) {
  emit_comments(node.above, indent, out);
  out += indent + (parent == Kind::list ? "-" : scalar(node.key) + ':');
  if (is_inline(node)) out += ' ' + inline_text(node);
  out += (node.beside.empty() ? "" : " ") + node.beside + '\n';
  if (is_inline(node)) return;
  for (const DraftNode& child : node.children) emit(child, node.kind, indent + "  ", out);
}

}  // namespace

DraftNode& DraftNode::operator[](std::string_view name) {
  kind = Kind::map;
  const auto found = std::ranges::find(children, name, &DraftNode::key);
  return found != children.end() ? *found : children.emplace_back(DraftNode{std::string(name)});
}

void DraftNode::set(const std::string& text, std::string_view comment) {
  if (kind == Kind::scalar && value == text) return;
  kind = Kind::scalar;
  value = text;
  changed = true;
  explain(comment);
}

void DraftNode::add(const std::string& text, std::string_view comment) {
  if (kind == Kind::scalar) children.emplace_back().set(value);
  kind = Kind::list;
  value.clear();
  children.emplace_back().set(text, comment);
}

void DraftNode::explain(std::string_view comment) {
  if (comment.empty()) return;
  changed = true;
  above.emplace_back("#");
  for (const std::string& word : split(printable(comment), ' ')) {
    if (above.back().size() > 1 && above.back().size() + word.size() > kCommentWidth) above.emplace_back("#");
    above.back() += ' ' + word;
  }
}

YamlDraft::YamlDraft(const std::string& original)
    : top(draft_of(parse_yaml_document(original, "configuration"))) {
  lines_ = split(original, '\n');
  while (!lines_.empty() && trim(lines_.back()).empty()) lines_.pop_back();
  std::map<int, DraftNode*> nodes;
  index_by_line(top, nodes);
  for (int number = 1; number <= static_cast<int>(lines_.size()); ++number) {
    const std::string& line = lines_[number - 1];
    const std::string comment = comment_in(line);
    const auto next = nodes.lower_bound(number);
    if (next != nodes.end() && next->first == number) {
      next->second->beside = comment;
    } else if (is_remark(line) || !comment.empty()) {
      (next == nodes.end() ? below_ : next->second->above).push_back(comment);
    }
  }
}

std::string YamlDraft::render(bool keep_text) const {
  std::string out;
  bool below_is_written = false;
  for (auto node = top.children.begin(); node != top.children.end(); ++node) {
    if (node->line == 0 && !std::exchange(below_is_written, true)) emit_comments(below_, "", out);
    if (node->line == 0 && !out.empty() && !node->above.empty()) out += '\n';
    if (!keep_text || is_changed(*node)) {
      emit(*node, Kind::map, "", out);
      continue;
    }
    const auto next = std::next(node);
    int last =
        next == top.children.end() || next->line == 0 ? static_cast<int>(lines_.size()) : next->line - 1;
    while (last > node->line && is_remark(lines_[last - 1])) --last;
    emit_comments(node->above, "", out);
    for (int number = node->line; number <= last; ++number) out += lines_[number - 1] + '\n';
  }
  if (!below_is_written) emit_comments(below_, "", out);
  return out;
}

std::string YamlDraft::text() const {
  // Anchors, or a file in braces, do not let entries be copied one by one.
  try {
    std::string kept = render(true);
    if (has_same_values(draft_of(parse_yaml_document(kept, "configuration")), top)) return kept;
  } catch (const Error&) {
    return render(false);
  }
  return render(false);
}

}  // namespace cmscheck
