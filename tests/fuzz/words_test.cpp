// Dictionaries, and the inputs that are made from what a CMS compares.
#include "fuzz/mutator/words.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "common/support/error.hpp"
#include "fuzz/mutator/hints.hpp"

namespace cmscheck::fuzz {
namespace {

TEST(Dictionary, IsReadAsLibFuzzerReadsItAndWrittenBack) {
  const Strings words = parse_dictionary("# a\n\n  one=\"a\\\\b\"\n\"\\\"\\x00\\xfF\"\n", "words");
  EXPECT_THAT(words, testing::ElementsAre("a\\b", std::string("\"\0\xFF", 3)));
  EXPECT_EQ(parse_dictionary(format_dictionary(words), "words"), words);
  for (const char* broken : {"bare", "\"", "\"\"", "\"open", R"("\n")", R"("\x4")", R"("a\")"})
    EXPECT_THROW(parse_dictionary(broken, "words"), Error) << broken;
}

TEST(Hints, PutTheOtherOperandInPlaceOfAWholeValue) {
  Hints hints;
  hints.note("<abc x='ab'>abc</abc>", {1, "magic", "ab"});
  EXPECT_EQ(hints.next(), "<abc x='magic'>abc</abc>");
  hints.note("<a>value</a>", {2, "val", "pre", false});
  EXPECT_EQ(hints.next(), "<a>preue</a>");
  hints.note("<a>value</a>", {3, "neither", "is there"});
  EXPECT_EQ(hints.next(), std::nullopt);
}

TEST(Hints, TireOfAComparisonThatLeadsNowhere) {
  Hints hints;
  std::size_t offered = 0;
  for (int run = 0; run < 1000; ++run) {
    hints.note("<a>b</a>", {1, "b", "c"});
    offered += hints.next() ? 1 : 0;
  }
  EXPECT_THAT(offered, testing::AllOf(testing::Gt(1U), testing::Lt(20U)));
}

}  // namespace
}  // namespace cmscheck::fuzz
