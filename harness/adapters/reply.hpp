// The words for a reply that is no response.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string_view>

namespace cmscheck {

constexpr std::string_view name_of(NoResponse::Kind kind) {
  switch (kind) {
    case NoResponse::Kind::timeout: return "timeout";
    case NoResponse::Kind::unreachable: return "unreachable";
    case NoResponse::Kind::malformed: return "malformed";
    case NoResponse::Kind::dropped: break;
  }
  return "dropped";
}

}  // namespace cmscheck
