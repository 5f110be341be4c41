#include "fuzz/mutator/words.hpp"

#include <fmt/core.h>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/xcap/uri.hpp"

namespace cmscheck::fuzz {
namespace {

std::optional<std::string> word_in(std::string_view line) {
  const std::size_t open = line.find('"');
  if (!line.ends_with('"') || open + 2 >= line.size()) return std::nullopt;
  std::string word;
  for (std::string_view rest = line.substr(open + 1, line.size() - open - 2); !rest.empty();) {
    std::size_t length = 1;
    if (rest.starts_with("\\\\") || rest.starts_with("\\\"")) {
      word += rest[1];
      length = 2;
    } else if (rest.starts_with('\\')) {
      const auto byte =
          rest.starts_with("\\x") ? percent_decode(fmt::format("%{}", rest.substr(2, 2))) : std::nullopt;
      if (!byte) return std::nullopt;
      word += *byte;
      length = 4;
    } else {
      word += rest[0];
    }
    rest.remove_prefix(length);
  }
  return word;
}

}  // namespace

Strings parse_dictionary(std::string_view text, const std::string& path) {
  Strings words;
  int number = 0;
  for (const std::string& whole : split(text, '\n')) {
    const std::string_view line = trim(whole);
    ++number;
    if (line.empty() || line.starts_with('#')) continue;
    std::optional<std::string> word = word_in(line);
    if (!word) {
      throw Error(
          fmt::format(R"({}:{}: expected a word in double quotes, with no escape but \\, \" and \xHH)",
                      printable(path), number));
    }
    words.push_back(std::move(*word));
  }
  return words;
}

Strings read_dictionaries(const Strings& paths) {
  Strings words;
  for (const std::string& path : paths) {
    const Strings more = parse_dictionary(decode_text(read_file(path), path), path);
    words.insert(words.end(), more.begin(), more.end());
  }
  return words;
}

std::string format_dictionary(const Strings& words) {
  std::string text;
  for (const std::string& word : words) {
    text += '"';
    for (const char c : word) {
      const bool plain = is_ascii(c) && c >= ' ' && c != '"' && c != '\\';
      text += plain ? std::string(1, c) : fmt::format("\\x{:02X}", static_cast<unsigned char>(c));
    }
    text += "\"\n";
  }
  return text;
}

void put_words(const Builder& builder, Node& root, const Strings& words, Random& random) {
  const std::vector<Place> places = builder.places(root);
  if (random.percent(10)) {
    const Place& place = random.pick(places);
    const std::string& word = random.pick(words);
    if (random.percent(50)) return place.node->attributes.push_back({{"", word}, random.pick(words)});
    builder.insert(place, Node{{builder.document().ns, word}, {}, random.pick(words)}, random);
    return;
  }
  // Either one word wherever it falls, or many where they cannot get the document refused.
  const bool careful = random.percent(60);
  const auto put = [&](std::string& value, const Demand& demand) {
    const std::string& word = random.pick(words);
    std::string next = random.percent(70) ? word : random.percent(50) ? word + value : value + word;
    const bool fits = !careful || builder.values().is_sound(next, demand);
    if (fits) value = std::move(next);
    return fits;
  };
  for (int tries = 0; tries < 30; ++tries) {
    const Place& place = random.pick(places);
    Node& node = *place.node;
    bool changed = false;
    if (!node.attributes.empty() && (!place.holds_text() || random.percent(50))) {
      Property& attribute = random.pick(node.attributes);
      changed = put(attribute.value, place.demand(attribute.name));
    } else if (place.holds_text()) {
      changed = put(node.text, place.demand());
    }
    node.touched = node.touched || changed;
    if (changed && !careful) return;
  }
}

}  // namespace cmscheck::fuzz
