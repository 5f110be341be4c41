// Every cmscheck case as a test of your own: ctest, or ./example_gtest --gtest_filter='Cms_9_4_2_6.*'
#include <cmscheck/gtest.hpp>
#include <cmscheck/reference.hpp>

namespace {

// Calls the CMS under test, here the reference.
class MyCms : public cmscheck::Adapter {
 public:
  cmscheck::Reply send(const cmscheck::Request& request) override { return cms_->send(request); }

 private:
  std::unique_ptr<cmscheck::Adapter> cms_ = cmscheck::make_reference();
};

[[maybe_unused]] const bool kRegistered =
    cmscheck::register_tests([] { return std::make_unique<MyCms>(); }, {.edition = "base"});

}  // namespace
