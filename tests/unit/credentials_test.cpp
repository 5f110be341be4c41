// Who sends what, and what is kept out of the output.
#include <filesystem>

#include "common/support/process.hpp"
#include "harness/results/reproducer.hpp"
#include "harness/target/target.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::Not;

class Parties : public testing::Test {
 protected:
  // Each file holds its name and "-secret", or else a key and its certificate.
  Target load(const std::string& config, Secrets secrets = Secrets::read) const {
    for (const std::string name : {"admin", "user", "other", "key", "own", "proxy"})
      folder.write(name, name + "-secret\r\n");
    for (const char* name : {"a.pem", "u.pem"}) {
      const std::string path = folder.write(name, "");
      const char* script =
          "openssl req -x509 -newkey ed25519 -nodes -subj /CN=test -keyout - 2>/dev/null >\"$0\"";
      if (contains(config, name)) Process({"sh", "-c", script, path}, Process::Streams::inherited).wait();
    }
    return load_config(folder.write("t.yaml", config), secrets);
  }

  // The headers, and the certificate by its name.
  static Strings sent(const Target& target, Credentials credentials, const std::string& identity = "") {
    const Access access = target.access(credentials, identity);
    Strings lines;
    for (const auto& [name, value] : access.all_headers()) lines.push_back(name + ": " + value);
    if (access.certificate) lines.push_back(std::filesystem::path(access.certificate->file).filename());
    return lines;
  }

  static constexpr Credentials kRight = Credentials::configured;
  const std::string users =
      "identities:\n  user: {bearer: {file: user}}\n"
      "  other-user: {xui: 'sip:o@example.org', basic: {user: o, password: {file: other}}}\n";
  const TemporaryFolder folder;
};

TEST_F(Parties, AKeyAndCertificateBesideATokenAreTheGatewaysAndGoWithEverybody) {
  const Target target = load(users +
                             "credentials: {bearer: {file: admin}}\ntls: {certificate: a.pem}\n"
                             "headers: {X-Key: {file: key}, Cookie: {file: own}}\n");
  EXPECT_THAT(sent(target, kRight), ElementsAre("X-Key: key-secret", "Cookie: own-secret",
                                                "Authorization: Bearer admin-secret", "a.pem"));
  EXPECT_THAT(sent(target, kRight, "user"),
              ElementsAre("X-Key: key-secret", "Authorization: Bearer user-secret", "a.pem"));
  EXPECT_THAT(sent(target, Credentials::wrong, "user"),
              ElementsAre("X-Key: key-secret", "Authorization: Bearer cmscheck-wrong-credentials", "a.pem"));
  EXPECT_THAT(sent(target, Credentials::none), IsEmpty());
  EXPECT_EQ(target.accounts().front().key_header, "");
}

TEST_F(Parties, AKeyOrCertificateAloneIsTheAdministratorsAndGoesWithNobodyElse) {
  const Target target = load(users + "tls: {certificate: a.pem}\nheaders: {X-Key: {file: key}}\n");
  EXPECT_THAT(sent(target, kRight, "user"), ElementsAre("Authorization: Bearer user-secret"));
  EXPECT_THAT(sent(target, Credentials::wrong), ElementsAre("X-Key: cmscheck-wrong-credentials"));
  EXPECT_TRUE(target.access(kRight, "user").withholds_certificate);
  EXPECT_EQ(target.accounts().front().key, "key-secret");
  EXPECT_TRUE(load("headers: {X-Key: {file: key}}").has_credentials());
}

