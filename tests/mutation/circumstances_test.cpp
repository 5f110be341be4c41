// The circumstances that a plain run on a variant does not bring about: writes that overlap, and the
// connection's own signs.
#include <gtest/gtest.h>

#include "harness/guard/link.hpp"
#include "harness/run/explain.hpp"
#include "harness/run/runner.hpp"
#include "tests/mutation/variant.hpp"

namespace cmscheck {
namespace {

const Edition& base() {
  return editions().front();
}

CaseResult result_of(const Variant& variant, const std::string& id) {
  const Suite& suite = suite_for(base(), false);
  const std::unique_ptr<Adapter> cms = build(variant, base());
  return Session(suite, *cms).run(*suite.find(id));
}

TEST(Race, PassesTheLawfulVariants) {
  std::vector<Variant> lawful = {{"unchanged"}};
  add_lawful_circumstances(lawful);
  for (const Case& item : suite_for(base(), false).cases) {
    for (const Variant& variant : item.at_once ? lawful : std::vector<Variant>()) {
      const CaseResult result = result_of(variant, item.id);
      EXPECT_TRUE(result.overlapped) << item.id;
      EXPECT_EQ(name_of(result.mark), "pass") << variant.name << ' ' << item.id << '\n' << explain(result);
    }
  }
}

TEST(Race, CatchesANodeWriteThatUndoesAnother) {
  const Variant unlocked{.name = "unlocked",
                         .handle_at_once = [](const std::vector<Request>& writes, Inner& inner) {
                           const std::string uri = writes[0].uri.substr(0, writes[0].uri.find("/~~/"));
                           const Response read = inner.send({"GET", uri});
                           std::vector<Reply> replies;
                           for (const Request& write : writes) {
                             inner.send({"PUT", uri, read.headers, read.body});
                             replies.emplace_back(inner.send(write));
                           }
                           return replies;
                         }};
  const CaseResult result = result_of(unlocked, "rfc4825/simultaneous-writes/different-elements");
  EXPECT_EQ(name_of(result.mark), "fail");
  EXPECT_TRUE(contains(result.message, "accepted and lost")) << result.message;
}

TEST(Race, OpensNoSecondAdapterThatIsNoHttpClient) {
  int made = 0;
  const auto connector = [&] {
    ++made;
    return build({"unchanged"}, base());
  };
  const cmscheck::Run run = run_suite(suite_for(base(), false), connector,
                                      {.selection = {.filters = {"rfc4825/simultaneous-writes"}}});
  EXPECT_EQ(made, 1);
  EXPECT_EQ(run.count(Mark::pass), run.results.size());
}

// The reference, on a connection that sends 100 Continue or never does.
class Line : public Connected {
 public:
  explicit Line(bool withholds) : withholds_(withholds) {}

  Reply send(const Request& request) override {
    passage_.continue_withheld = withholds_ && find_header(request.headers, "Expect");
    return cms_->send(request);
  }
  Passage passage() const override { return passage_; }

 private:
  bool withholds_;
  Passage passage_;
  std::unique_ptr<Adapter> cms_ = build({"unchanged"}, base());
};

TEST(Continue, AServerThatNeverSendsItWarnsOnEveryType) {
  const Suite& suite = suite_for(base(), false);
  for (const bool withholds : {false, true}) {
    Guard guard({.kind = Target::Kind::http, .deployment = suite.deployment});
    Link link(std::make_unique<Line>(withholds), guard);
    Session session(suite, link);
    for (const std::string& type : base().document_names()) {
      const Case* item = suite.find("rfc4825/schema-validation/sent/" + type + "/expect-continue/structure");
      EXPECT_EQ(name_of(session.run(*item).mark), withholds ? "warn" : "pass") << type;
    }
  }
}

}  // namespace
}  // namespace cmscheck
