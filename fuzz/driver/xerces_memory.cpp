#include "fuzz/driver/xerces_memory.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>
#include <mutex>
#include <vector>
#include <xercesc/framework/MemoryManager.hpp>
#include <xercesc/util/PlatformUtils.hpp>

extern "C" {
__attribute__((weak)) void __asan_poison_memory_region(const volatile void* start, std::size_t size);
__attribute__((weak)) void __asan_unpoison_memory_region(const volatile void* start, std::size_t size);
}

namespace cmscheck::fuzz {
namespace {

class ThriftyMemory : public xercesc::MemoryManager {
 public:
  MemoryManager* getExceptionMemoryManager() override { return this; }

  void* allocate(XMLSize_t size) override {
    if (size < kLarge) return ::operator new(size);
    const std::lock_guard lock(mutex_);
    const auto spare = std::ranges::find_if(
        blocks_, [&](const Block& block) { return !block.in_use && block.size == size; });
    if (spare == blocks_.end()) {
      void* start = ::operator new(size);
      if (blocks_.size() >= kMostBlocks) return start;
      blocks_.push_back({start, size, true});
      marked_.at(mark_of(start)) = true;
      return start;
    }
    spare->in_use = true;
    if (__asan_unpoison_memory_region != nullptr) __asan_unpoison_memory_region(spare->start, size);
    return spare->start;
  }

  void deallocate(void* start) override {
    if (!marked_.at(mark_of(start)).load(std::memory_order_relaxed)) return ::operator delete(start);
    const std::lock_guard lock(mutex_);
    const auto block = std::ranges::find(blocks_, start, &Block::start);
    if (block == blocks_.end()) return ::operator delete(start);
    block->in_use = false;
    if (__asan_poison_memory_region != nullptr) __asan_poison_memory_region(start, block->size);
  }

 private:
  struct Block {
    void* start;
    std::size_t size;
    bool in_use;
  };
  static constexpr std::size_t kLarge = 100'000;
  static constexpr std::size_t kMostBlocks = 16;

  static constexpr std::size_t kMarks = 1021;

  static std::size_t mark_of(const void* start) { return reinterpret_cast<std::uintptr_t>(start) % kMarks; }

  // Clears nearly all other blocks at a glance, without the lock.
  std::array<std::atomic<bool>, kMarks> marked_{};
  std::mutex mutex_;
  std::vector<Block> blocks_;
};

}  // namespace

void start_xerces_for_fuzzing() {
  // Never destroyed, as Xerces is never terminated.
  static auto* const memory = new ThriftyMemory;
  xercesc::XMLPlatformUtils::Initialize(xercesc::XMLUni::fgXercescDefaultLocale, nullptr, nullptr, memory);
}

}  // namespace cmscheck::fuzz
