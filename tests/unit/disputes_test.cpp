// What lawful parsers dispute is open, and what lies just beside it is not. tests/parsers/ asks the parsers.
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

// "accept", "refuse", or the force and the reading of the first doubt.
std::string stance(const std::string& bytes) {
  const Verdict verdict = judge(bytes, edition_named("base"));
  if (!verdict.violations.empty()) return verdict.must_refuse() ? "refuse" : "should refuse";
  if (verdict.doubts.empty()) return "accept";
  return (verdict.kind() == Verdict::Kind::open ? "open " : "tolerated ") + verdict.doubts[0].reading;
}

std::string extended(const std::string& xml) {
  return changed("mcvideo-ue-config", "<anyExt/>", "<anyExt><f xmlns='urn:f'>" + xml + "</f></anyExt>");
}

std::string with_prolog(const std::string& prolog, const std::string& xml) {
  const std::string document = extended(xml);
  return prolog + document.substr(document.find("?>") + 2);
}

std::string profile(const std::string& from, const std::string& to) {
  return changed("mcvideo-user-profile", from, to);
}

// Each form takes the place of `$` in the document.
void expect(const std::string& wanted, const std::string& document, const Strings& forms) {
  for (const std::string& form : forms) EXPECT_EQ(stance(replace_all(document, "$", form)), wanted) << form;
}

TEST(Disputes, ANamespaceNameThatIsNoAbsoluteUriIsOpen) {
  for (const std::string& document : {extended("<a xmlns:p='$'/>"), extended("<a xmlns='$'/>")}) {
    expect("open namespace-name", document, {"urn:a%n", "}rn:a", ":", "a/b", "#a", "urn:a b", "urn:\u00E9"});
    expect("tolerated namespace-name", document,
           {"urn:a&amp;b&amp;c", "http://a.invalid:/", "urn:" + std::string(997, 'a')});
    expect("accept", document,
           {"urn:a%41", "a:", "http://a:b@c.invalid:80/d#", "http://[::1]/", "urn:" + std::string(996, 'a')});
  }
  EXPECT_EQ(stance(extended("<a xmlns=''/>")), "accept");
}

TEST(Disputes, ADisputeExcusesNoViolation) {
  EXPECT_EQ(stance(replace_all(extended("<a xmlns:p='urn:a%n'/>"), ">false<", ">no<")), "refuse");
}

TEST(Disputes, ANameOfTheFifthEditionIsOpen) {
  for (const char* place :
       {"<$/>", "<a $=''/>", "<a xmlns:$='urn:a'/>", "<p:$ xmlns:p='urn:a'/>", "<?$ a?>"}) {
    expect("open xml-names", extended(place), {"\u0132", "a\u20AC", "\u0660", "\U0001F692"});
    expect("tolerated xml-names", extended(place), {std::string(1001, 'a')});
    expect("accept", extended(place), {"\u00E9", "\u044F", "\u540D", "a\u0660", std::string(1000, 'a')});
    expect("refuse", extended(place), {"\u00D7"});
  }
  expect("open xml-names", with_prolog("<?$?>", ""), {"\u0132"});
  expect("open xml-names", profile("\"duty\"", "'$'"), {"\u0132"});
  expect("accept", profile("\"duty\"", "'$'"), {"\u044F"});
  expect("accept", extended("<a b='$'>$<!--<?$?>--></a>"), {"\u0132"});
}

TEST(Disputes, AReservedInstructionIsTolerated) {
  expect("tolerated xml-names", extended("<?$ a?>"), {"xmla", "XML-a"});
  expect("accept", extended("<?$ a?>"), {"xml-stylesheet", "axml"});
}

TEST(Disputes, AWrongXmlAttributeIsOpen) {
  expect("open xml-attributes", extended("<a xml:id='b'/><c $/>"),
         {"xml:space='a'", "xml:space=''", "xml:id='1'", "xml:id='b'", "xml:lang='?'", "xml:lang=' '"});
  expect("accept", extended("<a xml:id='b'/><c $/>"),
         {"xml:space='preserve'", "xml:id='c'", "xml:lang='de-1996'", "xml:lang=''", "space='a'"});
  expect("open xml-attributes", profile("<Common ", "<Common $ "), {"xml:id='duty'", "xml:lang=' '"});
  expect("refuse", profile("<Common ", "<Common $ "), {"xml:lang='?'"});
}

