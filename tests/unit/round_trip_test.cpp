#include "harness/run/round_trip.hpp"

#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

std::string video_difference(const std::string& stored, const std::string& returned) {
  const auto document = [](const std::string& params) {
    return "<service-configuration-info "
           "xmlns='urn:3gpp:ns:mcvideoServiceConfig:1.0'><service-configuration-params "
           "domain='example.org'>" +
           params + "</service-configuration-params></service-configuration-info>";
  };
  return difference(document(stored), document(returned), start_of("mcvideo-service-config"));
}

std::string alias(const std::string& value) {
  return "<common><min-length-alias>" + value + "</min-length-alias></common>";
}

std::string protection(const std::string& value) {
  return "<on-network><signalling-protection><integrity-protection>" + value +
         "</integrity-protection></signalling-protection></on-network>";
}

TEST(RoundTrip, ComparesValuesAndNotTheirSpelling) {
  const auto duration = [](const std::string& value) {
    return "<off-network><private-call><mcvideo-max-duration>" + value +
           "</mcvideo-max-duration></private-call></off-network>";
  };
  EXPECT_EQ(video_difference(alias("0<!-- -->&#55;"), alias(" 7 ")), "");
  EXPECT_EQ(video_difference(protection("0"), protection("false")), "");
  EXPECT_EQ(video_difference(duration("PT90.50S"), duration("P0DT1M30.5S")), "");
  EXPECT_THAT(video_difference(duration("PT0.5S"), duration("PT0S")), HasSubstr("mcvideo-max-duration is"));
  EXPECT_EQ(video_difference(alias("7"), alias("8")),
            "service-configuration-params/common/min-length-alias is \"8\", not \"7\"");
}

TEST(RoundTrip, LetsDefaultsAndUnknownContentComeAndGo) {
  EXPECT_EQ(video_difference("<on-network/>", protection("true")), "");
  EXPECT_EQ(video_difference(protection(""), protection("true")), "");
  EXPECT_EQ(video_difference("<common x='1'><anyExt><y/></anyExt></common>", "<common/>"), "");
  EXPECT_THAT(video_difference(protection("false"), protection("true")), HasSubstr("is missing"));
  EXPECT_THAT(video_difference("<on-network/>", protection("false")), HasSubstr("has been added"));
}

TEST(RoundTrip, KeepsTheZerosOfATacAndTheOrderOfAList) {
  const Start& start = start_of("mcvideo-ue-config");
  const auto ue = [](const std::string& id) {
    return "<mcvideo-UE-configuration xmlns='urn:3gpp:mcvideo:mcvideoUEConfig:1.0' domain='d'>" + id +
           "</mcvideo-UE-configuration>";
  };
  const auto range = [&](const std::string& parts) {
    return ue("<mcvideo-UE-id><IMEI-range>" + parts + "</IMEI-range></mcvideo-UE-id>");
  };
  EXPECT_NE(difference(range("<TAC>01234567</TAC>"), range("<TAC>1234567</TAC>"), start), "");
  EXPECT_NE(difference(range("<SNR>1</SNR><SNR>2</SNR>"), range("<SNR>2</SNR><SNR>1</SNR>"), start), "");
  EXPECT_EQ(difference(range("<TAC>01234567</TAC>"), ue(""), start), "") << "the UE's ID may be withheld";
}

TEST(RoundTrip, SeesTextWhereNoneBelongs) {
  EXPECT_THAT(video_difference("<common/>", "<common>junk</common>"), HasSubstr("common has been added"));
}

TEST(RoundTrip, KeepsTheOrderThatTheSchemaDemands) {
  EXPECT_THAT(video_difference(alias("7") + protection("false"), protection("false") + alias("7")),
              HasSubstr("common is out of the schema's order"));
}

TEST(RoundTrip, RefusesWhatIsNotTheDocument) {
  const Start& start = start_of("mcvideo-service-config");
  EXPECT_THAT(difference(start.text, start.text + "<a/>", start), HasSubstr("not well-formed"));
  EXPECT_THAT(difference(start.text, "", start), HasSubstr("not well-formed"));
  EXPECT_THAT(difference(start.text, start_of("mcptt-service-config").text, start),
              HasSubstr("its root is not"));
}

}  // namespace
}  // namespace cmscheck
