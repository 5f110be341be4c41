// What is at a URI, judged by several GETs, since any one reply can be a gateway's page, stale or cut short.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string>
#include <string_view>

#include "harness/target/target.hpp"

namespace cmscheck {

struct Sighting {
  enum class Kind {
    document,
    absent,
    placeholder,  // 200, with what every name gets where there is no document
    unclear,      // the replies disagree, or show neither a whole document nor its absence
    unanswered,
  };
  Kind kind = Kind::unanswered;
  Response response{};
  std::string doubt{};  // for the last two: what was seen

  bool is_empty() const { return kind == Kind::absent || kind == Kind::placeholder; }
  bool is_certain() const { return kind == Kind::document || is_empty(); }
};

// By one GET. It takes a placeholder for a document, or for something unclear.
Sighting glance(Adapter& wire, const Target& target, const std::string& uri);
// By two GETs in a row that agree, and a third that no cache has seen before.
Sighting examine(Adapter& wire, const Target& target, const std::string& uri);
// Whether a name that nobody uses gets the same document, as where the server generates it.
bool is_served_for_any_name(Adapter& wire, const std::string& uri, const Response& response);

// The type whose configured URI this is, as it is spelt; null for any other.
const DocumentType* type_at(const Deployment& deployment, const std::string& uri);
// Where a run with many jobs may keep a second test document, which counts as one of that type. Empty unless
// the first has a name of ours.
std::string twin_uri(const std::string& uri);
// The document that a URI is in, as it is spelt, since a server may keep two spellings apart.
std::string document_of(const std::string& uri);
// Beside the document, under a name that nobody uses.
std::string scratch_uri(const std::string& uri);

// The same for two documents that differ only in prefixes, quotes, layout and comments.
std::string content_digest(std::string_view document);
// "PUT got 413", or why there was no response.
std::string describe_reply(std::string_view method, const Reply& reply);

}  // namespace cmscheck
