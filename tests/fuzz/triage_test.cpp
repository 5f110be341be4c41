#include "fuzz/campaign/triage.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <memory>
#include <regex>

#include "common/support/error.hpp"
#include "fuzz/campaign/stack.hpp"
#include "fuzz/driver/caution.hpp"
#include "fuzz/mutator/random.hpp"
#include "tests/fuzz/bent.hpp"

namespace cmscheck::fuzz {
namespace {

using testing::HasSubstr;
using testing::Not;

class TriageTest : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(plan.out); }

  std::vector<Finding> findings_of(Adapter& cms, const Strings& inputs) {
    Triage triage(plan, [](const Finding& /*finding*/) {});
    const Trial trial = [&](const std::string& input, Patience /*patience*/) { return fault_of(cms, input); };
    for (const std::string& input : inputs) triage.settle(input, fault_of(cms, input).value(), 1, trial);
    return triage.findings();
  }

  Plan plan{.out = testing::TempDir() + "cmscheck-triage-" + std::to_string(getpid())};
};

TEST_F(TriageTest, ReportsARuleOnceAndMinimisesOnTheTree) {
  ReferenceCms cms({}, misreading([](std::string_view bytes) {
                     return std::regex_replace(std::string(bytes), std::regex("hierarchy>[0-9]+<"),
                                               "hierarchy>1<");
                   }));
  const auto findings = findings_of(
      cms, {ue_config("hierarchy>6<", "hierarchy>4294967297<"), ue_config("hierarchy>2<", "hierarchy>8<")});
  ASSERT_EQ(findings.size(), 1U);
  EXPECT_EQ(findings[0].count, 2U);
  EXPECT_EQ(findings[0].fault.rule, "9.2.2.6/group-priority-range");
  EXPECT_THAT(findings[0].input, Not(HasSubstr("IMEI-range")));
  // Shrinking must not have made it valid, nor invalid in another way.
  const Verdict verdict = judge(findings[0].input, editions().front());
  ASSERT_EQ(verdict.violations.size(), 1U);
  EXPECT_EQ(verdict.violations[0].rule, "9.2.2.6/group-priority-range");
  EXPECT_EQ(load_finding(plan.out + '/' + findings[0].path()).input, findings[0].input);
}

TEST_F(TriageTest, TracesWrongVerdictsOnSeveralRulesToOneSpelling) {
  ReferenceCms cms({}, misreading([](std::string_view bytes) {
                     return std::regex_replace(std::string(bytes), std::regex("<!--[^<]*<"), "<");
                   }));
  const auto findings = findings_of(
      cms, {ue_config(">35104463<", ">3510<!---->4463<"), ue_config("hierarchy>6<", "hierarchy>6<!---->0<")});
  ASSERT_EQ(findings.size(), 1U);
  EXPECT_THAT(findings[0].identity.title, HasSubstr("comment"));
}

TEST_F(TriageTest, TracesAnUncheckedNodeWriteToItsRule) {
  bool on_node = false;
  ReferenceCms lax({}, misreading([&](std::string_view bytes) {
                     return on_node ? replace_all(bytes, "maybe", "true") : std::string(bytes);
                   }));
  Answering cms([&](const Request& request) {
    on_node = contains(request.uri, "~~");
    return lax.send(request);
  });
  const auto findings =
      findings_of(cms, {"%% requests 1 mcvideo-ue-config\n%% PUT\n\n" + ue_config() +
                        "\n%% PUT /~~/*/on-network/Relay-Service\n\n"
                        "<Relay-Service xmlns='urn:3gpp:mcvideo:mcvideoUEConfig:1.0'>maybe</Relay-Service>"});
  ASSERT_EQ(findings.size(), 1U);
  EXPECT_THAT(findings[0].identity.title, HasSubstr("breaks relay-service"));
}

TEST_F(TriageTest, KeepsDifferentRulesApart) {
  Answering cms([](const Request& request) { return Response{request.method == "GET" ? 404 : 200}; });
  EXPECT_EQ(
      findings_of(cms, {ue_config(">35104463<", ">1<"), ue_config("hierarchy>6<", "hierarchy>8<")}).size(),
      2U);
}

TEST_F(TriageTest, SaysSoWhenAFaultDoesNotComeAgain) {
  int requests = 0;
  Answering cms([&](const Request& /*request*/) { return Response{requests++ == 0 ? 503 : 404}; });
  const auto findings = findings_of(cms, {"<"});
  ASSERT_EQ(findings.size(), 1U);
  EXPECT_FALSE(findings[0].reproduced);
}

TEST_F(TriageTest, PrefersAnInputThatFailsAgain) {
  int requests = 0;
  Answering cms([&](const Request& request) {
    const bool fails = request.method == "PUT" && (requests++ == 0 || request.body == "!");
    return Response{fails ? 500 : 404};
  });
  const auto findings = findings_of(cms, {"<", "!"});
  ASSERT_EQ(findings.size(), 1U);
  const Finding saved = load_finding(plan.out + '/' + findings[0].path());
  EXPECT_TRUE(saved.reproduced);
  EXPECT_EQ(saved.input, "!");
}

