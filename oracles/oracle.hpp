// Bytes and context in, verdict out. Nothing here opens a file or a connection.
//
//   const Verdict verdict = judge(bytes, edition_named("base"), {.domains = {"example.org"}});
//
// Any thread may call it; each compiles the schemas that it needs once.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "oracles/edition.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck {

inline constexpr std::string_view kDefaultRelayCode = "123456";

// Another document in a user's tree on the same server.
struct Neighbour {
  std::string name;
  std::string_view bytes;
};

// The documents of one type that a user has.
using Neighbours = std::function<std::vector<Neighbour>(std::string_view type, std::string_view xui)>;

// What a server knows beside the document. A rule that needs a part that is not given does not apply.
struct Context {
  const DocumentType* document = nullptr;  // what the URI calls for; null to go by the root element
  Strings domains{};                       // empty: every well-formed domain is known
  std::optional<std::string> xui{};        // from the URI
  std::optional<std::string> name{};       // the last segment of the URI
  std::string relay_code{kDefaultRelayCode};
  Neighbours neighbours{};  // without them, a rule that spans documents gives only a note
};

Verdict judge(std::string_view bytes, const Edition& edition, const Context& context = {});

// For a well-formed document of no type that can be judged: what it is, or null.
const UnjudgedType* recognise_unjudged(std::string_view bytes);

}  // namespace cmscheck
