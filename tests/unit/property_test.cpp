// Seeded, so a failure repeats. RC_PARAMS="seed=N max_success=N" explores further.
#include <fmt/core.h>
#include <rapidcheck.h>

#include <cstdlib>
#include <regex>

#include "common/xcap/markup.hpp"
#include "harness/reference/cms.hpp"
#include "harness/run/grade.hpp"
#include "harness/tables/edits.hpp"
#include "oracles/values.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

[[maybe_unused]] const int kSeeded =
    setenv("RC_PARAMS", "seed=24484 max_success=400", 0);  // NOLINT(concurrency-mt-unsafe)

void holds(const std::function<void()>& property) {
  EXPECT_TRUE(rc::check([&] { property(); }));
}

int number(int least, int most) {
  return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
}

std::string one_of(const Strings& choices) {
  return choices[number(0, static_cast<int>(choices.size()) - 1)];
}

std::string some_of(const Strings& pieces, int least, int most) {
  std::string text;
  for (int count = number(least, most); count > 0; --count) text += one_of(pieces);
  return text;
}

std::string any_text() {
  return some_of({"a", "Z", "7", " ",  "/", "[",  "]", "%", "?",        "#",
                  "&", "<", ">", "\"", "'", "~~", "=", "@", "\xC3\xA9", "\xF0\x9F\x9A\x92"},
                 0, 10);
}

Fit::Grade fit(const char* check, const std::string& value, Interval within = {}) {
  return value_check(check)(value, {.within = {within}}, {}).grade;
}

bool matches(const std::string& text, const char* pattern) {
  return std::regex_match(text, std::regex(pattern));
}

TEST(Property, ABodyGivesBackItsTextWhateverItSharesWithTheStart) {
  holds([] {
    const Strings pieces = {std::string(100, 'a'), std::string(128, 'a'), "b"};
    const std::string start = some_of(pieces, 0, 8);
    const std::string text = some_of(pieces, 0, 8);
    RC_ASSERT(Body(text, start).text() == text);
  });
}

TEST(Property, AnEditGivesTheSameWithTheDocumentParsedAhead) {
  holds([] {
    const std::string document = "<r><a k=\"1\">t<b>u</b><!--c--><c/></a>\n<d k=\"2\"/></r>";
    const Markup parsed(document);
    const Edit edit{one_of(edit_verbs()),
                    {one_of({"/", "a", "a/@k", "a/b", "a/c", "d", "d/@k", "d/@new", "e"})},
                    "v" + any_text(),
                    number(0, 1) == 0 ? std::nullopt : std::optional(any_text())};
    const auto outcome = [&](const Markup* ahead) {
      std::string edited;
      const std::string error = error_of([&] { edited = apply_edit(document, edit, "", ahead); });
      return error + edited;
    };
    RC_ASSERT(outcome(&parsed) == outcome(nullptr));
  });
}

TEST(Property, ARangeComparesNumbersHoweverTheyAreWritten) {
  holds([] {
    const int value = number(-20, 300);
    const Interval range{number(0, 10), number(10, 255)};
    const std::string text =
        fmt::format("{}{}{}{} ", one_of({"", " ", "\n"}), value < 0 ? "-" : one_of({"", "+"}),
                    some_of({"0"}, 0, 30), std::abs(value));
    RC_ASSERT((fit("integer", text, range) == Fit::Grade::good) ==
              (value >= range.least && value <= range.most));
  });
}

TEST(Property, ALongNumberDoesNotWrapAround) {
  holds([] {
    RC_ASSERT(fit("range",
                  one_of({"1844674407370955161", "429496729", "-922337203685477580"}) +
                      some_of({"0", "1", "6", "7", "9"}, 1, 20),
                  {0, 255}) == Fit::Grade::bad);
  });
}

TEST(Property, ADurationIsRefusedExactlyWhenItIsNoTimeOfTheTwoForms) {
  holds([] {
    const std::string text = one_of({"PT", "PT", "PT", "P", "-PT", ""}) +
                             some_of({"1", "30", "0", ".", "H", "M", "D", "-", "x"}, 0, 4) +
                             one_of({"S", "S", "S", ""});
    const bool time = matches(text, R"(PT(?=.)(\d+H)?(\d+M)?((\d+\.?\d*|\.\d+)S)?)");
    RC_ASSERT((fit("duration", text) != Fit::Grade::bad) == time);
    if (fit("duration", text) == Fit::Grade::good) RC_ASSERT(matches(text, R"(PT\d+(\.\d+)?S)"));
  });
}

