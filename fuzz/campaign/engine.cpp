#include "fuzz/campaign/engine.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "common/support/codec.hpp"
#include "common/support/files.hpp"
#include "fuzz/mutator/documents.hpp"

namespace cmscheck::fuzz {

std::unique_ptr<Engine> make_engine(const Plan& plan) {
  return plan.is_guided() ? make_guided_engine(plan) : make_black_box_engine(plan);
}

void abandon(Engine& engine, const Plan& plan, const Error& error) {
  const bool restored = engine.restore().empty();
  throw Error(plan.target.redact(error.what()) + (restored ? "" : '\n' + how_to_restore(plan)));
}

void blame_set_up(const Start& start, const Fault& refusal) {
  throw Error(
      fmt::format("the target answers {} to a valid {} at {}. `cmscheck probe` says why; if the target lacks "
                  "that document, add --without {}",
                  refusal.actual, start.type->title, start.uri, start.name));
}

Strings read_inputs(const std::string& folder) {
  Strings inputs;
  for (const std::string& file : files_under(folder)) {
    const std::string path = fmt::format("{}/{}", folder, file);
    // As libFuzzer does, only the start of a long file is taken; read_file adds a byte to its limit.
    check_script_format(inputs.emplace_back(read_file(path, kLongestInput - 1)), path);
  }
  return inputs;
}

void save_input(const std::string& folder, const std::string& input) {
  const std::string path = folder + '/' + sha256(input).substr(0, 16);
  if (!std::filesystem::exists(path)) write_file(path, input);
}

}  // namespace cmscheck::fuzz
