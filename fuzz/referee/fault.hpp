// What came of one input.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/support/text.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck::fuzz {

// Something that no reading of the specification allows.
struct Fault {
  // Worst first.
  enum class Kind {
    external_fetch,
    wrong_state,
    crash,
    hang,
    leak,
    server_error,
    invalid_accepted,
    valid_refused,
  };

  Kind kind = Kind::crash;
  std::string answer{};  // the response without what varies from one input to the next
  std::string expected{};
  std::string actual{};
  std::string detail{};  // a sanitizer's report, or the target's last words
  // Of a wrong verdict: the document that was judged, and the first binding violation in it.
  std::string judged{};
  std::string rule{};
  std::string requirement{};
  std::string value{};
  std::size_t violations = 0;
  int status = 0;
  bool at_write = false;  // the answer to a write showed it, and not the GET that follows

  bool is_silence() const { return kind == Kind::crash || kind == Kind::hang; }
  bool is_verdict() const { return kind == Kind::invalid_accepted || kind == Kind::valid_refused; }
};

// As in campaign.json: "crash", "server-error" and so on.
std::string_view name_of(Fault::Kind kind);
std::optional<Fault::Kind> fault_kind_named(std::string_view name);
Strings fault_kind_names();

// The kinds of fault that a campaign looks for.
class Kinds {
 public:
  Kinds() = default;
  // No name stands for all kinds. Throws Error for an unknown one.
  explicit Kinds(const Strings& names);

  bool has(Fault::Kind kind) const;
  // Whether one of them takes the oracle to see.
  bool need_oracle() const;
  // Empty for all kinds.
  Strings names() const;

 private:
  std::vector<Fault::Kind> chosen_;
};

struct Outcome {
  std::optional<Fault> fault{};
  bool in_clearing = false;  // the fault came when the document of an earlier input was deleted
  // Rules broken and kinds of response. A new one makes the input worth keeping.
  std::vector<std::uint64_t> features{};
  Strings rules{};  // the IDs of the rules that it broke
  // Of its first document.
  bool well_formed = false;
  bool schema_valid = false;

  // Adds the verdict's rules and features.
  void note(const Verdict& verdict);
};

}  // namespace cmscheck::fuzz
