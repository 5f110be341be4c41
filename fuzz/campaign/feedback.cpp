#include "fuzz/campaign/feedback.hpp"

#include <fmt/core.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "common/support/error.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::size_t kEdges = 1U << 18U;
constexpr std::size_t kLongest = 100;

struct Pair {
  std::uint32_t site;
  std::uint8_t whole;
  std::array<std::uint8_t, 2> sizes;
  std::array<std::array<char, kLongest>, 2> texts;

  std::string text(std::size_t side) const {
    return {texts.at(side).data(), std::min<std::size_t>(sizes.at(side), kLongest)};
  }
};

}  // namespace

// As in fuzz/runtime/coverage.c. The server may write anything here.
struct Feedback::Shared {
  std::uint32_t edges;
  std::uint32_t pair_count;
  std::array<std::uint8_t, 8192> noted;
  std::array<std::uint8_t, kEdges> counters;
  std::array<Pair, 1024> pairs;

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
  std::memset(shared_->counters.data(), 0, shared_->in_use());
  shared_->noted = {};
  shared_->pair_count = 0;
}

bool Feedback::shows_news() {
  bool news = false;
  for (std::size_t edge = 0, edges = shared_->in_use(); edge < edges; ++edge) {
    const std::uint8_t count = shared_->counters[edge];
    if (count == 0) continue;
    const std::uint8_t magnitude = std::bit_floor(count);
    if ((magnitude & ~seen_[edge]) == 0) continue;
    edges_seen_ += seen_[edge] == 0 ? 1 : 0;
    seen_[edge] |= magnitude;
    news = true;
  }
  return news;
}

std::vector<Comparison> Feedback::comparisons() const {
  std::vector<Comparison> all;
  for (std::size_t at = 0; at < std::min<std::size_t>(shared_->pair_count, shared_->pairs.size()); ++at) {
    const Pair& pair = shared_->pairs.at(at);
    all.push_back({pair.site, pair.text(0), pair.text(1), pair.whole != 0});
  }
  return all;
}

}  // namespace cmscheck::fuzz
