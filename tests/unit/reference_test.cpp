// What the cases cannot ask of every server, and the reference does all the same.
#include "common/support/limits.hpp"
#include "harness/reference/cms.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

// Inserts into <a/><a/><!--c--><b/>, and returns the children as they then stand.
std::string after_inserting(const std::string& step, const std::string& element) {
  const NodeWrite write = put_node("<r><a k='1'/> <a k='2'/> <!--c--><b k='1'/> </r>",
                                   std::get<Selector>(parse_selector("r/" + step, "", "")), element);
  const auto* edited = std::get_if<Edited>(&write);
  return edited == nullptr ? std::get<Response>(write).body
                           : replace_all(replace_all(edited->document, " k=\"", ""), "\"/", "");
}

TEST(Reference, InsertsWhereRfc4825Says) {
  EXPECT_EQ(after_inserting("a[@k='9']", "<a k='9'/>"), "<r><a1> <a2><a9> <!--c--><b1> </r>");
  EXPECT_EQ(after_inserting("*[3][@k='9']", "<a k='9'/>"), "<r><a1> <a2><a9> <!--c--><b1> </r>");
  EXPECT_EQ(after_inserting("c", "<c k='9'/>"), "<r><a1> <a2> <!--c--><b1> <c9></r>");
  EXPECT_EQ(after_inserting("*[2][@k='9']", "<b k='9'/>"), "<r><a1><b9> <a2> <!--c--><b1> </r>");
  EXPECT_EQ(after_inserting("b[1][@k='9']", "<b k='9'/>"), "<r><a1> <a2> <!--c--><b9><b1> </r>");
  for (const char* step : {"a[4]", "a[0]", "a", "b", "a[@k='8']", "a[99999999999999999999999]"}) {
    EXPECT_THAT(after_inserting(step, "<a k='9'/>"), HasSubstr("cannot-insert")) << step;
  }
}

TEST(Reference, LeavesTheRestOfADocumentAsItIsSpelled) {
  const std::string document =
      "<?xml version=\"1.0\"?>\r\n<!--x--><r>&#13;<![CDATA[<]]><a b=\"&#9;\"/><?p q?></r>\n";
  const NodeWrite write = put_node(document, std::get<Selector>(parse_selector("r/@c", "", "")), "'\"'");
  EXPECT_EQ(std::get<Edited>(write).document, replace_all(document, "<r>", "<r c=\"&quot;\">"));
}

TEST(Reference, NamesTheLimitOnASelector) {
  const std::string uri = start_of("mcvideo-ue-config").uri + "/~~/";
  ReferenceCms cms;
  EXPECT_EQ(std::get<Response>(cms.send({"GET", uri + std::string(limits::kSelectorBytes, 'a')})).status,
            404);
  const auto response =
      std::get<Response>(cms.send({"GET", uri + std::string(limits::kSelectorBytes + 1, 'a')}));
  EXPECT_EQ(response.status, 414);
  EXPECT_THAT(response.body, HasSubstr("limit of 8192 bytes"));
}

}  // namespace
}  // namespace cmscheck
