// An answer that a case allows.
#pragma once

#include <cmscheck/adapter.hpp>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "common/support/text.hpp"

namespace cmscheck {

class Yaml;

// What else has to hold of a response with the right status. Empty asks nothing.
struct ResponseChecks {
  std::string type;
  std::string etag;  // "present", "same" or "changed"
  Headers headers;
  std::optional<std::string> body;
  std::string xml;
  std::optional<std::string> attribute;
  Strings contains;
  Strings lacks;
  std::string valid;
};

struct Outcome {
  enum class Kind { accept, open, refuse, error, refusal, status, denied, valid_document };

  Kind kind = Kind::accept;
  Strings phrases{};        // refuse; empty for any
  Strings naming{};         // the phrase goes on to hold one of these
  Strings other_phrases{};  // of other requirements, that start with one of `phrases`
  Strings errors{};
  std::vector<int> statuses{};
  ResponseChecks checks{};

  bool is_success() const;
};

// Fills in the variables of a text in a table.
using Expander = std::function<std::string(const Yaml& text)>;

// `known_phrases` are all that the catalogue has.
std::vector<Outcome> read_outcomes(const Yaml& list, const Expander& expand, const Strings& known_phrases);

// In words, with "or" between.
std::string describe(const std::vector<Outcome>& outcomes);
// What passes, and then what warns.
std::string describe(const std::vector<Outcome>& expect, const std::vector<Outcome>& warn);

}  // namespace cmscheck
