// One request of the probe, and what its answer is by its content.
#pragma once

#include <string>

#include "harness/run/probe.hpp"

namespace cmscheck {

// No server has a document, a user or an entity tag of this name.
inline constexpr std::string_view kMadeUpName = "cmscheck-made-up";

struct Sight {
  enum class Kind {
    document,     // of the type, valid or not
    absent,       // 404 and the like
    placeholder,  // 200, and a made-up name gets the same kind of thing
    web_page,     // 200 with HTML, such as a login page
    other,        // any other status
  };
  Kind kind = Kind::other;
  Response response;

  bool shows_absence() const { return kind == Kind::absent || kind == Kind::placeholder; }
};

// Thrown where nothing more can be learnt of the target.
struct DeadEnd {
  std::string subject;
  std::string text;
};

// Throws DeadEnd if the target is gone, throttles us or we are interrupted. A request that got no response
// from a target that is still there has the status 0, and the cause as its body.
Response ask(Link& link, const Request& request);

// "PUT got 405"
std::string got(std::string_view method, const Response& response);

// What a GET of the URI gives.
Sight look(Link& link, const DocumentType& type, const std::string& uri);

// The URI with a made-up document name.
std::string made_up_sibling(const std::string& uri);

// Notes in the probe what the document at the URI shows of entity tags and node selectors.
void examine(Link& link, Probe& probe, const std::string& uri, const Response& document);

}  // namespace cmscheck
