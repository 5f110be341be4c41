#include "oracles/deployment.hpp"

#include <fmt/core.h>

#include "common/support/error.hpp"
#include "common/xcap/uri.hpp"

namespace cmscheck {
namespace {

Strings segments_of(const std::string& path, const Deployment& deployment) {
  Strings segments = split(path, '/');
  for (std::string& segment : segments) {
    segment = replace_all(segment, "<index>", std::to_string(deployment.profile_index));
    segment = replace_all(replace_all(segment, "<domain>", deployment.domain), "<xui>", deployment.xui);
  }
  return segments;
}

// The type that is on and has the AUID of one that is off, or null.
const DocumentType* rival_of(const DocumentType& type, const Deployment& deployment) {
  for (const DocumentType* other : deployment.types_on()) {
    if (deployment.address(*other).auid == deployment.address(type).auid) return other;
  }
  return nullptr;
}

}  // namespace

std::vector<const DocumentType*> Deployment::types_on() const {
  std::vector<const DocumentType*> types;
  for (const DocumentType& type : edition->documents) {
    if (is_on(type)) types.push_back(&type);
  }
  return types;
}

Strings Deployment::types_off() const {
  Strings names;
  for (const DocumentType& type : edition->documents) {
    if (!is_on(type)) names.push_back(type.name);
  }
  return names;
}

void Deployment::turn_on(const std::string& name) {
  const DocumentType* type = edition->find(name);
  if (type == nullptr) throw Error(unknown_word("document type", name, edition->document_names()));
  if (is_on(*type)) return;
  if (const DocumentType* rival = rival_of(*type, *this)) {
    throw Error(fmt::format("{} and {} have the same AUID, and an AUID names one kind of document",
                            rival->name, name));
  }
  with.push_back(name);
}

Deployment Deployment::with_every_type() const {
  Deployment whole = *this;
  for (const DocumentType& type : edition->documents) {
    if (!whole.is_on(type) && rival_of(type, whole) == nullptr) whole.with.push_back(type.name);
  }
  return whole;
}

Address Deployment::address(const DocumentType& type) const {
  const auto found = addresses.find(type.name);
  Address given = found == addresses.end() ? Address{} : found->second;
  if (given.auid.empty()) given.auid = type.auid;
  if (given.mime.empty()) given.mime = type.mime;
  if (given.path.empty()) given.path = type.path;
  if (given.read_path.empty()) given.read_path = given.path;
  return given;
}

Strings Deployment::selector(const DocumentType& type) const {
  const Address place = address(type);
  return segments_of(place.auid + '/' + place.path, *this);
}

std::string Deployment::uri(const DocumentType& type) const {
  return XcapUri{selector(type)}.document_uri();
}

std::string Deployment::read_uri(const DocumentType& type) const {
  const Address place = address(type);
  return XcapUri{segments_of(place.auid + '/' + place.read_path, *this)}.document_uri();
}

bool Deployment::is_writable(const DocumentType& type) const {
  const auto found = addresses.find(type.name);
  return !read_only && (found == addresses.end() || !found->second.read_only);
}

std::string Deployment::write_ban(std::string_view uri) const {
  if (read_only) return "it writes, and --read-only is given";
  for (const DocumentType& type : edition->documents) {
    if (is_writable(type)) continue;
    // A server may decode, fold and resolve a path in any order, so the AUID counts wherever it stands.
    std::string path(uri.substr(0, uri.find('?')));
    for (std::optional<std::string> plainer; (plainer = percent_decode(path)) && *plainer != path;)
      path = *plainer;
    if (has(split(lower(path), '/'), lower(address(type).auid)))
      return fmt::format("it writes, and {} is declared read-only", type.name);
  }
  return {};
}

Context Deployment::context(const DocumentType& type) const {
  const XcapUri place{selector(type)};
  return {&type, {domain}, place.xui(), place.document.back(), relay_code};
}

}  // namespace cmscheck
