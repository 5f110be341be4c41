// Every case as a GoogleTest test. Link cmscheck::gtest, and at namespace scope or early in main():
//
//   const bool kRegistered = cmscheck::register_tests([] { return std::make_unique<MyCms>(); });
//
// The case 9.4.2.6/domain-known/unknown becomes Cms_9_4_2_6.domain_known__unknown. Its ID and verdict are
// properties of the test.
#pragma once

#include <gtest/gtest.h>

#include <cctype>
#include <cmscheck/conformance.hpp>
#include <memory>
#include <set>
#include <string>

namespace cmscheck {
namespace detail {

// Dots, hyphens and colons mean something in --gtest_filter.
inline std::string test_name(const std::string& text) {
  std::string name;
  for (const char c : text) {
    name += c == '/' ? "__" : std::string(1, std::isalnum(static_cast<unsigned char>(c)) != 0 ? c : '_');
  }
  return name;
}

class CaseTest : public testing::Test {
 public:
  CaseTest(std::shared_ptr<Conformance> suite, std::string id)
      : suite_(std::move(suite)), id_(std::move(id)) {}

 private:
  void TestBody() override {
    const Result result = suite_->run(id_);
    RecordProperty("id", id_);
    RecordProperty("verdict", result.verdict);
    if (result.verdict == "skip") GTEST_SKIP() << result.explanation;
    if (result.failed()) FAIL() << id_ << ": " << result.verdict << '\n' << result.explanation;
    if (result.verdict == "warn") GTEST_LOG_(WARNING) << id_ << '\n' << result.explanation;
  }

  std::shared_ptr<Conformance> suite_;
  std::string id_;
};

}  // namespace detail

// Returns true. `prefix` starts the name of each test suite; give each call its own.
inline bool register_tests(AdapterFactory factory, const Options& options = {},
                           const std::string& prefix = "Cms") {
  const auto suite = std::make_shared<Conformance>(std::move(factory), options);
  std::set<std::string> taken;
  for (const std::string& id : suite->ids()) {
    const std::string group = prefix + '_' + detail::test_name(id.substr(0, id.find('/')));
    std::string name = detail::test_name(id.substr(id.find('/') + 1));
    while (!taken.insert(std::string(group).append(".").append(name)).second) name += '_';
    testing::RegisterTest(group.c_str(), name.c_str(), nullptr, nullptr, __FILE__, __LINE__,
                          [suite, id]() -> testing::Test* { return new detail::CaseTest(suite, id); });
  }
  return true;
}

}  // namespace cmscheck
