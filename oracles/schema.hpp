// Well-formedness and schema validity, as Xerces-C++ judges them. No entity, DTD or schema location that a
// document names is ever fetched.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace cmscheck {

struct SchemaModel;

// One of Xerces' validity errors.
struct Complaint {
  enum class About { content, value, attribute_value, attribute_set, text, undeclared, other };
  About about = About::other;
  std::size_t element = 0;  // its index in document order
  std::string text;
};

struct Parse {
  enum class Outcome { well_formed, ill_formed, has_doctype };
  Outcome outcome = Outcome::well_formed;
  int line = 1;  // where it is ill-formed, and how
  std::string error;
  std::vector<Complaint> complaints;

  bool valid() const { return outcome == Outcome::well_formed && complaints.empty(); }
};

// For one thread at a time.
class Schema {
 public:
  // Returns the text of a schema document; paths are resolved against the one that includes it.
  using Source = std::function<std::string(const std::string& path)>;

  // Throws Error if it does not compile.
  Schema(std::string path, Source source);
  ~Schema();

  // Stops at a DOCTYPE: see expand_doctype.
  Parse parse(std::string_view bytes);
  void describe(SchemaModel& model);

 private:
  struct Compiled;
  std::string path_;
  Source source_;
  std::unique_ptr<Compiled> compiled_;
};

// The text of a schema under oracles/schemas/, and this thread's compiled copy of it.
std::string embedded_schema_text(const std::string& path);
Schema& embedded_schema(const std::string& path);

// Well-formedness alone.
Parse parse_without_schema(std::string_view bytes);

}  // namespace cmscheck
