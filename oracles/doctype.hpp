// Turns a document with a DOCTYPE into the same document without one, within limits and fetching nothing.
#pragma once

#include <string>
#include <string_view>

#include "oracles/schema.hpp"

namespace cmscheck {

struct Expansion {
  Parse parse;
  std::string excess;    // the limit that it passes, if any
  bool opaque = false;   // it has an external or parameter entity, so its content cannot be known
  std::string document;  // otherwise: entities replaced and defaults filled in, each element on its old line
};

Expansion expand_doctype(std::string_view bytes);

}  // namespace cmscheck
