#include "fuzz/referee/wire.hpp"

#include <algorithm>

#include "common/support/error.hpp"
#include "common/xcap/uri.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::string_view kProtocol = "1";
constexpr std::string_view kEventMark = "==cmscheck== ";

std::string encode_fields(const Strings& fields) {
  Strings words;
  for (const std::string& field : fields) words.push_back(encode_field(field));
  return join(words, " ");
}

// A list as one field, in which an empty list differs from a list of one empty text.
std::string pack(Strings items) {
  items.emplace_back();
  return encode_fields(items);
}

Strings unpack(std::string_view field) {
  Strings items = decode_fields(field);
  items.pop_back();
  return items;
}

std::string pack_aids(const Aids& aids) {
  Strings items = {aids.listener};
  for (const auto& [type, latitude] : aids.latitudes) {
    Strings defaults;
    for (const auto& [name, value] : latitude.defaults) defaults.insert(defaults.end(), {name, value});
    items.insert(items.end(), {type, pack(defaults), pack(latitude.omissible)});
  }
  return pack(items);
}

Aids unpack_aids(std::string_view field) {
  const Strings items = unpack(field);
  Aids aids{items.at(0)};
  for (std::size_t at = 1; at + 2 < items.size(); at += 3) {
    Latitude& latitude = aids.latitudes[items[at]] = {.omissible = unpack(items[at + 2])};
    const Strings words = unpack(items[at + 1]);
    for (std::size_t word = 0; word + 1 < words.size(); word += 2)
      latitude.defaults[words[word]] = words[word + 1];
  }
  return aids;
}

int to_int(std::string_view text) {
  return static_cast<int>(parse_integer(text).value_or(0));
}

}  // namespace

std::string encode_field(std::string_view bytes) {
  return percent_encode(bytes, "!\"#$&'()*+,-./:;<=>?@[]_~");
}

Strings decode_fields(std::string_view line) {
  Strings fields;
  for (const std::string& word : split(line, ' ')) fields.push_back(percent_decode(word).value_or(""));
  return fields;
}

bool holds_secret(std::string_view input, const Strings& secrets) {
  return std::ranges::any_of(
      secrets, [&](const std::string& secret) { return contains(input, secret.substr(0, 12)); });
}

std::string encode_settings(const Settings& settings) {
  const Deployment deployment = settings.deployment.value_or(Deployment{});
  Strings headers;
  for (const auto& [name, value] : settings.headers) headers.insert(headers.end(), {name, value});
  Strings addresses;
  for (const auto& [type, address] : deployment.addresses)
    addresses.insert(addresses.end(), {type, address.auid, address.mime, address.path});
  return encode_fields({std::string(kProtocol), std::to_string(static_cast<int>(settings.mode)),
                        pack(settings.without), pack(headers), pack(settings.secrets), settings.plugin,
                        std::to_string(static_cast<int>(settings.timeout * 1000)), deployment.edition->name,
                        deployment.domain, deployment.unknown_domain, deployment.xui, deployment.unknown_xui,
                        deployment.relay_code, std::to_string(deployment.profile_index), pack(addresses),
                        pack(settings.only.names()), settings.dictionary, pack_aids(settings.aids)});
}

Settings decode_settings(std::string_view text) {
  const Strings fields = decode_fields(text);
  if (fields.size() != 18 || fields[0] != kProtocol)
    throw Error("this fuzzer was built with another release of cmscheck; build it again");
  Deployment deployment{.edition = &edition_named(fields[7]),
                        .domain = fields[8],
                        .unknown_domain = fields[9],
                        .xui = fields[10],
                        .unknown_xui = fields[11],
                        .relay_code = fields[12],
                        .profile_index = to_int(fields[13])};
  const Strings addresses = unpack(fields[14]);
  for (std::size_t at = 0; at + 3 < addresses.size(); at += 4) {
    deployment.addresses[addresses[at]] = {addresses[at + 1], addresses[at + 2], addresses[at + 3]};
  }
  deployment = deployment.with_every_type();  // those that are off come among the features that it lacks
  Headers headers;
  const Strings words = unpack(fields[3]);
  for (std::size_t at = 0; at + 1 < words.size(); at += 2) headers.emplace_back(words[at], words[at + 1]);
  return {static_cast<Settings::Mode>(to_int(fields[1])),
          deployment,
          unpack(fields[2]),
          headers,
          unpack(fields[4]),
          fields[5],
          to_int(fields[6]) / 1000.0,
          Kinds(unpack(fields[15])),
          fields[16],
          unpack_aids(fields[17])};
}

std::string encode_event(const Event& event) {
  return '\n' + std::string(kEventMark) + encode_fields(event) + '\n';
}

std::optional<Event> decode_event(std::string_view line) {
  if (!line.starts_with(kEventMark)) return std::nullopt;
  return decode_fields(line.substr(kEventMark.size()));
}

Event fault_event(std::string_view input, const Fault& fault) {
  return {"fault",
          std::string(input),
          std::string(name_of(fault.kind)),
          fault.answer,
          fault.expected,
          fault.actual,
          fault.detail,
          fault.judged,
          fault.rule,
          fault.requirement,
          fault.value,
          std::to_string(fault.violations),
          std::to_string(fault.status),
          fault.at_write ? "1" : "0"};
}

Fault fault_in(const Event& event) {
  const auto kind = event.size() == 14 ? fault_kind_named(event[2]) : std::nullopt;
  if (!kind)
    throw Error("the fuzzer's report of a fault is garbled; does another thread write to standard error?");
  return {*kind,
          event[3],
          event[4],
          event[5],
          event[6],
          event[7],
          event[8],
          event[9],
          event[10],
          static_cast<std::size_t>(to_int(event[11])),
          to_int(event[12]),
          event[13] == "1"};
}

}  // namespace cmscheck::fuzz
