// The mutators' only source of chance: SplitMix64, which gives the same numbers on every platform.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <string>
#include <string_view>

namespace cmscheck::fuzz {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
  }

  // 0 if the bound is.
  std::size_t below(std::size_t bound) { return bound == 0 ? 0 : next() % bound; }
  std::size_t between(std::size_t least, std::size_t most) { return least + below(most - least + 1); }
  bool percent(std::size_t chance) { return below(100) < chance; }

  // The list may not be empty.
  template <typename List>
  auto& pick(List& list) {
    return list[below(std::size(list))];
  }

  std::string one_of(std::initializer_list<std::string_view> choices) {
    return std::string(choices.begin()[below(choices.size())]);
  }

  // An entry of a table whose rows have a `weight`.
  template <typename Table>
  const auto& weighted(const Table& table) {
    std::size_t total = 0;
    for (const auto& row : table) total += row.weight;
    std::size_t left = below(total);
    auto row = std::begin(table);
    for (; left >= row->weight; ++row) left -= row->weight;
    return *row;
  }

  std::string word(std::size_t length, std::string_view alphabet) {
    std::string text(length, ' ');
    for (char& c : text) c = pick(alphabet);
    return text;
  }

  // A count from 1 to about 2^bits. Every order of magnitude is as likely, and half lie beside a power of
  // two, where buffers and counters end.
  std::size_t magnitude(std::size_t bits) {
    const std::size_t power = std::size_t{1} << between(2, bits);
    return percent(50) ? power - 1 + below(4) : between(power / 2, power);
  }

 private:
  std::uint64_t state_;
};

inline constexpr std::string_view kDigits = "0123456789";
inline constexpr std::string_view kHexDigits = "0123456789abcdef";
inline constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyz";

// FNV-1a: the same for an input or a feature in every process.
constexpr std::uint64_t hash_of(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char c : bytes) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
  return hash;
}

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  all.reserve(text.size() * times);
  for (std::size_t count = 0; count < times; ++count) all += text;
  return all;
}

}  // namespace cmscheck::fuzz
