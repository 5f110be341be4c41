// The syntax of values: XML Schema's types, and the identifiers of TS 24.484. All take trimmed text.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace faulty {

// An xs:integer of any length. Its magnitude is capped at 10^15, which is past every limit that is checked.
std::optional<int64_t> to_integer(std::string_view text);
bool is_integer_in(std::string_view text, int64_t low, int64_t high = INT64_MAX);
bool is_unsigned_int(std::string_view text);
bool is_decimal(std::string_view text, size_t total_digits);
bool is_boolean(std::string_view text);
bool is_duration(std::string_view text);
bool is_language(std::string_view text);
bool is_uri(std::string_view text);

// A duration of the form PT<n>S in milliseconds, capped at INT32_MAX.
std::optional<int32_t> to_milliseconds(std::string_view text);
bool is_host_name(std::string_view text);
bool is_instance_id(std::string_view text);
bool is_group_id(std::string_view text);
bool is_relay_code(std::string_view text);

}  // namespace faulty
