// Run by the build. It writes a source file that gives the program the oracle's YAML files already parsed.
#include <fmt/core.h>

#include "common/support/embedded.hpp"
#include "common/support/files.hpp"
#include "common/support/yaml_packed.hpp"

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::string source =
      "#include \"common/support/embedded.hpp\"\n#include \"common/support/yaml_packed.hpp\"\n"
      "[[maybe_unused]] static const bool packed = [] {\n";
  for (const auto& [path, bytes] : cmscheck::oracle_files()) {
    if (!path.ends_with(".yaml")) continue;
    source += fmt::format(
        "  cmscheck::use_packed_yaml(cmscheck::oracle_files().at(\"{}\"), R\"packed({})packed\");\n", path,
        cmscheck::pack_yaml(cmscheck::parse_yaml(bytes, std::string(path))));
  }
  cmscheck::write_file(argv[1], source + "  return true;\n}();\n");
  return 0;
}
