#include "harness/adapters/child_protocol.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "common/support/error.hpp"
#include "common/support/json.hpp"
#include "common/support/limits.hpp"
#include "common/support/text.hpp"

namespace cmscheck {
namespace {

constexpr int kProtocol = 1;

struct Message {
  Json head;
  std::string body;
};

std::string encode(Json head, const Headers& headers, const std::string& body) {
  head["headers"] = Json::array();
  for (const auto& [name, value] : headers) head["headers"].push_back(Json::array({name, value}));
  head["length"] = body.size();
  return dump(head) + '\n' + body;
}

std::optional<Message> take_message(std::string& buffer) {
  const std::size_t end = buffer.find('\n');
  if (std::min(end, buffer.size()) > limits::kReplyHeaderBytes) {
    throw Error(fmt::format("a line is longer than the limit of {} bytes", limits::kReplyHeaderBytes));
  }
  if (end == std::string::npos) return std::nullopt;
  const std::string_view line(buffer.data(), end);
  const auto shallow = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) { return depth < 8; };
  Json head = Json::parse(line, shallow, false);
  if (!head.is_object())
    throw Error(fmt::format("expected a line of JSON, found {}; logs belong on standard error", quote(line)));
  const Json length = head.value("length", Json(0U));
  if (!length.is_number_unsigned()) throw Error("`length` is not a count of bytes");
  const auto size = length.get<std::size_t>();
  if (size > limits::kReplyBytes)
    throw Error(
        fmt::format("the reply is larger than the limit of {} MiB", limits::kReplyBytes / limits::kMebibyte));
  if (buffer.size() - end - 1 < size) return std::nullopt;
  Message message{std::move(head), buffer.substr(end + 1, size)};
  buffer.erase(0, end + 1 + size);
  return message;
}

Headers headers_of(const Json& head) {
  Headers headers;
  for (const Json& pair : head.value("headers", Json::array())) {
    if (!pair.is_array() || pair.size() != 2 || !pair[0].is_string() || !pair[1].is_string()) {
      throw Error("`headers` is not a list of [name, value] pairs of strings");
    }
    headers.emplace_back(pair[0], pair[1]);
  }
  return headers;
}

void check_version(const Json& head) {
  const Json version = head.value("protocol", Json());
  if (version != kProtocol)
    throw Error(fmt::format("expected the greeting {{\"protocol\": {}}}, found {}", kProtocol,
                            printable(dump(head), 100)));
}

std::optional<Message> read_message(std::string& buffer) {
  std::array<char, 65536> block{};
  for (;;) {
    if (auto message = take_message(buffer)) return message;
    const ssize_t count = read(STDIN_FILENO, block.data(), block.size());
    if (count == 0 || (count < 0 && errno != EINTR)) return std::nullopt;
    if (count > 0) buffer.append(block.data(), static_cast<std::size_t>(count));
  }
}

}  // namespace

std::string encode_greeting(const Setup& setup) {
  return dump({{"protocol", kProtocol},
               {"edition", setup.edition},
               {"domain", setup.domain},
               {"xui", setup.xui}}) +
         '\n';
}

std::string encode_request(const Request& request) {
  return encode({{"method", request.method}, {"uri", request.uri}}, request.headers, request.body);
}

bool take_greeting(std::string& buffer) {
  const auto message = take_message(buffer);
  if (message) check_version(message->head);
  return message.has_value();
}

std::optional<Response> take_response(std::string& buffer) {
  auto message = take_message(buffer);
  if (!message) return std::nullopt;
  const Json status = message->head.value("status", Json());
  if (!status.is_number_integer() || status < 200 || status > 599)
    throw Error("`status` is not a number from 200 to 599");
  return Response{status.get<int>(), headers_of(message->head), std::move(message->body)};
}

void serve_child_protocol(const AdapterMaker& make) {
  const Descriptor out(dup(STDOUT_FILENO));
  dup2(STDERR_FILENO, STDOUT_FILENO);
  std::string buffer;
  const auto greeting = read_message(buffer);
  if (!greeting) return;
  check_version(greeting->head);
  const Json& given = greeting->head;
  const Setup usual;
  const std::unique_ptr<Adapter> adapter =
      make({given.value("edition", usual.edition), given.value("domain", usual.domain),
            given.value("xui", usual.xui)});
  out.write_all(dump({{"protocol", kProtocol}}) + '\n');
  while (auto message = read_message(buffer)) {
    const Json& head = message->head;
    const Reply reply = adapter->send(
        {head.value("method", ""), head.value("uri", ""), headers_of(head), std::move(message->body)});
    if (const auto* none = std::get_if<NoResponse>(&reply)) throw Error(none->cause);
    const auto& response = std::get<Response>(reply);
    if (!out.write_all(encode({{"status", response.status}}, response.headers, response.body))) return;
  }
}

}  // namespace cmscheck