TEST_F(Parties, WhatStandsUnderAPartyIsItsAlone) {
  const Target target = load(
      "headers: {X-Gate: {file: key}}\ncredentials: {headers: {X-Key: {file: admin}}, tls: {certificate: "
      "a.pem}}\n"
      "identities: {user: {headers: {X-Key: {file: user}}}, unscoped: {tls: {certificate: u.pem}}}\n");
  EXPECT_THAT(sent(target, kRight), ElementsAre("X-Gate: key-secret", "X-Key: admin-secret", "a.pem"));
  EXPECT_THAT(sent(target, kRight, "user"), ElementsAre("X-Gate: key-secret", "X-Key: user-secret"));
  EXPECT_THAT(sent(target, kRight, "unscoped"), ElementsAre("X-Gate: key-secret", "u.pem"));
  EXPECT_THAT(sent(target, Credentials::wrong),
              ElementsAre("X-Gate: key-secret", "X-Key: cmscheck-wrong-credentials"));
  EXPECT_THAT(error_of([&] { sent(target, kRight, "other-user"); }), HasSubstr("no \"other-user\""));
}

TEST_F(Parties, TheProxyIsAlwaysAnsweredAndOnlyTheAdministratorIsAsserted) {
  const Target target =
      load(users + "headers: {X-3GPP-Asserted-Identity: admin, Proxy-Authorization: {file: proxy}}\n");
  const std::string proxy = "Proxy-Authorization: proxy-secret";
  EXPECT_FALSE(target.has_credentials());
  EXPECT_THAT(sent(target, kRight), ElementsAre("X-3GPP-Asserted-Identity: admin", proxy));
  EXPECT_THAT(sent(target, Credentials::none), ElementsAre(proxy));
  EXPECT_THAT(sent(target, Credentials::wrong), ElementsAre(proxy));
  EXPECT_THAT(sent(target, kRight, "user"), ElementsAre(proxy, "Authorization: Bearer user-secret"));
}

TEST_F(Parties, BasicStaysBasicWhenWrongAndIsBlankedWhenEncoded) {
  const Target target = load(users);
  EXPECT_THAT(sent(target, kRight, "other-user"), ElementsAre("Authorization: Basic bzpvdGhlci1zZWNyZXQ="));
  EXPECT_THAT(sent(target, Credentials::wrong, "other-user"),
              ElementsAre("Authorization: Basic bzpjbXNjaGVjay13cm9uZy1jcmVkZW50aWFscw=="));
  EXPECT_EQ(target.redact("Basic bzpvdGhlci1zZWNyZXQ="), "Basic [secret]");
  const Account other = target.accounts().back();
  EXPECT_EQ(std::tie(other.identity, other.xui, other.user, other.password, other.basic),
            std::make_tuple("other-user", "sip:o@example.org", "o", "other-secret", true));
}

TEST_F(Parties, AReproducerNamesTheSendersSecretAndNoOther) {
  const Target target = load(users + "credentials: {bearer: {file: admin}}\n");
  const std::string line =
      curl_line(Request{.method = "GET", .uri = "./a", .identity = "other-user"}, target);
  EXPECT_THAT(line, testing::AllOf(HasSubstr(" -u o:\"$(tr"), HasSubstr("--path-as-is"),
                                   Not(HasSubstr("Bearer")), Not(HasSubstr("other-secret"))));
}

TEST_F(Parties, ACommandRunsBesideTheConfigurationAndOnlyWhenItsTokenIsNeeded) {
  const std::string config = users + "credentials: {bearer: {command: 'touch ran; cat admin'}}\n";
  for (const Secrets secrets : {Secrets::unread, Secrets::read}) {
    const Target target = load(config, secrets);
    EXPECT_TRUE(target.has_credentials());
    EXPECT_THAT(target.identity_names(), ElementsAre("user", "other-user"));
    EXPECT_FALSE(std::filesystem::exists(target.administrator.bearer->folder + "/ran"));
  }
  const Target target = load(config);
  EXPECT_EQ(target.accounts().front().token, "admin-secret");
  EXPECT_EQ(target.redact("admin-secret"), "[secret]");
}

TEST_F(Parties, WhatAFailingCommandPrintsIsNotRepeated) {
  for (const std::string end : {"cat admin >&2; exit 3", "cat user", "yes"}) {
    const Target target = load("credentials: {bearer: {command: 'cat admin; " + end + "'}}");
    EXPECT_THAT(error_of([&] { target.accounts(); }),
                testing::AllOf(HasSubstr("the token command"), Not(HasSubstr("-secret"))));
  }
}

