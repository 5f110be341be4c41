// Why a request gets a 409, and the xcap-error body that says so (RFC 4825 section 11).
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace faulty {

struct Refusal {
  std::string error;  // the error element
  std::string phrase;
};

// The outcome of a check: empty if it passed.
using Fault = std::optional<Refusal>;

inline Refusal constraint(std::string phrase) {
  return {"constraint-failure", std::move(phrase)};
}

// For the rules of 9.2.2.6 whose phrase goes on to show the offending element.
Refusal constraint_on(const std::string& phrase, const std::string& element, std::string_view value);

std::string error_body(const Refusal& refusal);

}  // namespace faulty