TEST(Disputes, NoElementHasThePrefixXmlns) {
  expect("refuse", extended("<$/>"), {"xmlns:a"});
  expect("accept", extended("<$/>"), {"xmlns", "xmlnsa:a xmlns:xmlnsa='urn:a'"});
}

TEST(Disputes, ANamesakeOfAnAttributeIsNoRepeat) {
  const auto error_with = [](const std::string& attributes) {
    const std::string document = profile("<cp:one ", "<cp:one xmlns:p='urn:a' " + attributes + ' ');
    return judge(document, edition_named("base")).violations.at(0).message;
  };
  EXPECT_THAT(error_with("p:id='a'"), HasSubstr("takes no attribute \"p:id\""));
  EXPECT_THAT(error_with("id='a'"), HasSubstr("not well-formed"));
  EXPECT_THAT(error_with("p:id='a' p:id='b'"), HasSubstr("not well-formed"));
}

TEST(Disputes, AReferenceThatLibxml2MisreadsIsTolerated) {
  expect("tolerated lexical", extended("&#x$;"), {"0000000006A", "0000000000A0"});
  expect("accept", extended("&#x$;"), {"000000006A", "00000000006A", "00000000061"});
}

TEST(Disputes, Xml11IsRefusedOnlyIfBothVersionsRefuseIt) {
  const std::string document = with_prolog("<?xml version='1.1'?>", "$");
  expect("open lexical", document, {"\xC2\x80", "&#1;"});
  expect("refuse", document, {"\x01", "<"});
  expect("open lexical", replace_all(document, ">false<", ">false\xC2\x85<"), {""});
}

TEST(Disputes, DeclarationsAfterAnUnreadParameterEntityAreOpen) {
  const std::string document = with_prolog("<!DOCTYPE a [$<!ENTITY e '<'>]>", "&e;");
  expect("open doctype", document, {" %p;"});
  expect("refuse", document, {"", "<!ATTLIST a b CDATA '5%'>"});
}

TEST(Disputes, AnUnusualAuthorityIsTolerated) {
  const std::string document = profile("https://gms1.example.org/", "http://$/");
  expect("tolerated lexical", document, {"a:", "a:b", "a:1:2", "a@b@c", "a:99999999999"});
  expect("accept", document, {"a:80", "a:b@c", "a/b:c@d@e"});
}

TEST(Disputes, TimesAreHeldToXmlSchema) {
  const std::string document = profile(
      "<cp:identity>", "<cp:validity><cp:from>$</cp:from><cp:until>$</cp:until></cp:validity><cp:identity>");
  expect("accept", document, {"2030-01-31T12:00:59.999Z", "2030-01-31T24:00:00+01:00"});
  expect("open lexical", document, {"2030-06-30T23:59:60Z"});
  expect("tolerated lexical", document,
         {"2030-01-31T12:00:59.99999999999999999999Z", "99999999999999999999-01-31T12:00:00Z"});
  expect("refuse", document, {"2030-01-31T12:00:00.Z"});
}

TEST(Disputes, DurationsThatNoRuleLooksAtAreHeldToXmlSchema) {
  std::string document = start_of("mcptt-user-profile").text;
  document.insert(
      document.rfind("</"),
      "<anyExt><call-forwarding-no-answer-timeout>$</call-forwarding-no-answer-timeout></anyExt>");
  expect("accept", document, {"PT5S", "P1Y2M3DT4H5M6.5S"});
  expect("tolerated lexical", document, {"PT99999999999999999999S"});
  expect("refuse", document, {"PTS", "PY", "P1YM"});

  document = changed("mcdata-user-profile", "<MaxTime1To1>PT600S<", "<MaxTime1To1>$<");
  expect("open lexical", document, {"PT5.S"});
  expect("refuse", document, {"PT.S", "PT5.5.S"});
}

}  // namespace
}  // namespace cmscheck
