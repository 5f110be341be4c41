// What the oracle says of a document.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cmscheck {

struct DocumentType;

// What a point against a document asks of a server; docs/readings.md has the reasons.
enum class Force {
  binding,    // it must refuse
  advisory,   // it should refuse; accepting warns
  open,       // it may do either
  tolerated,  // it should accept; refusing warns
};

constexpr bool refuses(Force force) {
  return force == Force::binding || force == Force::advisory;
}

struct Violation {
  std::string requirement;  // an ID of the catalogue, or "cmscheck/limits"
  std::string error;        // the XCAP error element
  std::string phrase;       // empty where the specification names none
  int line = 1;
  std::string message;
  Force force = Force::binding;
  std::string reading{};
  std::string rule{};     // Rule::id; for the schema, "schema/" and the kind of problem
  std::string subject{};  // the path of the element or attribute at fault
  std::string value{};    // the value at fault
};

struct Verdict {
  enum class Kind { accept, refuse, open };

  const DocumentType* document = nullptr;  // null if the bytes are of no known type
  std::vector<Violation> violations;       // binding and advisory; the first is the one to answer with
  std::vector<Violation> doubts;           // open and tolerated
  bool well_formed = false;
  bool schema_valid = false;

  Kind kind() const;
  // Accepting is wrong under every reading.
  bool must_refuse() const;
  // Refusing is wrong under every reading.
  bool must_accept() const;

  void add(Violation violation);
};

std::string_view name_of(Verdict::Kind kind);

}  // namespace cmscheck
