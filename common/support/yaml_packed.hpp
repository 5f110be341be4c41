// YAML that was parsed when the program was built. Parsing the oracle's tables would otherwise take most of
// the time that `validate` needs for one file.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/support/yaml.hpp"

namespace cmscheck {

// In a form that is quick to read. It is private to one build, and never stored.
std::string pack_yaml(const std::vector<Yaml>& documents);

// From now on, parse_yaml reads `packed` when it is given the bytes at this very address. Both views have to
// last, and no other thread may be running.
void use_packed_yaml(std::string_view bytes, std::string_view packed);

// Empty if there is none for the bytes at that address.
std::string_view packed_yaml_for(std::string_view bytes);

// The parts of a packed text, which the builder of values takes in turn.
class PackedReader {
 public:
  explicit PackedReader(std::string_view packed) : rest_(packed) {}
  bool at_end() const { return rest_.empty(); }
  std::size_t number();
  std::string_view text();

 private:
  std::string_view rest_;
};

}  // namespace cmscheck
