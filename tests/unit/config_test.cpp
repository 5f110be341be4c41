#include "harness/adapters/connect.hpp"
#include "harness/reference/cms.hpp"
#include "harness/results/results.hpp"
#include "harness/target/target.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

TEST(Config, TheExampleGivesTheDefaults) {
  const Target example = load_config(SOURCE_DIR "/examples/target.yaml");
  EXPECT_EQ(load_suite(example.deployment).cases.back().steps[0].body.text(),
            load_suite({}).cases.back().steps[0].body.text());
  for (const DocumentType& type : editions().front().documents) {
    EXPECT_EQ(example.deployment.uri(type), Deployment{}.uri(type));
    EXPECT_EQ(example.deployment.address(type).mime, type.mime);
  }
  EXPECT_EQ(example.timeout, Target{}.timeout);
}

TEST(Config, EncodesTheXuiAsOneSegment) {
  const Target target = parse_config("root: http://localhost/x\nxui: sip:a/b?c@example.org\n", "t.yaml");
  EXPECT_EQ(target.location, "http://localhost/x/");
  EXPECT_EQ(target.deployment.uri(*editions().front().find("mcvideo-ue-config")),
            "org.3gpp.mcvideo.ue-config/users/sip:a%2Fb%3Fc@example.org/cmscheck-ue");
}

TEST(Config, AClientMayReadADocumentAtAnotherPath) {
  const Deployment deployment =
      parse_config("documents: {mcvideo-ue-config: {read-path: users/<xui>/ue 1}}", "t.yaml").deployment;
  const DocumentType& type = *editions().front().find("mcvideo-ue-config");
  EXPECT_EQ(deployment.read_uri(type), "org.3gpp.mcvideo.ue-config/users/sip:user@example.org/ue%201");
  EXPECT_EQ(deployment.uri(type), Deployment{}.uri(type));
}

TEST(Config, ABadOneIsRefusedWithLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> configs = {
      {"label: a\ndomian: b\n", "t.yaml:2: unknown key \"domian\"; did you mean \"domain\"?"},
      {"unknown_domain: b\n", "did you mean \"unknown-domain\"?"},
      {"edition: v21\n", "t.yaml:1: unknown edition \"v21\"; did you mean \"v20\"?"},
      {"without: [node-operation]\n", "did you mean \"node-operations\"?"},
      {"documents:\n  mcptt-service-config: {pth: x}\n", "t.yaml:2: unknown key \"pth\""},
      {"documents:\n  mcptt-service-config: {path: /x.xml}\n", "t.yaml:2: a path is what follows the AUID"},
      {"timeout: 10s\n", "t.yaml:1: expected a number from 0.001 to 3600 for \"timeout\", found \"10s\""},
      {"root: cms.example.org\n", "t.yaml:1: \"cms.example.org\" is no XCAP root"},
      {"root: file:///etc\n", "is no XCAP root"},
      {"domain:\n", "expected a single value for \"domain\", found nothing"},
      {"domain: unknown.example.net\n", "have to differ"},
      {"credentials: {bearer: {env: CMSCHECK_NO_SUCH_VARIABLE}}\n",
       "the environment variable CMSCHECK_NO_SUCH_VARIABLE is not set"},
      {"tls: {ca: no-such.pem}\n", "no-such.pem: cannot read"},
      {"headers: {X: \"a\\nY: b\"}\n", "has to be one line"},
      {"", "t.yaml:1: the configuration is empty"},
      {"profile-index: 1.5\n", "expected a whole number from 0 to 255"},
      {"unknown-domain: a..b\n", "is no host name"},
      {"documents:\n  mcptt-service-config: {path: global/<org>/x}\n", "t.yaml:2: a path may hold <xui>"},
      {"documents:\n  mcptt-service-config: {auid: org.3gpp.mcvideo.service-config}\n", "have the same AUID"},
      {"```yaml\nlabel: a\n```\n", "Markdown fence"},
      {"label: a\nxui:\xC2\xA0x\nrate: 1\n", "no-break space"},
      {"documents:\n  mcvideo-ue-config: {read-path: ue-1}\n", "t.yaml:2: a path is what follows the AUID"},
      {"documents:\n  mcvideo-ue-config: {read-path: users/<id>/ue}\n", "t.yaml:2: a path may hold <xui>"},
      {"format: 2\n", "needs a later cmscheck"},
  };
  for (const auto& [config, message] : configs) {
    EXPECT_THAT(error_of([text = config] { parse_config(text, "t.yaml"); }), HasSubstr(message)) << config;
  }
}

TEST(Config, ARightServerIsConformantWhereverItKeepsItsDocuments) {
  const auto everywhere = [](const std::string& global, const std::string& user) {
    return "documents: {mcptt-service-config: " + global + ", mcvideo-service-config: " + global +
           ", mcdata-service-config: " + global + ", mcvideo-ue-config: " + user +
           ", mcvideo-user-profile: " + user + "}\n";
  };
  for (const std::string& config :
       {everywhere("{path: global/index}", "{path: users/<xui>/index}"),
        everywhere("{path: global/<domain>/a b.xml}", "{path: users/<xui>/ue/1/a b.xml}"),
        everywhere("{path: users/<xui>/service.xml, mime: application/xml}", "{mime: application/xml}"),
        everywhere("{path: 'users/sip:admin@example.org/service.xml'}", "{}") +
            "edition: v20\nprofile-index: 213\n"}) {
    const Target target = parse_config(config, "t.yaml");
    const Suite suite = load_suite(target.deployment);
    const cmscheck::Run run =
        run_suite(suite, [&] { return connect(target, deploy_reference); }, {.strict = true});
    for (const CaseResult& result : run.results)
      EXPECT_TRUE(result.mark <= Mark::observed) << config << result.item->id << '\n' << explain(result);
    EXPECT_LT(suite.inapplicable.size(), 30U);
    EXPECT_EQ(suite.cases.size() + suite.inapplicable.size(),
              load_suite({target.deployment.edition}).cases.size());
  }
}

TEST(Config, ASecretInTheFileIsRefusedAndNotRepeated) {
  for (const char* config :
       {"credentials: {bearer: hunter2}", "credentials: hunter2", "credentials: {digest: 'a:hunter2'}",
        "credentials: {digest: {user: a, password: hunter2}}", "headers: {Authorization: Bearer hunter2}",
        "root: 'https://a:hunter2@localhost/'", "root: 'https://localhost/?key=hunter2'"}) {
    EXPECT_THAT(error_of([&] { parse_config(config, "t.yaml"); }),
                testing::AllOf(HasSubstr("t.yaml:1: "), testing::Not(HasSubstr("hunter2"))));
  }
}

}  // namespace
}  // namespace cmscheck
