// The functions that libFuzzer calls to run an input.
#include <fmt/core.h>

#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "common/support/error.hpp"
#include "fuzz/driver/subject.hpp"
#include "fuzz/driver/supervisor.hpp"
#include "fuzz/driver/xerces_memory.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace cmscheck::fuzz {
namespace {

// libFuzzer takes these as coverage, beside the instrumented code's.
__attribute__((used, section("__libfuzzer_extra_counters"))) std::array<std::uint8_t, 8192> extra_counters;

Settings::Mode mode = Settings::Mode::alone;
Supervisor* supervisor = nullptr;

Outcome run_input(std::string_view input) {
  Outcome outcome = subject().run(input);
  for (const std::uint64_t feature : outcome.features)
    extra_counters.at(Random(feature).below(extra_counters.size())) = 1;
  return outcome;
}

const char* given_settings() {
  return std::getenv(kSettingsVariable);  // NOLINT(concurrency-mt-unsafe): no thread runs yet
}

void start(std::string_view program) {
  const Settings settings = given_settings() == nullptr ? Settings{} : decode_settings(given_settings());
  mode = settings.mode;
  start_xerces_for_fuzzing();
  subject() = make_subject(program.substr(program.rfind('/') + 1), settings);
  if (mode == Settings::Mode::alone || mode == Settings::Mode::merge) return;
  static Supervisor the_supervisor(run_input, settings);
  supervisor = &the_supervisor;
  if (mode == Settings::Mode::trial) supervisor->serve_trials();
  supervisor->start_campaign();
}

[[noreturn]] void give_up(const Error& error) {
  if (given_settings() != nullptr) send_event({"error", error.what()});
  fmt::print(stderr, "cmscheck: {}\n", error.what());
  std::_Exit(2);
}

}  // namespace

Subject& subject() {
  // Never destroyed: at exit the parsers and the plugin that it refers to may be gone already.
  static auto* const the_subject = new Subject;
  return *the_subject;
}

std::string mutate_with_engine(std::string bytes, Random& /*random*/) {
  const std::size_t size = bytes.size();
  bytes.resize(size + 64);
  bytes.resize(LLVMFuzzerMutate(reinterpret_cast<std::uint8_t*>(bytes.data()), size, bytes.size()));
  return bytes;
}

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** arguments) {
  try {
    start(**arguments);
  } catch (const Error& error) {
    give_up(error);
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view input(reinterpret_cast<const char*>(data), size);
  if (supervisor != nullptr) {
    // libFuzzer gives up if no seed shows any coverage, as when all of them crash.
    extra_counters[0] = 1;
    supervisor->run_in_campaign(input);
    return 0;
  }
  const std::optional<Fault> fault = run_input(input).fault;
  if (!fault || mode == Settings::Mode::merge) return 0;
  fmt::print(stderr, "cmscheck: {}\n  expected: {}\n  actual:   {}\n", name_of(fault->kind), fault->expected,
             fault->actual);
  std::abort();
}

}  // namespace cmscheck::fuzz
