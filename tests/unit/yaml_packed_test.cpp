#include "common/support/yaml_packed.hpp"

#include <gtest/gtest.h>

namespace cmscheck {
namespace {

TEST(PackedYaml, IsReadInPlaceOfTheBytesAtThatAddress) {
  static const std::string stand_in = "x: 1";
  static const std::string packed =
      pack_yaml(parse_yaml("a: [1, ' 2 ']\nb:\n  c:\n  d: ''\n---\nsecond", "f"));
  use_packed_yaml(stand_in, packed);
  const std::vector<Yaml> read = parse_yaml(stand_in, "packed.yaml");
  ASSERT_EQ(read.size(), 2U);
  EXPECT_EQ(read[0].texts_at("a"), (Strings{"1", " 2 "}));
  EXPECT_EQ(read[0].at("b").at("d").place(), "packed.yaml:4");
  EXPECT_FALSE(read[0].at("b").at("c").is_scalar());
  EXPECT_EQ(pack_yaml(read), packed);
  EXPECT_EQ(parse_yaml_document(std::string(stand_in), "copy.yaml").at("x").text(), "1");
}

}  // namespace
}  // namespace cmscheck
