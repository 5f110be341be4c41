#include "fuzz/mutator/hints.hpp"

#include <bit>
#include <vector>

#include "common/support/text.hpp"
#include "fuzz/mutator/documents.hpp"

namespace cmscheck::fuzz {
namespace {

// Where the piece stands by itself, and not within a word; npos if it does not from there on.
std::size_t find_piece(std::string_view input, std::string_view piece, bool whole, std::size_t from = 0) {
  const auto in_word = [](char c) { return is_alnum(c) || c == '-' || c == '.'; };
  for (std::size_t at = from; (at = input.find(piece, at)) != std::string_view::npos; ++at) {
    const std::size_t end = at + piece.size();
    const bool starts = at == 0 || !is_alnum(input[at - 1]) || !is_alnum(piece.front());
    if (starts && (!whole || end == input.size() || !in_word(input[end]))) return at;
  }
  return std::string_view::npos;
}

}  // namespace

void Hints::note(std::string_view input, const Comparison& comparison) {
  const auto& [place, one, other, whole] = comparison;
  if (one.empty() || other.empty()) return;
  const bool has_one = find_piece(input, one, whole) != std::string_view::npos;
  const bool has_other = find_piece(input, other, whole) != std::string_view::npos;
  if (has_one != has_other) offer(input, has_one ? one : other, has_one ? other : one, comparison);
}

void Hints::offer(std::string_view input, std::string_view piece, std::string_view wanted,
                  const Comparison& comparison) {
  constexpr std::size_t kMostWaiting = 256;
  constexpr std::uint16_t kFirstTries = 6;
  // One try can fail, for the input may be wrong in another way. Later ones come ever more seldom.
  const std::uint16_t seen =
      ++sightings_.at(Random(comparison.place ^ hash_of(wanted)).below(sightings_.size()));
  if (seen > kFirstTries && !std::has_single_bit(seen)) return;

  std::vector<std::size_t> places;
  for (std::size_t at = 0; (at = find_piece(input, piece, comparison.whole, at)) != std::string_view::npos;
       at += piece.size())
    places.push_back(at);
  // A name has to change in both its tags, and a value may have to change alone.
  if (seen > 1 && random_.percent(50)) places = {random_.pick(places)};
  std::string next;
  std::size_t copied = 0;
  for (const std::size_t at : places) {
    next.append(input.substr(copied, at - copied)).append(wanted);
    copied = at + piece.size();
  }
  next.append(input.substr(copied));
  if (next.size() > kLongestInput) return;
  // Most of what a CMS compares is names, and a changed name seldom gets past the schema. So values go first.
  const bool value = places[0] > 0 && contains(">\"'", input.substr(places[0] - 1, 1));
  inputs_.insert(value ? inputs_.begin() : inputs_.end(), std::move(next));
  if (inputs_.size() > kMostWaiting) inputs_.pop_back();
}

std::optional<std::string> Hints::next() {
  if (inputs_.empty()) return std::nullopt;
  std::string input = std::move(inputs_.front());
  inputs_.pop_front();
  return input;
}

}  // namespace cmscheck::fuzz
