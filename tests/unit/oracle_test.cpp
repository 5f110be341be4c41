// What the oracle says, and where; the tables cover whether it refuses.
#include "common/support/limits.hpp"
#include "harness/tables/respell.hpp"
#include "oracles/schema.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

const std::string kVideo = "mcvideo-service-config";
const std::string kUe = "mcvideo-ue-config";

Verdict verdict_on(const std::string& bytes) {
  return judge(bytes, edition_named("base"));
}

std::string messages(const std::string& bytes) {
  const Verdict verdict = verdict_on(bytes);
  std::string all;
  for (const Violation& item : verdict.violations.empty() ? verdict.doubts : verdict.violations)
    all += item.error + ": " + item.message + '\n';
  return all;
}

std::string repeated(const std::string& text, std::size_t times) {
  return join(Strings(times, text), "");
}

std::string video(const std::string& params) {
  return "<service-configuration-info "
         "xmlns='urn:3gpp:ns:mcvideoServiceConfig:1.0'>\n<service-configuration-params "
         "domain='example.org'>\n" +
         params + "\n</service-configuration-params></service-configuration-info>";
}

TEST(Oracle, AnEmptyTypeTakesNoWhiteSpace) {
  const auto with_sphere = [](const std::string& content) {
    return changed("mcvideo-user-profile", "<cp:identity>",
                   "<cp:sphere value='a'>" + content + "</cp:sphere><cp:identity>");
  };
  EXPECT_EQ(messages(with_sphere("")), "");
  EXPECT_TRUE(verdict_on(with_sphere(" ")).must_refuse());
  EXPECT_THAT(messages(with_sphere(" <a/>")),
              testing::AllOf(HasSubstr("takes no elements"), testing::Not(HasSubstr("white space"))));
}

TEST(Oracle, ARepeatedAttributeIsFoundWhereverItStands) {
  std::string attributes;
  for (int count = 1; count < 250; ++count) {
    const std::string last = " a" + std::to_string(count) + "=''";
    attributes += last;
    for (const std::string& document :
         {video("<common" + attributes + last + "/>"), "\n\n<a" + attributes + last + "/>"}) {
      const Verdict verdict = verdict_on(document);
      ASSERT_FALSE(verdict.well_formed) << count;
      EXPECT_EQ(verdict.violations[0].line, 3);
    }
  }
}

TEST(Oracle, AVersionIsOneAndDigits) {
  for (const std::string rest : {"<a/>", "<!DOCTYPE a><a/>"}) {
    EXPECT_TRUE(verdict_on("<?xml version='1.23'?>" + rest).well_formed);
    for (const std::string version : {"1.", "1.0x", "1.0\x13"})
      EXPECT_THAT(messages(("<?xml version='" + version + "'?>").append(rest)),
                  HasSubstr("is no version of XML"));
  }
}

TEST(Oracle, ASchemaDoesNotFollowAForeignRootButStillJudgesItsForm) {
  Schema& schema = embedded_schema("ietf/xcap-error.xsd");
  const std::string open = repeated("<a>", 100) + "<xcap-error xmlns='urn:ietf:params:xml:ns:xcap-error'/>";
  const Parse whole = schema.parse(open + repeated("</a>", 100));
  EXPECT_EQ(whole.outcome, Parse::Outcome::well_formed);
  EXPECT_THAT(whole.complaints,
              testing::AllOf(testing::Not(testing::IsEmpty()), testing::SizeIs(testing::Lt(5U))));
  EXPECT_EQ(schema.parse(open).outcome, Parse::Outcome::ill_formed);
}

TEST(Oracle, ADocumentInXml11LeavesNoTraceOnTheNext) {
  for (const std::string& document : {video("<common>&#1;</common>"), std::string("<a>&#1;</a>")}) {
    EXPECT_TRUE(verdict_on("<?xml version='1.1'?>" + document).well_formed);
    EXPECT_FALSE(verdict_on(document).well_formed);
  }
}

TEST(Oracle, ReportsEveryViolationOnItsLineWithNamedRulesFirst) {
  const std::string document = video(
      "<common><min-length-alias>256</min-length-alias></common>\n"
      "<on-network><signalling-protection><integrity-protection>yes</integrity-protection></"
      "signalling-protection></on-network>\n"
      "<off-network><default-prose-per-packet-priority>\n<mcvideo-private-call-media>9</"
      "mcvideo-private-call-media>\n"
      "</default-prose-per-packet-priority></off-network>");
  for (const std::string& bytes :
       {document, respell(document, "crlf"), respell(document, "bom"), replace_all(document, "\n", "\r")}) {
    std::vector<std::pair<std::string, int>> found;
    for (const Violation& item : verdict_on(bytes).violations)
      found.emplace_back(item.requirement, item.line);
    EXPECT_THAT(found, testing::ElementsAre(std::pair{"9.4.2.6/alias-length-range", 3},
                                            std::pair{"9.4.2.6/prose-priority-range", 6},
                                            std::pair{"9.4.2.6/schema", 4}));
  }
}

