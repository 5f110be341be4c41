// Grades one response against the outcomes of a step, as docs/readings.md lays down.
#pragma once

#include <cmscheck/adapter.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/suite/outcome.hpp"
#include "harness/xcap/message.hpp"

namespace cmscheck {

// A case's verdict. The first four are in rising order of how much they say against a server.
enum class Mark { pass, observed, warn, fail, skip, error };

std::string_view name_of(Mark mark);

struct Grade {
  Mark mark = Mark::pass;
  std::string message{};
};

// `etag` is the document's entity tag before the request.
Grade grade(const Response& response, const std::vector<Outcome>& expect, const std::vector<Outcome>& warn,
            std::string_view etag = {});

// The conflict report of a response.
struct Report {
  std::optional<Conflict> conflict;
  std::string fault;  // why there is none
};

Report read_report(const Response& response);

// In a line, safe for a terminal: `409 <constraint-failure> "semantic error"`.
std::string describe(const Response& response);

}  // namespace cmscheck
