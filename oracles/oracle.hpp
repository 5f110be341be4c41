// Bytes and context in, verdict out. Nothing here opens a file or a connection.
//
//   const Verdict verdict = judge(bytes, edition_named("base"), {.domains = {"example.org"}});
//
// Any thread may call it; each compiles the schemas that it needs once.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "oracles/edition.hpp"
#include "oracles/verdict.hpp"

namespace cmscheck {

inline constexpr std::string_view kDefaultRelayCode = "123456";

// What a server knows beside the document. A rule that needs a part that is not given does not apply.
struct Context {
  const DocumentType* document = nullptr;  // what the URI calls for; null to go by the root element
  Strings domains{};                       // empty: every well-formed domain is known
  std::optional<std::string> xui{};        // from the URI
  std::optional<std::string> name{};       // the last segment of the URI
  std::string relay_code{kDefaultRelayCode};
};

Verdict judge(std::string_view bytes, const Edition& edition, const Context& context = {});

}  // namespace cmscheck
