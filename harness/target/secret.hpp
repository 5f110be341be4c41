// Secrets: where they come from, and how they are kept out of every output.
#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "common/support/text.hpp"

namespace cmscheck {

struct Secret {
  enum class Source { none, environment, file, command };

  std::string value;  // empty while it is unread, and for a command
  std::string shell;  // what a shell expands to the same value, between double quotes
  Source source = Source::none;
  std::string where{};   // the variable, the path or the command
  std::string folder{};  // in which a command runs
};

Secret secret_from(Secret::Source source, const std::string& where, const std::string& folder = {});

// Reads the variable or the file, or runs the command. An Error that it throws repeats nothing that was read.
std::string read_secret(const Secret& secret);

// Finds secrets in text: whole or cut short, and also as a URL, JSON or XML would carry them.
class Redactor {
 public:
  void add(const std::string& secret);
  // Blanks out these secrets and those of `more`.
  std::string redact(std::string text, const Redactor& more) const;

 private:
  using Spans = std::vector<std::pair<std::size_t, std::size_t>>;
  void find_in(const std::string& text, Spans& spans) const;

  std::map<std::string, Strings> spellings_;  // by their first characters
};

// What is learnt after the configuration was read. All the copies of a Target share one, across threads.
class Vault {
 public:
  // The newest access token of a party, by its name.
  std::optional<std::string> token(const std::string& party) const;
  void set_token(const std::string& party, const std::string& token);
  // Keeps it out of all output from now on.
  void remember(const std::string& secret);
  std::string redact(std::string text, const Redactor& more) const;

 private:
  mutable std::mutex mutex_;
  std::map<std::string, std::string> tokens_;
  Redactor redactor_;
};

}  // namespace cmscheck
