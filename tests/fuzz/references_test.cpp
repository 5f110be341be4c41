#include "fuzz/mutator/references.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <regex>

#include "fuzz/mutator/requests.hpp"
#include "tests/fuzz/bent.hpp"

namespace cmscheck::fuzz {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string confined(const std::string& body, const std::string& target = "") {
  Step step{"PUT", target, {}, body};
  confine(step);
  return step.body;
}

// These are only read. Nothing here is sent anywhere.
TEST(References, NameNoFileAndNoHost) {
  for (const std::string& body :
       Strings{R"(<!DOCTYPE a SYSTEM "secret.dtd"><a/>)",
               R"(<!DOCTYPE a PUBLIC "x" 'http://secret.example/'><a/>)",
               R"(<!DOCTYPE a [<!ENTITY e SYSTEM "http://a.invalid@secret.example/">]><a/>)",
               R"(<!DOCTYPE a [<!ENTITY e SYSTEM "http://a.invalid.secret.example/">]><a/>)",
               R"(<!DOCTYPE a [<!ENTITY % p "<!ENTITY e SY&#83;TEM 'secret'>">%p;]><a/>)",
               R"(<!DOCTYPE a [<!ENTITY % p "<!ENTITY e SYSTEM &#38;#34;secret&#x22;>">%p;]><a/>)",
               R"(<!DOCTYPE a [<!ENTITY % q '"secret"'><!ENTITY % p "<!ENTITY e SYSTEM %q;>">]><a/>)",
               R"(<!DOCTYPE a [<!ATTLIST i:include href CDATA "secret">]><a/>)",
               R"(<a x:schemaLocation="urn:a http://a.invalid/ urn:b secret.xsd"/>)",
               R"(<a x:schemaLocation="urn:a&#32;secret.xsd&#32;urn:b http://a.invalid/"/>)",
               R"(<a x:noNamespaceSchemaLocation = 'secret http://a.invalid/'/>)",
               R"(<i:include href="file:secret"/>)", R"(<i:include xml:base="secret" href=""/>)"}) {
    EXPECT_THAT(confined(body), Not(HasSubstr("secret"))) << body;
    EXPECT_EQ(confined(confined(body)), confined(body));
    EXPECT_EQ(confined(transcode(body, "UTF-8", "UTF-16").value()), "") << body;
  }
  EXPECT_THAT(confined("\"urn:a secret\"", "/~~/a/@x:schema%4Cocation"), Not(HasSubstr("secret")));
}

TEST(References, LeaveTheRestAlone) {
  for (const char* body :
       {R"(<a b="file:x">SYSTEM "c"</a>)", R"(<!DOCTYPE a [<!ENTITY e "&#38;&#65;">]><a>&e;</a>)",
        R"(<a x:schemaLocation=" urn:a  http://a.invalid/b.xsd"/>)"})
    EXPECT_EQ(confined(body), body);
}

TEST(References, StayConfinedUnderMutation) {
  const Deployment deployment;
  const DocumentType& type = *deployment.edition->find("mcvideo-ue-config");
  const Strings probes = reference_probes(type, ue_config(), *deployment.edition);
  const RequestMutator mutator(deployment, {});
  const std::regex reference(R"re((?:SYSTEM |href=|NamespaceSchemaLocation=)"([^"]{0,200})")re");
  Random random(1);
  int seen = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string& probe = random.pick(probes);
    ASSERT_EQ(format_script(parse_script(probe, *deployment.edition), *deployment.edition), probe);
    // Every other one starts with its address damaged.
    const std::string input =
        mutator.mutate(round % 2 == 0 ? probe : replace_all(probe, "invalid", "test"), random);
    for (std::sregex_iterator at(input.begin(), input.end(), reference), end; at != end; ++at, ++seen)
      EXPECT_THAT((*at)[1].str(), testing::MatchesRegex("http://[-._A-Za-z0-9]*\\.invalid(/.*)?")) << input;
  }
  EXPECT_GT(seen, 20);
}

}  // namespace
}  // namespace cmscheck::fuzz
