#include "harness/run/grade.hpp"

#include "common/support/yaml.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

std::vector<Outcome> outcomes(const std::string& yaml) {
  return read_outcomes(parse_yaml_document("o: " + yaml, "test").at("o"),
                       [](const Yaml& text) { return text.text(); }, {"bad number", "bad number range"});
}

std::string_view mark(const Response& response, const std::string& expect, const std::string& warn = "[]") {
  return name_of(grade(response, outcomes(expect), outcomes(warn), "\"old\"").mark);
}

Response refusal(std::optional<std::string> phrase = {}, const std::string& error = "constraint-failure") {
  return conflict_response({error, std::move(phrase)});
}

Response report(const std::string& body, const std::string& type = "application/xcap-error+xml") {
  return {409, {{"content-type", type}}, body};
}

TEST(Grade, APhraseIsOptionalAndOnlyAShould) {
  EXPECT_EQ(mark(refusal("bad number"), "{refuse: bad number}"), "pass");
  EXPECT_EQ(mark(refusal(), "{refuse: bad number}"), "pass");
  EXPECT_EQ(mark(refusal("no"), "{refuse: bad number}"), "warn");
  EXPECT_EQ(mark(refusal("no"), "{refuse: any}"), "pass");
}

TEST(Grade, APhraseThatNamesItsElementIsNotTakenForALongerOne) {
  const std::string expect = "{refuse: bad number, naming: [SNR]}";
  EXPECT_EQ(mark(refusal("bad number <SNR>1</SNR>"), expect), "pass");
  EXPECT_EQ(mark(refusal("bad number"), expect), "warn");
  EXPECT_EQ(mark(refusal("bad number range <Low-SNR>1</Low-SNR>"), expect), "warn");
}

TEST(Grade, ANamedRefusalNeedsAValidReport) {
  const std::string open = "<xcap-error xmlns='urn:ietf:params:xml:ns:xcap-error'>";
  EXPECT_EQ(
      mark(report(open + "<constraint-failure/></xcap-error>", "Application/XCAP-Error+XML; charset=utf-8"),
           "{refuse: any}"),
      "pass");
  EXPECT_EQ(mark(report("<e:xcap-error "
                        "xmlns:e='urn:ietf:params:xml:ns:xcap-error'><e:constraint-failure/></e:xcap-error>"),
                 "{refuse: any}"),
            "pass");
  for (const Response& response :
       {Response{409}, refusal({}, "cannot-insert"),
        report(open + "<constraint-failure/></xcap-error>", "text/xml"),
        report("<xcap-error><constraint-failure/></xcap-error>"), report(open + "<constraint-failure/>"),
        report(open + "<constraint-failure>why</constraint-failure></xcap-error>"),
        report(open + "</xcap-error>")}) {
    EXPECT_EQ(mark(response, "{refuse: any}"), "fail") << response.body;
    EXPECT_EQ(mark(response, "schema-error"), "warn") << response.body;
  }
}

TEST(Grade, AnOverlapWithTheSchemaWarnsOnlyForTheSchemaError) {
  EXPECT_EQ(mark(refusal({}, "schema-validation-error"), "{refuse: any}", "schema-error"), "warn");
  EXPECT_EQ(mark(refusal({}, "schema-validation-error"), "{refuse: any}"), "fail");
  EXPECT_EQ(mark({409}, "{refuse: any}", "schema-error"), "fail");
}

TEST(Grade, AnOpenCaseTakesNoServerErrorOrRedirect) {
  for (const int status : {200, 204, 400, 409}) EXPECT_EQ(mark({status}, "open"), "observed");
  for (const int status : {302, 500, 503}) EXPECT_EQ(mark({status}, "open"), "fail");
}

TEST(Grade, ChecksHeadersAndBodies) {
  EXPECT_EQ(mark({200, {{"etag", "W/\"new\""}}}, "{status: 200, etag: changed}"), "pass");
  EXPECT_EQ(mark({200, {{"ETag", "\"old\""}}}, "{status: 200, etag: changed}"), "fail");
  EXPECT_EQ(mark({200, {{"ETag", "new"}}}, "{status: 200, etag: present}"), "fail");
  EXPECT_EQ(mark({405, {{"Allow", "HEAD"}, {"Allow", "GET"}}}, "{status: 405, header: {Allow: get}}"),
            "pass");
  EXPECT_EQ(mark({200, {}, "'a&amp;b'"}, "{status: 200, attribute: a&b}"), "pass");
  EXPECT_EQ(mark({200, {}, "a"}, "{status: 200, attribute: a}"), "fail");
  EXPECT_EQ(mark({200, {}, "<a c='2' b=\"1\"> x </a>"}, "{status: 200, xml: <a b='1' c='2'>x</a>}"), "pass");
  EXPECT_EQ(mark({200, {}, "<a xmlns='urn:x'/>"}, "{status: 200, xml: <a/>}"), "fail");
  EXPECT_EQ(mark({200, {}, "<a/><a/>"}, "{status: 200, xml: <a/>}"), "fail");
}

TEST(Grade, DescribesAResponseInPrintableText) {
  EXPECT_EQ(describe(Response{500, {}, "\x1b[2J\xff\nboom"}), "500 with the body \"\\x1b[2J\\xff boom\"");
}

}  // namespace
}  // namespace cmscheck
