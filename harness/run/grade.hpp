// Grades one response against the outcomes of a step, as docs/readings.md lays down.
#pragma once

#include <cmscheck/adapter.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "common/xcap/message.hpp"
#include "harness/tables/outcome.hpp"

namespace cmscheck {

// A case's verdict. The first four are in rising order of how much they say against a server.
enum class Mark { pass, observed, warn, fail, skip, error };

std::string_view name_of(Mark mark);

struct Grade {
  Mark mark = Mark::pass;
  std::string message{};
};

// The conflict report of a response.
struct Report {
  std::optional<Conflict> conflict;
  std::string fault;  // why there is none
};

Report read_report(const Response& response);

// Remembers the reports that it has read: a server repeats a few, and validating one takes about as long as a
// request on loopback.
class ReportMemory {
 public:
  Report read(const Response& response);

 private:
  std::unordered_map<std::string, Report> known_;  // by body
};

// `etag` is the document's entity tag before the request.
Grade grade(const Response& response, const std::vector<Outcome>& expect, const std::vector<Outcome>& warn,
            std::string_view etag = {}, ReportMemory* memory = nullptr);

// In a line, safe for a terminal: `409 <constraint-failure> "semantic error"`.
std::string describe(const Response& response);

}  // namespace cmscheck
