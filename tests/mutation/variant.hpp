// Variants of the reference CMS, for measuring the suite: it has to fail each faulty one and pass each lawful
// one.
#pragma once

#include <cmscheck/adapter.hpp>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "harness/reference/conflict.hpp"
#include "harness/tables/suite.hpp"
#include "oracles/edition.hpp"

namespace cmscheck {

// The reference inside a variant.
struct Inner {
  std::function<Response(const Request&)> send;
  Verdict last{};  // the oracle's own verdict on the last request; empty if it was not asked
};

// Each part that is set changes the reference in one place.
struct Variant {
  std::string name;
  std::string document{};     // the type that it concerns; empty for all
  std::string requirement{};  // whose cases are likely to catch it, and so go first
  bool only_warns = false;    // it breaks a rule whose breach the readings grade as a warning

  std::function<void(Edition&)> change_rules{};
  std::function<void(Verdict&)> change_verdict{};
  std::function<Response(const Request&, Inner&)> handle{};
  std::function<std::string(const Start&)>
      serves{};            // what it holds before the run, if not the starting document
  bool read_only = false;  // it is tried where every type is declared read-only
  // How it takes writes that come at the same moment. Otherwise it takes them one by one, the last first.
  std::function<std::vector<Reply>(const std::vector<Request>&, Inner&)> handle_at_once{};
};

// The suite with every identity, for a server that takes writes or for one that takes none.
const Suite& suite_for(const Edition& edition, bool read_only);
// It holds a document of each type, and knows who is asking from Request::credentials and Request::identity.
std::unique_ptr<Adapter> build(const Variant& variant, const Edition& edition);

std::vector<Variant> faulty_variants(const Edition& edition);
std::vector<Variant> lawful_variants(const Edition& edition);

// Of those, the ones on served documents and on who is let in.
void add_served_faults(const Edition& edition, std::vector<Variant>& all);
void add_access_faults(const Edition& edition, std::vector<Variant>& all);
void add_lawful_access(std::vector<Variant>& all);
// And the ones on ways of sending, on size, on several things at once, and on what is easily forgotten.
void add_circumstantial_faults(const Edition& edition, std::vector<Variant>& all);
void add_lawful_circumstances(std::vector<Variant>& all);
// The faulty or the lawful ones of those in field.hpp.
void add_field_variants(const Edition& edition, bool lawful, std::vector<Variant>& all);

// Helpers for writing them.
using ResponseChange = std::function<void(const Request&, Response&, const Verdict&)>;
Variant changing_responses(std::string name, ResponseChange change);
Variant changing_requests(std::string name, std::function<void(Request&)> change);
bool on_node(const Request& request);
void drop_header(Headers& headers, std::string_view name);

}  // namespace cmscheck
