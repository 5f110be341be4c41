#include "fuzz/referee/verdicts.hpp"

#include <functional>
#include <tuple>
#include <vector>

namespace cmscheck::fuzz {
namespace {

struct Memory {
  std::string document;
  Context context;
  Verdict verdict;
};

auto members_of(const Context& context) {
  return std::tie(context.document, context.domains, context.xui, context.name, context.relay_code);
}

}  // namespace

const Verdict& verdict_on(const std::string& document, const Edition& edition, const Context& context) {
  constexpr std::size_t kMemories = 2048;
  thread_local std::vector<Memory> memories(kMemories);
  Memory& memory = memories[std::hash<std::string>()(document) % kMemories];
  // A document type belongs to one edition.
  if (memory.document != document || members_of(memory.context) != members_of(context)) {
    memory.verdict = judge(document, edition, context);
    memory.document = document;
    memory.context = context;
  }
  return memory.verdict;
}

}  // namespace cmscheck::fuzz
