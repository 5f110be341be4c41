#include "fuzz/interposers/heap.hpp"

#include <sys/mman.h>

#include <array>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <pugixml.hpp>
#include <utility>

#include "fuzz/driver/side.hpp"

namespace cmscheck::fuzz {
namespace {

// One thread uses it. Each chunk is cut into blocks of one size, and a freed block waits for that size.
class Heap {
 public:
  void start() {
    void* memory = mmap(nullptr, kChunks * kChunk, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory != MAP_FAILED) start_ = static_cast<char*>(memory);
  }

  bool owns(const void* block) const {
    const auto offset = reinterpret_cast<std::uintptr_t>(block) - reinterpret_cast<std::uintptr_t>(start_);
    return start_ != nullptr && offset < kChunks * kChunk;
  }

  // Null if the block has to come from elsewhere.
  void* take(std::size_t size) {
    if (current_side != Side::unchecked || size > kChunk) return nullptr;
    const auto rank = static_cast<std::uint8_t>(std::bit_width((size - (size > 0 ? 1 : 0)) | 15U));
    Shelf& shelf = shelves_[rank];
    if (void* block = shelf.freed) {
      shelf.freed = *static_cast<void**>(block);
      __builtin_prefetch(shelf.freed, 1);
      return block;
    }
    if (shelf.next == shelf.end) {
      if (start_ == nullptr || used_ == kChunks) return nullptr;
      shelf.next = start_ + used_ * kChunk;
      shelf.end = shelf.next + kChunk;
      ranks_[used_++] = rank;
    }
    return std::exchange(shelf.next, shelf.next + (std::size_t{1} << rank));
  }

  void give_back(void* block) {
    Shelf& shelf = shelves_[ranks_[static_cast<std::size_t>(static_cast<char*>(block) - start_) / kChunk]];
    *static_cast<void**>(block) = std::exchange(shelf.freed, block);
  }

 private:
  static constexpr std::size_t kTopRank = 18;  // a block of rank N has 2^N bytes
  static constexpr std::size_t kChunk = std::size_t{1} << kTopRank;
  static constexpr std::size_t kChunks = 4096;

  struct Shelf {
    void* freed = nullptr;
    char* next = nullptr;
    char* end = nullptr;
  };

  char* start_ = nullptr;
  std::size_t used_ = 0;
  std::array<Shelf, kTopRank + 1> shelves_{};
  std::array<std::uint8_t, kChunks> ranks_{};
};

constinit Heap heap;

void* allocate_for_pugixml(std::size_t size) {
  void* block = heap.take(size);
  return block != nullptr ? block : std::malloc(size);
}

void free_for_pugixml(void* block) {
  if (heap.owns(block)) return heap.give_back(block);
  std::free(block);
}

}  // namespace

void start_own_heap() {
  heap.start();
  pugi::set_memory_management_functions(allocate_for_pugixml, free_for_pugixml);
}

}  // namespace cmscheck::fuzz

// The forms without exceptions stay the sanitizer's, so it still tells `new` from `malloc` and `new[]`.
void* operator new(std::size_t size) {
  if (void* block = cmscheck::fuzz::heap.take(size)) return block;
  if (void* block = operator new(size, std::nothrow)) return block;
  throw std::bad_alloc();
}

// Not inlined, so that the next function follows a CMS that replaces this one.
__attribute__((noinline)) void operator delete(void* block) noexcept {
  if (cmscheck::fuzz::heap.owns(block)) return cmscheck::fuzz::heap.give_back(block);
  operator delete(block, std::nothrow);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
  operator delete(block);
}
