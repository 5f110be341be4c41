// Learns which inputs kill the target, so that a campaign does not spend its time on the crash that it knows.
//
// An input has traits: how deep it nests, and for each element how long its text is and how many children it
// has. Requests add the depth of their URIs and the starts of their headers. Once a fifth of the inputs with
// some trait have been deadly, only a dwindling share of them is run.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace cmscheck::fuzz {

// Plain data, so that it can lie in memory that outlasts a process.
class Caution {
 public:
  using Traits = std::vector<std::uint16_t>;

  static Traits traits_of(std::string_view input);

  // `hash` is the input's. An input that has killed is never run again.
  bool advises_against(const Traits& traits, std::uint64_t hash) const;
  void note_run(const Traits& traits);
  void note_death(const Traits& traits, std::uint64_t hash);
  std::size_t deaths() const { return deaths_; }

 private:
  struct Record {
    std::uint32_t runs;
    std::uint32_t deaths;
  };

  std::array<Record, 1U << 16U> records_{};
  std::array<std::uint64_t, 1024> deadly_{};  // the latest
  std::size_t deaths_ = 0;
  std::size_t runs_ = 0;
};

}  // namespace cmscheck::fuzz
