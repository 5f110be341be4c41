#include "common/support/yaml_packed.hpp"

#include <charconv>
#include <map>

namespace cmscheck {
namespace {

// A value is its kind, line, key, text and number of children, and then those.
void pack(const Yaml& value, std::string& out) {
  const auto number = [&](std::size_t count) { out += std::to_string(count) + ' '; };
  const auto text = [&](const std::string& words) {
    number(words.size());
    out += words;
  };
  number(value.is_scalar() ? 1 : value.is_list() ? 2 : value.is_map() ? 3 : 0);
  number(value.line());
  text(value.key());
  text(value.is_scalar() ? value.text() : "");
  const std::span<const Yaml> children = value.is_map()    ? value.members()
                                         : value.is_list() ? value.items()
                                                           : std::span<const Yaml>();
  number(children.size());
  for (const Yaml& child : children) pack(child, out);
}

std::map<std::pair<const char*, std::size_t>, std::string_view>& packs() {
  static std::map<std::pair<const char*, std::size_t>, std::string_view> all;
  return all;
}

}  // namespace

std::string pack_yaml(const std::vector<Yaml>& documents) {
  std::string out;
  for (const Yaml& document : documents) pack(document, out);
  return out;
}

void use_packed_yaml(std::string_view bytes, std::string_view packed) {
  packs()[{bytes.data(), bytes.size()}] = packed;
}

std::string_view packed_yaml_for(std::string_view bytes) {
  const auto found = packs().find({bytes.data(), bytes.size()});
  return found == packs().end() ? std::string_view() : found->second;
}

std::size_t PackedReader::number() {
  std::size_t value = 0;
  const char* end = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value).ptr;
  rest_.remove_prefix(end - rest_.data() + 1);
  return value;
}

std::string_view PackedReader::text() {
  const std::size_t size = number();
  const std::string_view words = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return words;
}

}  // namespace cmscheck
