/* Lets `cmscheck fuzz --launch` see which edges of a server an input reaches, and which texts it compares.
 *
 * Compile the server with clang and -fsanitize-coverage=trace-pc-guard, and add this file to its sources. The
 * comparisons also need -fsanitize=address. Started without cmscheck, the server runs as usual. */
#include <fcntl.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#define UNWATCHED __attribute__((no_sanitize("coverage", "address", "undefined")))

/* fuzz/campaign/feedback.cpp has the same layout. */
enum { EDGES = 1 << 18, PAIRS = 1024, HASHES = 8192, LONGEST = 100 };

struct pair {
  uint32_t site;
  uint8_t whole;
  uint8_t sizes[2];
  char texts[2][LONGEST];
};

static struct shared {
  uint32_t edges;
  uint32_t pair_count;
  uint8_t noted[HASHES];
  uint8_t counters[EDGES];
  struct pair pairs[PAIRS];
} * shared;

UNWATCHED void __sanitizer_cov_trace_pc_guard_init(uint32_t* first, uint32_t* end) {
  static uint32_t numbered;
  const char* path = getenv("CMSCHECK_COVERAGE");
  if (shared == NULL && path != NULL) {
    const int file = open(path, O_RDWR);
    void* memory = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (memory != MAP_FAILED) shared = (struct shared*)memory;
    if (file >= 0) close(file);
  }
  if (shared == NULL || first == end || *first != 0) return;
  for (; first != end; ++first) *first = numbered++ % (EDGES - 1) + 1;
  if (numbered >= shared->edges) shared->edges = numbered < EDGES ? numbered + 1 : EDGES;
}

UNWATCHED void __sanitizer_cov_trace_pc_guard(const uint32_t* guard) {
  if (*guard != 0 && shared->counters[*guard] != UINT8_MAX) ++shared->counters[*guard];
}

/* Keeps the operands of a comparison that failed. A loop may repeat one, and that is kept once. */
UNWATCHED static void note(void* caller, const char* first, const char* second, size_t most, int result) {
  if (shared == NULL || result == 0) return;
  const int whole = most == SIZE_MAX;
  const char* texts[2] = {first, second};
  size_t sizes[2] = {0, 0};
  /* Only the place in its page stays the same from one start of the server to the next. */
  const uint32_t site = (uint32_t)((uintptr_t)caller & 0xFFFU);
  uint32_t hash = site;
  for (int side = 0; side < 2; ++side) {
    for (; sizes[side] < most && texts[side][sizes[side]] != '\0'; ++sizes[side]) {
      if (sizes[side] == LONGEST) return;
      hash = hash * 31U + (uint8_t)texts[side][sizes[side]];
    }
  }
  if (shared->noted[hash % HASHES]) return;
  shared->noted[hash % HASHES] = 1;
  const uint32_t slot = __atomic_fetch_add(&shared->pair_count, 1, __ATOMIC_RELAXED);
  if (slot >= PAIRS) return;
  struct pair* pair = &shared->pairs[slot];
  pair->site = site;
  pair->whole = (uint8_t)whole;
  for (int side = 0; side < 2; ++side) {
    pair->sizes[side] = (uint8_t)sizes[side];
    for (size_t at = 0; at < sizes[side]; ++at) ((volatile char*)pair->texts[side])[at] = texts[side][at];
  }
}

UNWATCHED void __sanitizer_weak_hook_strcmp(void* caller, const char* a, const char* b, int result) {
  note(caller, a, b, SIZE_MAX, result);
}

UNWATCHED void __sanitizer_weak_hook_strcasecmp(void* caller, const char* a, const char* b, int result) {
  note(caller, a, b, SIZE_MAX, result);
}

UNWATCHED void __sanitizer_weak_hook_strncmp(void* caller, const char* a, const char* b, size_t n,
                                             int result) {
  note(caller, a, b, n, result);
}

UNWATCHED void __sanitizer_weak_hook_strncasecmp(void* caller, const char* a, const char* b, size_t n,
                                                 int result) {
  note(caller, a, b, n, result);
}

UNWATCHED void __sanitizer_weak_hook_memcmp(void* caller, const void* a, const void* b, size_t n,
                                            int result) {
  note(caller, (const char*)a, (const char*)b, n, result);
}

UNWATCHED void __sanitizer_weak_hook_strstr(void* caller, const char* text, const char* part,
                                            const char* found) {
  note(caller, text, part, SIZE_MAX, found == NULL);
}