TEST_F(TriageTest, FindsAHangAfterInputsThatWereMerelySlow) {
  plan.fuzzer = "requests";
  const Fault hang{Fault::Kind::hang};
  const Trial trial = [&](const std::string& input, Patience /*patience*/) {
    return input == "!" ? std::optional(hang) : std::nullopt;
  };
  Triage triage(plan, [](const Finding& /*finding*/) {});
  for (const char* input : {"a", "b", "!"}) triage.settle(input, hang, 1, trial);
  ASSERT_EQ(triage.count(), 1U);
  EXPECT_EQ(triage.findings()[0].original, "!");
}

TEST_F(TriageTest, LocatesALoopByWhatAllSamplesHave) {
  plan.launch = "a server";
  int samples = 0;
  const Trial trial = [&](const std::string& input, Patience /*patience*/) {
    const std::string callee =
        ++samples % 3 == 0 ? "" : "#0 0x1 in step" + std::to_string(samples % 3) + " x.c:2\n";
    return Fault{.kind = Fault::Kind::hang,
                 .detail = callee + "#1 0x2 in loop_" + input + " x.c:9\n#2 0x3 in main x.c:20"};
  };
  Triage triage(plan, [](const Finding& /*finding*/) {});
  for (const char* input : {"a", "b", "a", "a"})
    triage.settle(input, trial(input, Patience::full).value(), 1, trial);
  ASSERT_EQ(triage.count(), 2U);
  EXPECT_EQ(triage.findings()[0].identity.title, "no answer in time, in loop_a");
}

TEST_F(TriageTest, TakesCrashesOnAdjacentLinesForOne) {
  const Trial trial = [](const std::string& line, Patience /*patience*/) {
    return Fault{.detail = "#0 0x1 in copy x.c:" + line};
  };
  Triage triage(plan, [](const Finding& /*finding*/) {});
  for (const char* line : {"20", "21", "23"})
    triage.settle(line, trial(line, Patience::full).value(), 1, trial);
  ASSERT_EQ(triage.count(), 2U);
  EXPECT_EQ(triage.findings()[0].count, 2U);
}

TEST(Stack, GoesByTheInnermostFrameOfTheProgram) {
  const CrashSite site = crash_site(R"(==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x60
    #0 0x51 in __asan_memcpy (/bin/f+0x51)
    #1 0x52 in void std::copy<char>(char*) /usr/include/c++/12/bits/stl_algobase.h:1:2
    #2 0x53 in std::optional<int> cms::(anonymous namespace)::read<char>(char const*) /src/xml.cpp:47:3
allocated by thread T0 here:
    #0 0x54 in cms::grow() /src/pool.cpp:9:1)");
  EXPECT_EQ(site.error, "heap-buffer-overflow");
  EXPECT_EQ(site.function, "cms::read");
  EXPECT_EQ(site.place, "xml.cpp:47");
}

TEST(Stack, NamesARecursionTheSameWhereverItRanOut) {
  const std::string start = "ERROR: AddressSanitizer: stack-overflow on address\n";
  const std::string cycle = repeated("#1 0x1 in element() x.c:2\n#2 0x2 in content() x.c:9\n", 5);
  EXPECT_EQ(crash_site(start + "#0 0x3 in skip() x.c:30\n" + cycle).function, "content");
  EXPECT_EQ(crash_site(start + cycle).function, "content");
}

TEST(Caution, AvoidsWhatKeepsKillingAndNothingElse) {
  const auto caution = std::make_unique<Caution>();
  const auto document = [](std::size_t length) { return "<a><b>" + std::string(length, 'x') + "</b></a>"; };
  for (std::uint64_t round = 0; round < 100; ++round) caution->note_run(Caution::traits_of(document(3)));
  for (std::uint64_t round = 0; round < 5; ++round) {
    caution->note_run(Caution::traits_of(document(300)));
    caution->note_death(Caution::traits_of(document(300)), round);
  }
  int long_ones_run = 0;
  for (std::uint64_t hash = 100; hash < 2100; ++hash) {
    long_ones_run += caution->advises_against(Caution::traits_of(document(400)), hash) ? 0 : 1;
    ASSERT_FALSE(caution->advises_against(Caution::traits_of(document(2)), hash));
  }
  EXPECT_GT(long_ones_run, 0);
  EXPECT_LT(long_ones_run, 100);
}

// The decision alone: check_plan opens no connection and looks up no name.
TEST(Guard, WantsTheUsersWordForAnyHostButLoopback) {
  const auto allowed = [](const std::string& root, bool own_host) {
    Plan plan{.own_host = own_host};
    plan.target.locate(Target::Kind::http, root);
    try {
      check_plan(plan);
    } catch (const Error& error) {
      EXPECT_THAT(error.what(), HasSubstr(kOwnHostFlag));
      return false;
    }
    return true;
  };
  for (const char* root : {"http://127.0.0.1:8080/", "http://LOCALHOST/x/", "https://[::1]/"})
    EXPECT_TRUE(allowed(root, false)) << root;
  for (const char* root : {"https://cms.example.org/", "http://192.0.2.1/", "http://127.0.0.1.example.org/",
                           "http://localhost.example.org/", "http://[2001:db8::1]/"}) {
    EXPECT_FALSE(allowed(root, false)) << root;
    EXPECT_TRUE(allowed(root, true)) << root;
  }
}

}  // namespace
}  // namespace cmscheck::fuzz
