// The child protocol of docs/adapters.md: each message is a line of JSON and then `length` bytes of body.
#pragma once

#include <cmscheck/adapter.hpp>
#include <cmscheck/reference.hpp>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "common/support/files.hpp"

namespace cmscheck {

std::string encode_greeting(const Setup& setup);
std::string encode_request(const Request& request);

// These take one message off the front of what a child has written. They return nothing while it is
// incomplete, and throw Error if it breaks the protocol.
bool take_greeting(std::string& buffer);
std::optional<Response> take_response(std::string& buffer);

using AdapterMaker = std::function<std::unique_ptr<Adapter>(const Setup& setup)>;

// The child's side, on the standard streams, until the input ends. What the adapter prints goes to standard
// error.
void serve_child_protocol(const AdapterMaker& make);

}  // namespace cmscheck
