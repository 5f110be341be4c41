#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "fuzz/campaign/harm.hpp"
#include "tests/fuzz/bent.hpp"

namespace cmscheck::fuzz {
namespace {

using Kind = Fault::Kind;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* kOpening = "%% requests 1 mcvideo-ue-config\n%% PUT\n\n";

// It answers as the reference does, and keeps what `keep` makes of each PUT.
class Forgetful : public Adapter {
 public:
  using Held = std::optional<std::string>;
  explicit Forgetful(std::function<Held(const std::string& body, bool accepted, const Held& before)> keep)
      : keep_(std::move(keep)) {}

  Reply send(const Request& request) override {
    methods.push_back(request.method);
    const Held& shown = held_ ? held_ : made_up;
    if (request.method == "GET") return shown ? Response{200, {}, *shown} : Response{404};
    const Response response = std::get<Response>(right_.send(request));
    if (request.method == "PUT") held_ = keep_(request.body, response.status < 300, held_);
    if (request.method == "DELETE" && deletes) held_.reset();
    return response;
  }

  Held made_up;
  bool deletes = true;
  Strings methods;

 private:
  std::function<Held(const std::string&, bool, const Held&)> keep_;
  ReferenceCms right_;
  Held held_;
};

Forgetful::Held rightly(const std::string& body, bool accepted, const Forgetful::Held& before) {
  return accepted ? body : before;
}

std::optional<Fault> state_fault(Adapter& cms, const std::string& input) {
  static const Plan plan = equipped({.only = Kinds(Strings{"wrong-state"})});
  const Deployment& deployment = plan.target.deployment;
  return referee(cms, parse_script(input, *deployment.edition), deployment, {}, Store::lasting, {}, plan.aids)
      .fault;
}

std::string invalid() {
  return ue_config("hierarchy>6<", "hierarchy>8<");
}

TEST(State, ARefusedWriteThatIsStored) {
  for (const std::string& input : {invalid(), kOpening + ue_config() + "\n%% PUT\n\n" + invalid()}) {
    Forgetful eager([](const std::string& body, bool /*accepted*/, const auto& /*before*/) { return body; });
    const auto fault = state_fault(eager, input);
    ASSERT_TRUE(fault);
    EXPECT_EQ(fault->kind, Kind::wrong_state);
    EXPECT_THAT(fault->answer, HasSubstr("refused write"));
    Forgetful right(rightly);
    EXPECT_FALSE(state_fault(right, input));
  }
}

TEST(State, AnAcceptedWriteThatReadsBackDifferently) {
  const auto changing = [](const char* from, const char* to) {
    Forgetful cms([=](const std::string& body, bool /*accepted*/, const auto& /*before*/) {
      return replace_all(body, from, to);
    });
    return state_fault(cms, ue_config()).value_or(Fault{}).actual;
  };
  EXPECT_THAT(changing("hierarchy>6<", "hierarchy>5<"), HasSubstr(R"(is "5", not "6")"));
  EXPECT_EQ(changing("hierarchy>6<", "hierarchy> 06<!-- c --><"), "");

  Forgetful clinging(rightly);
  clinging.deletes = false;
  EXPECT_THAT(state_fault(clinging, kOpening + ue_config() + "\n%% DELETE").value().answer,
              HasSubstr("accepted DELETE"));
}

TEST(State, ADocumentThatTheServerMakesUpIsNotOurs) {
  Forgetful cms(rightly);
  cms.made_up = ue_config("hierarchy>6<", "hierarchy>5<");
  EXPECT_FALSE(state_fault(cms, invalid()));
  EXPECT_FALSE(state_fault(cms, kOpening + ue_config() + "\n%% DELETE"));
}

TEST(State, AnInputAsSentSendsTheSameRequests) {
  const std::string input = kOpening + ue_config() + "\n%% PUT\n\n" + invalid();
  const std::string saved = as_sent(input, {Kind::wrong_state}, {});
  Strings written = {"DELETE"};
  for (const Step& step : parse_script(saved, editions().front()).steps) written.push_back(step.method);
  EXPECT_THAT(written, ElementsAre("DELETE", "PUT", "GET", "PUT", "GET"));
  for (const std::string& either : {input, saved}) {
    Forgetful cms(rightly);
    state_fault(cms, either);
    EXPECT_EQ(cms.methods, written);
  }
}

TEST(Harm, ACrashBehindAWrongVerdictIsSeen) {
  Answering cms([](const Request& request) -> Reply {
    if (request.method == "GET") return NoResponse{NoResponse::Kind::dropped, "gone"};
    return Response{200};
  });
  EXPECT_EQ(fault_of(cms, invalid()).value().kind, Kind::crash);
}

TEST(Harm, WrongVerdictsOfOneFamilyAreOneCause) {
  const auto finding = [](Kind kind, const char* signature) {
    return Finding{{signature, signature}, {.kind = kind, .requirement = "9.2.2.6/a"}, "", ""};
  };
  const std::vector<Finding> findings = {
      finding(Kind::invalid_accepted, "invalid-accepted snr accepted"), finding(Kind::crash, "crash f"),
      finding(Kind::invalid_accepted, "invalid-accepted schema/value accepted"),
      finding(Kind::crash, "crash g"), finding(Kind::invalid_accepted, "invalid-accepted tac accepted")};
  Strings titles;
  for (const FindingCause& cause : causes_of(findings)) titles.push_back(cause.title);
  EXPECT_THAT(titles, ElementsAre("crash f", "crash g", HasSubstr("rules of clause 9.2.2.6"),
                                  HasSubstr("schema/value")));
}

}  // namespace
}  // namespace cmscheck::fuzz
