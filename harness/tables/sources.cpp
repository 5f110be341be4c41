#include "harness/tables/sources.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "common/support/codec.hpp"
#include "common/support/embedded.hpp"
#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/limits.hpp"
#include "common/support/text.hpp"
#include "oracles/edition.hpp"

namespace cmscheck {
namespace {

bool is_yaml(const std::string& path) {
  return lower(path).ends_with(".yaml") || lower(path).ends_with(".yml");
}

}  // namespace

bool is_catalogue(const std::string& path) {
  return is_yaml(path) && path.starts_with("catalogue/");
}

// By the type's name, since a user may have a folder of tables that is called `types`.
bool is_type_outline(const std::string& path) {
  const auto is_its = [&](const DocumentType& type) { return path == "types/" + type.name + ".yaml"; };
  return path.starts_with("types/") && std::ranges::any_of(editions().front().documents, is_its);
}

bool is_table(const std::string& path) {
  return is_yaml(path) && !is_catalogue(path) && !is_type_outline(path) && path != "suite.yaml";
}

Sources gather_sources(const std::string& extra_folder) {
  Sources sources;
  for (const auto& [path, content] : case_files())
    sources[std::string(path)] = {fmt::format("cases/{}", path), std::string(content)};
  if (extra_folder.empty()) return sources;
  bool tables = false;
  for (const std::string& path : files_under(extra_folder)) {
    if (path.starts_with('.') || contains(path, "/.")) continue;
    if (is_yaml(path.substr(0, path.rfind('.'))) && lower(path).ends_with(".txt"))
      throw Error(fmt::format("{}/{}: a table's name ends in .yaml; take the .txt off",
                              printable(extra_folder), printable(path)));
    const std::string name = std::filesystem::path(extra_folder) / path;
    sources[path] = {name, read_file(name, 2 * limits::kDocumentBytes), false};
    if (sources[path].content.size() > 2 * limits::kDocumentBytes) {
      throw Error(fmt::format("{}: larger than the limit of {} MiB", printable(name),
                              2 * limits::kDocumentBytes / limits::kMebibyte));
    }
    tables = tables || is_yaml(path) || path.starts_with("documents/");
  }
  if (!tables) throw Error(fmt::format("{} holds no case table (*.yaml)", printable(extra_folder)));
  return sources;
}

std::string digest_of(const Sources& sources) {
  std::string all;
  for (const auto& [path, source] : sources)
    all += fmt::format("{}\n{}\n{}", path, source.content.size(), source.content);
  return sha256(all);
}

}  // namespace cmscheck