TEST(Property, ADomainIsGoodExactlyWhenItIsAHostName) {
  holds([] {
    const std::string text = some_of({"a", "b1", "org", "-", ".", ".", "_", std::string(31, 'x')}, 0, 6);
    RC_ASSERT((fit("domain-syntax", text) == Fit::Grade::good) ==
              matches(text, R"((\b[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?(\.(?=.)|$))+)"));
  });
}

TEST(Property, ASerialNumberIsSixDigits) {
  holds([] {
    const std::string text = some_of({"0", "1", "9", "00", "123", "+", ".", "a"}, 2, 6);
    RC_ASSERT((fit("digits", text, {6, 6}) == Fit::Grade::good) == matches(text, R"(\d{6})"));
  });
}

TEST(Property, AUriComesApartIntoWhatItWasMadeOf) {
  holds([] {
    const XcapUri made{{"a", "users", "u" + any_text(), "n" + any_text()}, "s" + any_text(), any_text()};
    const XcapUri parsed = parse_uri(node_uri(made.document_uri(), *made.node, made.query)).value();
    RC_ASSERT(std::tie(parsed.document, parsed.node, parsed.query) ==
              std::tie(made.document, made.node, made.query));
  });
}

TEST(Property, AGetReturnsWhatWasPutAndARefusalChangesNothing) {
  const Start& start = start_of("mcvideo-ue-config");
  std::map<bool, int> writes;
  holds([&] {
    ReferenceCms cms;
    const auto send = [&](const Request& request) { return std::get<Response>(cms.send(request)); };
    send(start.put());
    for (int round = 0; round < 4; ++round) {
      const std::string key = '"' + escape_attribute(any_text()) + '"';
      const std::string name = one_of({"a", "b"});
      const std::string step = one_of({name, name, "*"}) + one_of({"", "", "[1]", "[2]", "[3]"}) +
                               one_of({"", "[@k=" + key + "]"});
      const bool attribute = number(0, 3) == 0;
      const std::string uri =
          node_uri(start.uri, "mcvideo-UE-configuration/anyExt/" + step + (attribute ? "/@j" : ""));
      const std::string body =
          attribute ? key : fmt::format("<{0} k={1}>x{2}</{0}>", name, key, escape_text(any_text()));
      const std::string before = send({"GET", start.uri}).body;
      const bool accepted = is_success(
          send({"PUT", uri, {{"Content-Type", std::string(attribute ? kAttributeType : kElementType)}}, body})
              .status);
      RC_ASSERT(send({"GET", accepted ? uri : start.uri}).body == (accepted ? body : before));
      ++writes[accepted];
    }
  });
  EXPECT_GT(std::min(writes[true], writes[false]), 200);
}

Response any_response() {
  const int status = number(0, 1) == 0 ? 409 : number(200, 599);
  if (status != 409 || number(0, 4) == 0) return {status, {}, any_text()};
  return conflict_response(
      {one_of({"constraint-failure", "schema-validation-error", "no-parent"}), one_of({"right", "wrong"})});
}

std::vector<Outcome> any_outcomes(int least) {
  using Kind = Outcome::Kind;
  const std::vector<Outcome> all = {{Kind::accept},
                                    {Kind::open},
                                    {Kind::refusal},
                                    {Kind::refuse, {"right"}},
                                    {.kind = Kind::error, .errors = {"no-parent"}},
                                    {.kind = Kind::status, .statuses = {403, 404}}};
  std::vector<Outcome> chosen;
  for (int count = number(least, 2); count > 0; --count) chosen.push_back(all[number(0, 5)]);
  return chosen;
}

TEST(Property, GradingIsMonotonicAndNeverExcusesAServerError) {
  holds([] {
    const Response response = any_response();
    std::vector<Outcome> expect = any_outcomes(1);
    const std::vector<Outcome> more = any_outcomes(0);
    const Mark alone = grade(response, expect, {}).mark;
    const Mark with_warnings = grade(response, expect, more).mark;
    RC_ASSERT(with_warnings == alone || (alone == Mark::fail && with_warnings == Mark::warn));
    if (response.status >= 500 || response.status / 100 == 3) RC_ASSERT(with_warnings == Mark::fail);
    expect.insert(expect.begin(), more.begin(), more.end());
    RC_ASSERT(grade(response, expect, {}).mark <= alone);
  });
}

}  // namespace
}  // namespace cmscheck
