// libFuzzer's custom mutator and crossover. A binary linked without this file is stock libFuzzer.
#include <algorithm>
#include <cstdint>

#include "fuzz/driver/subject.hpp"

namespace cmscheck::fuzz {
namespace {

std::string_view view_of(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

std::size_t deliver(std::string_view bytes, std::uint8_t* out, std::size_t most) {
  const std::size_t size = std::min(bytes.size(), most);
  std::copy_n(bytes.begin(), size, out);
  return size;
}

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most,
                                               unsigned seed) {
  Random random(seed);
  const std::string_view input = view_of(data, size);
  return deliver(
      subject().mutate ? subject().mutate(input, random) : mutate_with_engine(std::string(input), random),
      data, most);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* data, std::size_t size,
                                                 const std::uint8_t* other, std::size_t other_size,
                                                 std::uint8_t* out, std::size_t most, unsigned seed) {
  Random random(seed);
  const std::string_view input = view_of(data, size);
  const std::string_view donor = view_of(other, other_size);
  if (subject().cross) return deliver(subject().cross(input, donor, random), out, most);
  if (subject().mutate && random.percent(80)) return deliver(subject().mutate(input, random), out, most);
  const std::string head(input.substr(0, random.between(0, size)));
  return deliver(head + std::string(donor.substr(random.between(0, other_size))), out, most);
}

}  // namespace cmscheck::fuzz