TEST(Oracle, ReportsAFaultThatBreaksARuleAndTheSchemaOnce) {
  const Verdict verdict = verdict_on(video("<common><min-length-alias>70000</min-length-alias></common>"));
  ASSERT_EQ(verdict.violations.size(), 1U);
  EXPECT_EQ(verdict.violations[0].phrase, "element value out of range");
  EXPECT_FALSE(verdict.schema_valid);
}

TEST(Oracle, SaysWhatWasFoundAndWhatIsExpected) {
  EXPECT_THAT(
      messages(video("<off-network/><common/>")),
      HasSubstr(
          "<common> is out of order in <service-configuration-params>: it has to come before <off-network>"));
  EXPECT_THAT(messages(video("<common><colour/></common>")),
              HasSubstr("found <colour> in <common>: expected <min-length-alias>, <broadcast-group>, "
                        "<anyExt> or </common>"));
  EXPECT_THAT(messages(video("<common><private-call/></common>")), HasSubstr("it belongs in <off-network>"));
  EXPECT_THAT(messages(video("<common>words</common>")), HasSubstr("<common> holds the text \"words\""));
  EXPECT_THAT(
      messages(video(
          "<off-network><num-levels-priority-hierarchy>3</num-levels-priority-hierarchy></off-network>")),
      HasSubstr("is \"3\"; expected a whole number from 4 to 256"));
  EXPECT_THAT(
      messages(changed("mcvideo-user-profile", "user-profile-index=\"1\"", "user-profile-index=\"256\"")),
      HasSubstr("attribute user-profile-index of <mcvideo-user-profile> is \"256\"; expected a whole number "
                "from 0 to 255"));
}

TEST(Oracle, NamesNearMisses) {
  for (const auto& [prose, schema] : {std::pair{"MCVideo-Private-Call", "MCVIDEO-Private-Call"},
                                      {"Max-Simul-Call-N4", "Max-Simul-Call-Nc4"},
                                      {"IPv6-Preferred", "IPv6Preferred"}}) {
    const Verdict verdict = verdict_on(replace_all(start_of(kUe).text, schema, prose));
    ASSERT_EQ(verdict.violations.size(), 1U) << prose;
    EXPECT_THAT(verdict.violations[0].message,
                HasSubstr(std::string("the schema spells it <") + schema + '>'));
  }
  EXPECT_THAT(messages(video("<common><min-alias-length>1</min-alias-length></common>")),
              HasSubstr("spells it <min-length-alias>"));
  EXPECT_THAT(messages(video("<off-network><num-levels-hierarchy>4</num-levels-hierarchy></off-network>")),
              HasSubstr("spells it <num-levels-priority-hierarchy>"));
  EXPECT_THAT(messages(video("<common><broadcast-group xmlns=''/></common>")),
              HasSubstr("it is in no namespace"));
  const std::string slip = changed(kVideo, "urn:3gpp:ns:mcvideo", "urn:3gpp:mcvideo:mcvideo");
  EXPECT_THAT(messages(slip), HasSubstr("in \"urn:3gpp:ns:mcvideoServiceConfig:1.0\""));
  EXPECT_EQ(verdict_on(slip).document->name, kVideo);
  EXPECT_EQ(verdict_on("<service-configuration-info/>").document, nullptr);
}

TEST(Oracle, NamesWhatIsWrongWithTheFileItself) {
  const std::string accented = changed(kUe, "</name>", "\xC3\xA9</name>");
  EXPECT_TRUE(verdict_on(accented).must_accept());
  EXPECT_THAT(messages(respell(accented, "utf-16")),
              HasSubstr("not-utf-8: the document is in UTF-16LE, and XCAP takes only UTF-8; convert it with "
                        "`iconv -f UTF-16 -t UTF-8`"));
  EXPECT_THAT(messages(respell(accented, "latin-1")),
              HasSubstr("not-utf-8: the document declares the encoding \"ISO-8859-1\" (Latin-1)"));
  EXPECT_THAT(messages(respell(accented, "latin-1-undeclared")),
              HasSubstr("not-utf-8: byte \\xe9 is not UTF-8"));
  EXPECT_EQ(messages(""), "not-well-formed: the document is empty\n");
  EXPECT_THAT(messages('\n' + accented), HasSubstr("there is a blank line before the XML declaration"));
  EXPECT_THAT(messages("<!DOCTYPE html>\n<html><body>502<br></body></html>"),
              HasSubstr("this is an HTML page"));
  EXPECT_THAT(messages("{\"error\": 1}"), HasSubstr("this is not XML"));
}