TEST_F(Parties, ABadOneIsRefusedWithLineAndCause) {
  const std::string oauth = "credentials:\n  oauth: {client-id: c, ";
  const std::vector<std::pair<std::string, std::string>> configs = {
      {"identities:\n  usr: {}", "t.yaml:2: unknown key \"usr\"; did you mean \"user\"?"},
      {"identities:\n  user: {}", "t.yaml:2: `user` needs credentials of its own"},
      {"identities:\n  user: {xui: a, bearer: {file: user}}", "t.yaml:2: `user` is the one who is `xui`"},
      {"identities:\n  other-user: {bearer: {file: user}}", "t.yaml:2: `other-user` needs its `xui`"},
      {"identities:\n  other-user: {xui: 'sip:User@example.org', bearer: {file: user}}", "has to differ"},
      {"credentials:\n  bearer: {file: user}\n  basic: {user: a, password: {file: user}}",
       "t.yaml:3: give only one"},
      {"credentials:\n  basic: {user: 'a:b', password: {file: user}}", "t.yaml:2: Basic allows no colon"},
      {"credentials:\n  basic: {user: a, password: {command: x}}", "give {env: NAME} or {file: PATH}"},
      {oauth + "refresh-token: {file: r}}", "t.yaml:2: `oauth` needs `token-endpoint`, or `issuer`"},
      {oauth + "issuer: idms.example.org, refresh-token: {file: r}}", "has to be an http or https URL"},
      {oauth + "issuer: 'https://localhost', refresh-token: {env: R}}", "`refresh-token` takes {file: PATH}"},
  };
  for (const auto& [config, message] : configs)
    EXPECT_THAT(error_of([&, text = config] { load(text); }), HasSubstr(message)) << config;
}

TEST_F(Parties, TheSecondUserIsNeverTheFirst) {
  const Deployment deployment = load("xui: sip:other@example.org").deployment;
  EXPECT_NE(deployment.other_xui, deployment.xui);
}

TEST(Redaction, ASecretIsBlankedInTheFormsThatServersEchoAndWhenCutShort) {
  const Target target{.administrator = {.bearer = Secret{"abcdefghi/klm+nop", ""}},
                      .identities = {{.name = "user", .password = Password{"u", {"a", ""}}}},
                      .secret_headers = {{"Cookie", {"id=0123456789; lang=en", ""}}}};
  EXPECT_EQ(target.redact("abcdefghi%2Fklm%2Bnop abcdefghi\\/klm+nop 0123456789 was a abcdefghi/k..."),
            "[secret] [secret] [secret] was [secret] [secret]...");
}

TEST(Redaction, WhatStandsBetweenEscapesOfAnyKindIsBlanked) {
  const Target target{.administrator = {.bearer = Secret{"q+Zx81LmPa0Rt7/Yb3Kd9Ws2Nf6==", ""}},
                      .identities = {{.name = "user", .password = Password{"u", {"Document!document", ""}}}}};
  EXPECT_EQ(target.redact("q%2bZx81LmPa0Rt7&#x2F;Yb3Kd9Ws2Nf6%3d%3d for a document"),
            "q%2b[secret]&#x2F;[secret]%3d%3d for a document");
}

TEST(Redaction, OldAndNewTokensThatStartAlikeAreBlankedWholeInEveryCopy) {
  const Target target;
  const Target copy = target;  // NOLINT(performance-unnecessary-copy-initialization)
  target.vault->set_token("", "eyJhbGciOiJ.first.0123456789abcdef");
  target.vault->set_token("", "eyJhbGciOiJ.second.fedcba9876543210");
  EXPECT_EQ(copy.redact("eyJhbGciOiJ.second.fed, eyJhbGciOiJ.first.0123456789abcdef, ...fedcba9876543210"),
            "[secret], [secret], ...[secret]");
}

}  // namespace
}  // namespace cmscheck
