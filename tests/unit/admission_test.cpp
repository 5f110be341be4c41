// Telling a refusal of the credentials from a refusal of the request.
#include <functional>

#include "common/support/files.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/guard/link.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

// Gives the status for a request and its token.
using Policy = std::function<int(const Request& request, const std::string& token)>;

class Scripted : public Adapter {
 public:
  explicit Scripted(const Policy& policy) : policy_(policy) {}
  Reply send(const Request& request) override {
    return Response{
        policy_(request, find_header(request.headers, "Authorization").value_or("Bearer ").substr(7))};
  }

 private:
  const Policy& policy_;
};

class Admitting : public testing::Test {
 protected:
  // The command's tokens are "token-1", "token-2" and so on.
  void configure(const std::string& identity, bool renewable) {
    folder_.write("runs", "");
    folder_.write("fixed", "token-1");
    const std::string source =
        renewable ? "{command: 'echo >>runs; echo token-$(wc -l <runs)'}" : "{file: fixed}";
    Target target = load_config(folder_.write(
        "t.yaml", identity.empty() ? "credentials: {bearer: " + source + "}"
                                   : "identities: {" + identity + ": {bearer: " + source +
                                         (identity == kOtherUser ? ", xui: 'sip:o@example.org'}}" : "}}")));
    Party& party = identity.empty() ? target.administrator : target.identities[0];
    if (!renewable) party.bearer->source = Secret::Source::none;
    identity_ = identity;
    link_.reset();
    guard_.emplace(target);
    link_.emplace(with_headers(std::make_unique<Scripted>(policy), target), *guard_);
  }

  int put(const std::string& body = "") {
    const Reply reply =
        link_->send({.method = "PUT", .uri = "a/global/x", .body = body, .identity = identity_});
    return std::holds_alternative<Response>(reply) ? std::get<Response>(reply).status : 0;
  }

  std::size_t runs() const {
    return read_file(guard_->target().party(identity_).bearer->folder + "/runs").size();
  }

  Policy policy;

 private:
  TemporaryFolder folder_;
  std::string identity_;
  std::optional<Guard> guard_;
  std::optional<Link> link_;
};

TEST_F(Admitting, RefusalsOfALiveTokenAreBelievedWithoutRenewing) {
  for (const int refusal : {401, 403, 302}) {
    policy = [&](const Request& request, const std::string& token) {
      return token == "token-1" && request.method == "GET" ? 404 : refusal;
    };
    configure("user", true);
    for (int count = 0; count < 100; ++count) ASSERT_EQ(put(), refusal);
    EXPECT_EQ(runs(), 1U);
  }
}

TEST_F(Admitting, ATokenThatDiesAmongRefusalsDoesNotHideAServerThatLetsAUserWrite) {
  std::string live = "token-1";
  policy = [&](const Request& request, const std::string& token) {
    return token != live || request.body == "forbidden" ? 403 : 200;
  };
  configure("user", true);
  EXPECT_EQ(put("forbidden"), 403);
  live = "token-2";
  EXPECT_EQ(put(), 200);
  EXPECT_EQ(runs(), 2U);
}

TEST_F(Admitting, APublicDocumentIsNoWitness) {
  policy = [](const Request& request, const std::string& /*token*/) {
    return request.method == "GET" && contains(request.uri, "/global/") ? 200 : 403;
  };
  for (const bool renewable : {false, true}) {
    configure("user", renewable);
    EXPECT_THROW(put(), NoVerdict);
    EXPECT_THAT(error_of([&] { put(); }), HasSubstr("does not let the identity `user` in: PUT got 403"));
  }
  EXPECT_EQ(runs(), 2U);
}

TEST_F(Admitting, TheOtherUserIsSeenInItsOwnTree) {
  policy = [](const Request& request, const std::string& token) {
    return token == "token-1" && contains(request.uri, "/users/sip:o@") ? 404 : 403;
  };
  configure("other-user", false);
  EXPECT_EQ(put(), 403);
}

TEST_F(Admitting, ATokenWithoutTheScopeNeedsNoWitness) {
  policy = [](const Request& /*request*/, const std::string& token) {
    return token == "token-1" ? 401 : 403;
  };
  configure("unscoped", true);
  for (int count = 0; count < 10; ++count) EXPECT_EQ(put(), 403);
  EXPECT_EQ(runs(), 2U);
}

TEST_F(Admitting, ARefusalIsNotBelievedWhileTheWitnessesFail) {
  policy = [](const Request& request, const std::string& /*token*/) {
    return request.method == "GET" ? 503 : 403;
  };
  configure("user", false);
  EXPECT_EQ(put(), 0);
}

TEST_F(Admitting, WhereReadingIsOpenToAllANewTokenDecides) {
  std::string live = "token-2";
  policy = [&](const Request& request, const std::string& token) {
    return request.method == "GET" || (token == live && request.body != "forbidden") ? 200 : 403;
  };
  configure("", true);
  EXPECT_EQ(put(), 200);
  live = "token-3";
  for (int count = 0; count < 100; ++count) ASSERT_EQ(put("forbidden"), 403);
  EXPECT_EQ(runs(), 3U);
  live = "token-4";
  EXPECT_EQ(put(), 200);
  live = "nothing";
  EXPECT_THROW(put(), NoVerdict);
}

}  // namespace
}  // namespace cmscheck