TEST(Oracle, LeavesWellFormednessToXerces) {
  for (const char* body :
       {"<common a='1' a='2'/>", "<common>&nbsp;</common>", "<p:common/>", "<common/><!-- -- -->"}) {
    EXPECT_THAT(messages(video(body)), testing::StartsWith("not-well-formed")) << body;
  }
  EXPECT_THAT(messages(video("<common/>") + "<more/>"), testing::StartsWith("not-well-formed"));
}

TEST(Oracle, IsNotMisledWhereXercesIs) {
  const auto with = [](const std::string& attribute) {
    return video(
        "<common><f xmlns='urn:x' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' "
        "xmlns:s='http://www.w3.org/2001/XMLSchema' " +
        attribute + "/></common><on-network/>");
  };
  for (const char* attribute :
       {"i:foo='1'", "i:schemaLocation='odd'", "i:type='s:string'", "i:type='q:z'", "i:nil='x'"}) {
    EXPECT_EQ(name_of(verdict_on(with(attribute)).kind()), "open") << attribute;
  }
  EXPECT_EQ(verdict_on(video("<common><![CDATA[ ]]></common>")).kind(), Verdict::Kind::accept);
  EXPECT_FALSE(verdict_on(video("<common><anyExt><a><b><service-configuration-info>x</"
                                "service-configuration-info></b></a></anyExt></common>"))
                   .must_accept());
}

TEST(Oracle, JudgesADocumentWithADoctypeAsItExpands) {
  const auto with = [](const std::string& value) {
    return "<!DOCTYPE r [<!ENTITY n '" + value + "'>]>\n" +
           video("<common><min-length-alias>&n;</min-length-alias></common>");
  };
  EXPECT_EQ(verdict_on(with("255")).kind(), Verdict::Kind::open);
  const Verdict refused = verdict_on(with("256"));
  ASSERT_EQ(refused.violations.size(), 1U);
  EXPECT_EQ(refused.violations[0].line, 4);
}

TEST(Oracle, ReadsNoFileThatADocumentNames) {
  const TemporaryFolder folder;
  const std::string value = "file://" + folder.write("value", "256");
  const std::string broken = "file://" + folder.write("broken", "<<<");
  EXPECT_EQ(verdict_on("<!DOCTYPE r [<!ENTITY n SYSTEM '" + value + "'>]>" +
                       video("<common><min-length-alias>&n;</min-length-alias></common>"))
                .kind(),
            Verdict::Kind::open);
  EXPECT_EQ(verdict_on("<!DOCTYPE r SYSTEM '" + broken + "'>" + video("<common/>")).kind(),
            Verdict::Kind::open);
  const std::string strict =
      "file://" + folder.write("x.xsd",
                               "<schema xmlns='http://www.w3.org/2001/XMLSchema' "
                               "targetNamespace='urn:x'><element name='n' type='int'/></schema>");
  EXPECT_TRUE(verdict_on(video("<common><n xmlns='urn:x' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' "
                               "i:schemaLocation='urn:x " +
                               strict + "'>text</n></common>"))
                  .must_accept());
}

TEST(Oracle, TakesADocumentAtEachLimitAndNamesTheLimitPastIt) {
  const auto nested = [](std::size_t depth) {
    return video("<common><anyExt>" + repeated("<a>", depth - 4) + repeated("</a>", depth - 4) +
                 "</anyExt></common>");
  };
  EXPECT_TRUE(verdict_on(nested(limits::kNesting)).must_accept());
  EXPECT_THAT(messages(nested(limits::kNesting + 1)), HasSubstr("nested deeper than the limit of 128"));
  std::string attributes;
  for (std::size_t at = 0; at < limits::kAttributes; ++at) attributes += " a" + std::to_string(at) + "=''";
  EXPECT_TRUE(verdict_on(video("<common" + attributes + "/>")).must_accept());
  EXPECT_THAT(messages(video("<common b=''" + attributes + "/>")), HasSubstr("limit of 256 attributes"));
  EXPECT_THAT(messages("<!DOCTYPE r [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]>" + video("<common/>")),
              HasSubstr("limit on entity expansion"));
  EXPECT_THAT(messages("<!DOCTYPE r [<!ENTITY a '" + repeated("x", 2000) + "'><!ATTLIST r b CDATA '" +
                       repeated("&a;", 2000) + "'>]><r/>"),
              HasSubstr("entity expansion passes the limit"));
  EXPECT_FALSE(verdict_on(nested(1000)).must_refuse()) << "a server need not share our limits";
}

}  // namespace
}  // namespace cmscheck
