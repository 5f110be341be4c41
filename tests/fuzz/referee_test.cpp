#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "common/support/error.hpp"
#include "fuzz/referee/wire.hpp"
#include "tests/fuzz/bent.hpp"

namespace cmscheck::fuzz {
namespace {

using Kind = Fault::Kind;
using testing::ElementsAre;

std::optional<Kind> kind_of(const std::string& input, const Reply& to_put) {
  Answering cms([&](const Request& request) { return request.method == "PUT" ? to_put : Response{404}; });
  const auto fault = fault_of(cms, input);
  return fault ? std::optional(fault->kind) : std::nullopt;
}

TEST(Referee, FindsWrongVerdicts) {
  EXPECT_EQ(kind_of(ue_config(), Response{201}), std::nullopt);
  EXPECT_EQ(kind_of(ue_config(), Response{409}), Kind::valid_refused);
  const std::string invalid = ue_config("hierarchy>6<", "hierarchy>8<");
  EXPECT_EQ(kind_of(invalid, Response{201}), Kind::invalid_accepted);
  EXPECT_EQ(kind_of(invalid, Response{400}), std::nullopt);
}

TEST(Referee, LeavesAloneWhatTheReadingsLeaveOpenOrOnlyWarnOf) {
  for (const std::string& document :
       {ue_config("Service>true<", "Service>1<"), ue_config("Nc4>4<", "Nc4>+4<"),
        ue_config("<common ", "<common a\uFEFF=\"1\" "), ue_config("<common ", "<?a\uFEFF?><common "),
        ue_config("encoding=\"UTF-8\"", "encoding=\"ISO-8859-1\"")}) {
    EXPECT_EQ(kind_of(document, Response{201}), std::nullopt) << document;
    EXPECT_EQ(kind_of(document, Response{409}), std::nullopt) << document;
  }
  EXPECT_EQ(kind_of(ue_config(), Response{413}), std::nullopt);
  EXPECT_EQ(kind_of(ue_config(), Response{429}), std::nullopt);
}

TEST(Referee, LetsAServerDeclineHead) {
  Answering cms([](const Request& request) { return Response{request.method == "DELETE" ? 404 : 501}; });
  EXPECT_FALSE(fault_of(cms, "%% requests 1 mcvideo-ue-config\n%% HEAD"));
  EXPECT_TRUE(fault_of(cms, "%% requests 1 mcvideo-ue-config\n%% GET"));
}

TEST(Referee, ExcusesByUnknownRulesOnlyARefusalOfTheContent) {
  const std::string profile = load_suite({}, {.tables = false}).starts.at("mcvideo-user-profile").text;
  EXPECT_EQ(kind_of(profile, Response{409}), std::nullopt);
  EXPECT_EQ(kind_of(profile, Response{404}), Kind::valid_refused);
  EXPECT_EQ(kind_of(profile, Response{415}), Kind::valid_refused);
}

TEST(Referee, SendsNothingThatTheTargetLacks) {
  for (const char* target : {"/~~/a", "a/global/b/%7E~/a", "a/global/b/%7e%7E/a", "xcap-caps/global/index"}) {
    EXPECT_TRUE(is_sent({"GET", target}, {}, Store::lasting)) << target;
    EXPECT_FALSE(is_sent({"GET", target}, {"node-operations", "xcap-caps"}, Store::lasting)) << target;
  }
}

TEST(Referee, PutsAnElementAsOneWhateverItsAttributeTestHolds) {
  ReferenceCms right;
  const std::string script = "%% requests 1 mcvideo-ue-config\n%% PUT\n\n" + ue_config("\"n1\"", "\"a/@b\"") +
                             "\n%% PUT /~~/*/name[@index=\"a/@b\"]\n\n<name index='a/@b'>m</name>";
  EXPECT_FALSE(fault_of(right, script));
}

TEST(Referee, NeverTakesAFailureForARefusal) {
  EXPECT_EQ(kind_of("<", Response{500}), Kind::server_error);
  EXPECT_EQ(kind_of("<", NoResponse{NoResponse::Kind::dropped, "gone"}), Kind::crash);
  EXPECT_EQ(kind_of("<", NoResponse{NoResponse::Kind::timeout, "late"}), Kind::hang);
  EXPECT_EQ(kind_of("<", Response{0}), Kind::crash);
  EXPECT_THROW(kind_of("<", NoResponse{NoResponse::Kind::unreachable, "refused"}), Error);
  EXPECT_THROW(kind_of("<", Response{401}), Error);
}

TEST(Referee, JudgesANodeWriteByTheDocumentThatItMakes) {
  const std::string script =
      "%% requests 1 mcvideo-ue-config\n%% PUT\n\n" + ue_config() +
      "\n%% PUT "
      "/~~/mcvideo-UE-configuration/on-network/Relay-Service\n\n<Relay-Service>maybe</Relay-Service>";
  ReferenceCms right;
  EXPECT_FALSE(fault_of(right, script));
  ReferenceCms lax({},
                   misreading([](std::string_view bytes) { return replace_all(bytes, "maybe", "true"); }));
  const auto fault = fault_of(lax, script);
  ASSERT_TRUE(fault);
  EXPECT_EQ(fault->rule, "9.2.2.6/relay-service");
  EXPECT_FALSE(fault_of(lax, script, {"node-operations"}));
}

TEST(Referee, WritesToALastingStoreOnlyAtTheDocument) {
  Strings sent;
  Answering cms([&](const Request& request) {
    sent.push_back(request.method + ' ' + request.uri.substr(request.uri.rfind('/') + 1));
    return Response{404};
  });
  fault_of(cms,
           "%% requests 1 mcvideo-ue-config\n%% DELETE a/users/b/other\n%% PUT a/users/b/other\n%% GET "
           "a/users/b/other");
  EXPECT_THAT(sent, ElementsAre("DELETE cmscheck-ue", "GET other"));
}

TEST(Wire, CarriesAnyBytes) {
  Deployment deployment{&edition_named("v20"), "one.example"};
  deployment.addresses["mcvideo-ue-config"] = {"", "a/b", "users/<xui>/a b"};
  const Settings back = decode_settings(
      encode_settings({Settings::Mode::trial, deployment, {}, {{"A", "b %c"}}, {}, "/a b.so", 0.5}));
  EXPECT_EQ(back.deployment->edition->name, "v20");
  EXPECT_EQ(back.deployment->addresses.at("mcvideo-ue-config").path, "users/<xui>/a b");
  EXPECT_EQ(back.headers, (Headers{{"A", "b %c"}}));
  EXPECT_TRUE(back.without.empty());
  EXPECT_EQ(back.timeout, 0.5);
  EXPECT_THROW(decode_settings("2 0"), Error);

  const Event event = {"died", std::string("\0\n %\xFF", 5), ""};
  EXPECT_EQ(decode_event(split(encode_event(event), '\n')[1]), event);
}

}  // namespace
}  // namespace cmscheck::fuzz
