// An input for a CMS: a few requests about one document. docs/fuzzing.md describes the format.
//
//   %% requests 1 mcvideo-ue-config
//   %% PUT
//
//   <mcvideo-UE-configuration ...
//   %% DELETE /~~/mcvideo-UE-configuration/name
//   If-Match: *
//
// Anything else is a document, and stands for one PUT of it.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "oracles/deployment.hpp"

namespace cmscheck::fuzz {

inline constexpr std::size_t kMostSteps = 12;

struct Step {
  std::string method;
  std::string target{};  // empty, `/~~/...` or `?...` follows the document's URI; anything else replaces it
  Headers headers{};
  std::string body{};

  bool on_node() const { return target.starts_with("/~~/"); }
  bool elsewhere() const { return !target.empty() && !on_node() && !target.starts_with('?'); }
  bool puts_document() const { return method == "PUT" && target.empty(); }
};

struct Script {
  const DocumentType* type = nullptr;  // never null in what parse_script returns
  std::vector<Step> steps{};
};

// Takes any bytes. Whatever they are, the steps keep to GET, HEAD, PUT and DELETE, to headers that do not
// frame or route a message, and to URIs without dot segments, so that none can leave the XCAP root.
// Their bodies refer to no file and no real host (references.hpp).
Script parse_script(std::string_view input, const Edition& edition);
std::string format_script(const Script& script, const Edition& edition);

// Throws Error if the input is a script in a later format than this release knows.
void check_script_format(std::string_view input, const std::string& path);

Request request_for(const Step& step, const DocumentType& type, const Deployment& deployment);
// The same, from the URI and the media type of the document.
Request request_for(const Step& step, const std::string& uri, const std::string& mime);

}  // namespace cmscheck::fuzz
