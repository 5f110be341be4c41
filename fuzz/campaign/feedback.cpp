#include "fuzz/campaign/feedback.hpp"

#include <fmt/core.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>

#include "common/support/error.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::size_t kEdges = 1U << 18U;
constexpr std::size_t kLongest = 60;

struct Pair {
  std::uint32_t site;
  std::array<std::uint8_t, 2> sizes;
  std::array<std::array<char, kLongest + 1>, 2> texts;

  std::string text(std::size_t side) const {
    return {texts.at(side).data(), std::min<std::size_t>(sizes.at(side), kLongest)};
  }
};

// Where the text begins a value, a name or a step of a URI. Places where it is the whole of one come first.
std::vector<std::size_t> places_of(const std::string& text, const std::string& input) {
  constexpr std::size_t kMostPlaces = 4;
  std::vector<std::size_t> places;
  for (std::size_t at = input.find(text, 1); at != std::string::npos; at = input.find(text, at + 1)) {
    if (!is_alnum(input[at - 1])) places.push_back(at);
  }
  const auto is_whole = [&](std::size_t at) { return contains("<\"'", input.substr(at + text.size(), 1)); };
  std::stable_partition(places.begin(), places.end(), is_whole);
  places.resize(std::min(places.size(), kMostPlaces));
  return places;
}

}  // namespace

// As in fuzz/runtime/coverage.c. The server may write anything here.
struct Feedback::Shared {
  std::uint32_t edges;
  std::uint32_t wants_pairs;
  std::array<std::uint8_t, kEdges> counters;
  std::array<Pair, 4096> pairs;

  std::size_t in_use() const { return std::min<std::size_t>(edges, kEdges); }
};

Feedback::Feedback() : file_(memfd_create("cmscheck-coverage", MFD_CLOEXEC)), seen_(kEdges) {
  void* memory = file_ && ftruncate(file_.get(), sizeof(Shared)) == 0
                     ? mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE, MAP_SHARED, file_.get(), 0)
                     : MAP_FAILED;
  if (memory == MAP_FAILED) throw Error("cannot map shared memory: " + system_error_text());
  shared_ = static_cast<Shared*>(memory);
}

Feedback::~Feedback() {
  munmap(shared_, sizeof(Shared));
}

std::string Feedback::variable() const {
  return fmt::format("CMSCHECK_COVERAGE=/proc/{}/fd/{}", getpid(), file_.get());
}

bool Feedback::is_live() const {
  return shared_->edges > 0;
}

void Feedback::clear() {
  std::fill_n(shared_->counters.begin(), shared_->in_use(), 0);
}

bool Feedback::shows_news() {
  bool news = false;
  for (std::size_t edge = 0, edges = shared_->in_use(); edge < edges; ++edge) {
    const std::uint8_t magnitude = std::bit_floor(shared_->counters[edge]);
    if ((magnitude & ~seen_[edge]) == 0) continue;
    edges_seen_ += seen_[edge] == 0 ? 1 : 0;
    seen_[edge] |= magnitude;
    news = true;
  }
  return news;
}

void Feedback::listen_for_comparisons() {
  shared_->pairs = {};
  shared_->wants_pairs = 1;
}

Strings Feedback::replacements_in(const std::string& input) {
  // Where both operands come from inputs, there would be no end of words.
  constexpr std::size_t kMostWordsOfOnePlace = 100;
  shared_->wants_pairs = 0;
  Strings inputs;
  for (const Pair& pair : shared_->pairs) {
    for (std::size_t side = 0; side < 2 && pair.sizes[0] > 0 && pair.sizes[1] > 0; ++side) {
      const std::string from = pair.text(side);
      const std::string to = pair.text(1 - side);
      std::set<std::string>& tried = tried_[pair.site];
      if (from.empty() || tried.size() >= kMostWordsOfOnePlace || tried.contains(to) || contains(input, to))
        continue;
      for (const std::size_t at : places_of(from, input)) {
        inputs.push_back(std::string(input).replace(at, from.size(), to));
        tried.insert(to);
      }
    }
  }
  return inputs;
}

}  // namespace cmscheck::fuzz
