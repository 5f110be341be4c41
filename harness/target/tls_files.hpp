// Checks certificates and keys before a TLS library meets them, whose complaints name no cause.
#pragma once

#include <optional>
#include <string>

namespace cmscheck {

// Each throws Error with the file, what it holds instead, and the mend.
void check_certificate(const std::string& path);
// The two paths are the same for a file that holds both.
void check_key(const std::string& path, const std::string& certificate_path,
               const std::optional<std::string>& password);

}  // namespace cmscheck
