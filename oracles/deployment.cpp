#include "oracles/deployment.hpp"

#include "common/xcap/uri.hpp"

namespace cmscheck {

Address Deployment::address(const DocumentType& type) const {
  const auto found = addresses.find(type.name);
  const Address given = found == addresses.end() ? Address{} : found->second;
  return {given.auid.empty() ? type.auid : given.auid, given.mime.empty() ? type.mime : given.mime,
          given.path.empty() ? type.path : given.path};
}

Strings Deployment::selector(const DocumentType& type) const {
  const Address place = address(type);
  Strings segments = split(place.auid + '/' + place.path, '/');
  for (std::string& segment : segments) {
    segment = replace_all(replace_all(segment, "<index>", std::to_string(profile_index)), "<domain>", domain);
    segment = replace_all(segment, "<xui>", xui);
  }
  return segments;
}

std::string Deployment::uri(const DocumentType& type) const {
  return XcapUri{selector(type)}.document_uri();
}

Context Deployment::context(const DocumentType& type) const {
  const XcapUri place{selector(type)};
  return {&type, {domain}, place.xui(), place.document.back(), relay_code};
}

}  // namespace cmscheck
