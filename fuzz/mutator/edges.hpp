// The edges of each kind of value: where the specification draws a line, and where programs tend to.
#pragma once

#include <cstdint>
#include <string>

#include "fuzz/mutator/random.hpp"
#include "oracles/edition.hpp"

namespace cmscheck::fuzz {

std::string plain_duration(Random& random);
std::string plain_urn(Random& random);

// `inside` is a number that is allowed.
std::string number_edge(std::int64_t inside, const Interval& range, Random& random);
std::string digits_edge(std::string digits, Random& random);
std::string duration_edge(Random& random);
std::string domain_edge(const std::string& known, const std::string& unknown, Random& random);
std::string urn_edge(Random& random);
std::string uri_edge(const std::string& domain, const std::string& other_user, Random& random);

// One small change to any text, which stays UTF-8 if it was.
std::string tweak(std::string text, Random& random);
// Makes one run of the text longer, up to about 2^bits bytes.
std::string stretch(std::string text, std::size_t bits, Random& random);
// A value of some other type.
std::string stray_value(Random& random);

}  // namespace cmscheck::fuzz
