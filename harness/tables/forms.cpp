#include "harness/tables/forms.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/support/text.hpp"

namespace cmscheck {
namespace {

constexpr std::size_t kNone = std::string::npos;

// Where the last step begins.
std::size_t last_step(const std::string& path) {
  return path.rfind('/') + 1;
}

std::string unnumbered(const std::string& path) {
  return path.substr(0, path.find('[', last_step(path)));
}

std::optional<std::string> of_path(const std::string& path, std::string_view form, const std::string& top) {
  const std::string node = path == "." ? top : top + '/' + path;
  if (form == "node") return node;
  if (form == "namesakes") return unnumbered(node);
  if (form == "unnumbered") return unnumbered(path);
  if (form == "parent") return last_step(path) == 0 ? "." : path.substr(0, last_step(path) - 1);
  const std::size_t last = last_step(node);
  if (form == "name") return unnumbered(node).substr(last + (node[last] == '@' ? 1 : 0));
  if (form == "way") return node.substr(0, last).substr(last == 0 ? 0 : node.find('/') + 1);
  if (form != "position") return std::nullopt;
  const std::size_t open = node.find('[', last);
  return open == kNone ? "1" : node.substr(open + 1, node.size() - open - 2);
}

std::optional<std::string> of_text(const std::string& text, std::string_view form) {
  if (form == "other-case") {
    const std::string first = text.substr(0, 1);
    return (first == lower(first) ? upper(first) : lower(first)) + text.substr(1);
  }
  const std::string shortened = text.substr(0, text.size() - 1);
  if (form == "shortened") return shortened;
  if (form == "reference") return fmt::format("{}&#{};", shortened, static_cast<int>(text.back()));
  return std::nullopt;
}

bool is_small_number(std::string_view text) {
  return !text.empty() && text.size() < 6 &&
         std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

}  // namespace

std::optional<std::string> in_form(const std::string& value, std::string_view form, const std::string& top) {
  if (value.empty()) return std::nullopt;
  if (form.starts_with('+') || form.starts_with('-')) {
    if (!is_small_number(value) || !is_small_number(form.substr(1))) return std::nullopt;
    return std::to_string(std::stoi(value) + std::stoi(std::string(form)));
  }
  const auto formed = of_path(value, form, top);
  return formed ? formed : of_text(value, form);
}

}  // namespace cmscheck
