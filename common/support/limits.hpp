// Bounds on what cmscheck reads from users and targets. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace cmscheck::limits {

inline constexpr std::size_t kMebibyte = std::size_t{1} << 20U;

inline constexpr std::size_t kDocumentBytes = 16 * kMebibyte;
inline constexpr std::size_t kElements = 500'000;
inline constexpr std::size_t kNesting = 128;
inline constexpr std::size_t kAttributes = 256;    // on one element; also namespace declarations in scope
inline constexpr std::size_t kDeclarations = 256;  // in a DTD
inline constexpr std::size_t kEntityBytes = kMebibyte;
inline constexpr std::size_t kReplyBytes = 32 * kMebibyte;
inline constexpr std::size_t kReplyHeaderBytes = 65'536;
inline constexpr std::size_t kSelectorBytes = 8192;  // with its namespace bindings
inline constexpr std::size_t kStoreBytes = 256 * kMebibyte;

}  // namespace cmscheck::limits
