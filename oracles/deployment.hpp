// What a CMS is provisioned with and where it keeps its documents: the reference is set up from it, and the
// cases are written out for it.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "oracles/oracle.hpp"

namespace cmscheck {

struct Address {
  std::string auid;
  std::string mime;
  std::string path;         // after the AUID, not percent-encoded; may hold <xui>, <domain> and <index>
  std::string read_path{};  // where a client reads the document, if not where it is written
  bool read_only = false;
};

struct Deployment {
  const Edition* edition = &editions().front();
  std::string domain = "example.org";
  std::string unknown_domain = "unknown.example.net";
  std::string xui = "sip:user@example.org";
  std::string other_xui = "sip:other@example.org";  // a second ordinary user
  std::string unknown_xui = "sip:nobody@unknown.example.net";
  std::string relay_code{kDefaultRelayCode};
  int profile_index = 1;
  std::map<std::string, Address> addresses{};  // by document type; an empty part is the default
  bool read_only = false;                      // nothing at all may be written
  Strings with{};                              // the types that are tested although they are off by default

  bool is_on(const DocumentType& type) const { return !type.off_by_default || has(with, type.name); }
  std::vector<const DocumentType*> types_on() const;
  Strings types_off() const;
  // Throws Error for an unknown type, and for one whose AUID is configured for a type that is on.
  void turn_on(const std::string& name);
  // With every type on whose AUID is free.
  Deployment with_every_type() const;

  Address address(const DocumentType& type) const;
  // The segments of the document selector, from the AUID on.
  Strings selector(const DocumentType& type) const;
  // Percent-encoded.
  std::string uri(const DocumentType& type) const;
  // Where a client reads it.
  std::string read_uri(const DocumentType& type) const;
  bool is_writable(const DocumentType& type) const;
  // Why nothing may be written at a URI, however it is spelt; empty if something may.
  std::string write_ban(std::string_view uri) const;
  // For judging a document at that URI.
  Context context(const DocumentType& type) const;
};

}  // namespace cmscheck
