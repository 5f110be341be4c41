// What XCAP adds to HTTP messages: media types, entity tags and conflict reports (RFC 4825 sections 8 and
// 11).
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace cmscheck {

// <cmscheck/adapter.hpp> declares these two for vendors as well.
using Headers = std::vector<std::pair<std::string, std::string>>;
std::optional<std::string> find_header(const Headers& headers, std::string_view name);

inline constexpr std::string_view kElementType = "application/xcap-el+xml";
inline constexpr std::string_view kAttributeType = "application/xcap-att+xml";
inline constexpr std::string_view kNamespacesType = "application/xcap-ns+xml";
inline constexpr std::string_view kErrorType = "application/xcap-error+xml";
inline constexpr std::string_view kErrorNamespace = "urn:ietf:params:xml:ns:xcap-error";

inline constexpr std::string_view kConstraintFailure = "constraint-failure";
inline constexpr std::string_view kSchemaError = "schema-validation-error";

constexpr bool is_success(int status) {
  return status >= 200 && status < 300;
}
constexpr bool is_client_error(int status) {
  return status >= 400 && status < 500;
}
// Whether the method may change what a server stores.
bool is_write(std::string_view method);

// Content-Type in lower case and without parameters; empty if there is none.
std::string media_type(const Headers& headers);
// Empty if there is none.
std::string etag_in(const Headers& headers);
// A name and value that cannot end the header or start another.
bool is_valid_header(std::string_view name, std::string_view value);
bool is_entity_tag(std::string_view text);

// The error element of a conflict report.
struct Conflict {
  std::string error;
  std::optional<std::string> phrase{};
};

// The body of a 409.
std::string conflict_report(const Conflict& conflict);

}  // namespace cmscheck
