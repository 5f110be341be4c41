#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <map>
#include <string>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "harness/reference/conflict.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

using testing::HasSubstr;

// Loaded once, with the cases that need credentials and identities.
inline const Suite& suite_of(const std::string& edition = "base") {
  static std::map<std::string, Suite> suites;
  if (!suites.contains(edition))
    suites.emplace(edition,
                   load_suite(Deployment{.edition = &edition_named(edition)}.with_every_type(),
                              {.credentials = true, .identities = {"user", "other-user", "unscoped"}}));
  return suites.at(edition);
}

inline const Start& start_of(const std::string& name) {
  return suite_of().starts.at(name);
}

// A starting document with the first `from` replaced.
inline std::string changed(const std::string& name, const std::string& from, const std::string& to) {
  std::string text = start_of(name).text;
  return text.replace(text.find(from), from.size(), to);
}

// The message of the Error that the action throws.
template <typename Action>
std::string error_of(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

class TemporaryFolder {
 public:
  TemporaryFolder() : path_(testing::TempDir() + "cmscheck-XXXXXX") {
    EXPECT_NE(mkdtemp(path_.data()), nullptr);
  }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder() { std::filesystem::remove_all(path_); }

  const std::string& path() const { return path_; }
  std::string write(const std::string& name, const std::string& content) const {
    write_file(path_ + '/' + name, content);
    return path_ + '/' + name;
  }

 private:
  std::string path_;
};

inline auto every_edition() {
  return testing::ValuesIn(edition_names());
}
inline std::string edition_label(const testing::TestParamInfo<std::string>& edition) {
  return replace_all(edition.param, "-", "_");
}

}  // namespace cmscheck
