#include "fuzz/driver/xerces_memory.hpp"

#include <algorithm>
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
      if (blocks_.size() < kMostBlocks) blocks_.push_back({start, size, true});
      return start;
    }
    spare->in_use = true;
    if (__asan_unpoison_memory_region != nullptr) __asan_unpoison_memory_region(spare->start, size);
    return spare->start;
  }

  void deallocate(void* start) override {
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
