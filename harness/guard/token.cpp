#include "harness/guard/token.hpp"

#include <fmt/core.h>
#include <openssl/evp.h>

#include <algorithm>
#include <ctime>
#include <thread>

#include "common/support/error.hpp"
#include "common/support/json.hpp"
#include "harness/guard/token_file.hpp"

namespace cmscheck {
namespace {

// TS 33.180 B.2.1 lets clocks differ by this much.
constexpr double kLeadSeconds = 30;
// For whatever keeps a token's file fresh.
constexpr double kFileSeconds = 2;

// The seconds until the `exp` of a JWT (RFC 7519 section 4.1.4). It is a hint, so the signature is ignored.
std::optional<double> stated_lifetime(const std::string& token) {
  const Strings parts = split(token, '.');
  if (parts.size() != 3) return std::nullopt;
  std::string encoded = replace_all(replace_all(parts[1], "-", "+"), "_", "/");
  encoded.append((4 - encoded.size() % 4) % 4, '=');
  std::string claims(encoded.size() + 1, '\0');
  EVP_DecodeBlock(reinterpret_cast<unsigned char*>(claims.data()),
                  reinterpret_cast<const unsigned char*>(encoded.data()), static_cast<int>(encoded.size()));
  const auto shallow = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) { return depth < 2; };
  const Json parsed = Json::parse(claims.substr(0, claims.find('\0')), shallow, false);
  if (!parsed.is_object() || !parsed.contains("exp") || !parsed["exp"].is_number()) return std::nullopt;
  return parsed["exp"].get<double>() - static_cast<double>(std::time(nullptr));
}

// The file may be half written, or about to be.
std::string read_changed(const Secret& file, const std::string& refused) {
  for (const Stopwatch watch; watch.seconds() < kFileSeconds;
       std::this_thread::sleep_for(std::chrono::milliseconds(50))) {
    try {
      if (std::string token = read_secret(file); token != refused) return token;
    } catch (const Error&) {
      continue;
    }
  }
  return read_secret(file);
}

}  // namespace

Token::Token(const Target& target, const Party& party) : target_(target), party_(party) {
  if (party.oauth) provider_.emplace(target, party);
}

int Token::ready() {
  const std::lock_guard lock(mutex_);
  if (!failure_.empty()) throw Error(failure_);
  if (!party_.is_renewable()) return serial_;
  if (serial_ == 0) {
    const std::string given =
        target_.vault->token(party_.name).value_or(party_.bearer.value_or(Secret{}).value);
    given.empty() ? obtain(false) : take({given});
  } else if (due_ && age_.seconds() >= *due_) {
    try {
      obtain(false);
    } catch (const Error&) {
      // The token in hand may go on working, and its refusal brings another try.
      failure_.clear();
      due_.reset();
    }
  }
  return serial_;
}

void Token::renew(int serial) {
  const std::lock_guard lock(mutex_);
  if (!failure_.empty()) throw Error(failure_);
  if (serial != serial_) return;
  obtain(true);
  untried_replacement_ = true;
}

void Token::obtain(bool refused) {
  try {
    if (provider_) {
      refresh(*provider_);
    } else if (const auto& source = party_.bearer) {
      const bool waits = refused && source->source == Secret::Source::file;
      take({waits ? read_changed(*source, target_.vault->token(party_.name).value_or(""))
                  : read_secret(*source)});
    }
  } catch (const Error& error) {
    failure_ = fmt::format("no {}token could be had for {}: {}", serial_ == 0 ? "" : "new ", party_.title(),
                           error.what());
    if (provider_) {
      failure_ += fmt::format("; to log in, run `cmscheck login --config {}{}`",
                              printable(shell_quote(target_.config_path)),
                              party_.name.empty() ? "" : " --identity " + party_.name);
    }
    throw Error(failure_);
  }
}

// RFC 6749 section 6
void Token::refresh(Provider& provider) {
  const TokenFile file(provider.client().refresh_token_file);
  const std::string old = file.read();
  target_.vault->remember(old);
  const Grant grant = provider.grant({{"grant_type", "refresh_token"}, {"refresh_token", old}});
  // First, so that documents can be put back even if the file cannot be written.
  take(grant);
  if (!grant.refresh_token.empty() && grant.refresh_token != old) file.write(grant.refresh_token);
}

void Token::take(const Grant& grant) {
  const bool unchanged = serial_ > 0 && target_.vault->token(party_.name) == grant.access_token;
  target_.vault->set_token(party_.name, grant.access_token);
  ++serial_;
  untried_replacement_ = false;
  age_ = {};
  // A source that hands out the same token to its end, or a clock that is wrong, leaves only the refusal.
  const double lifetime = grant.lifetime.value_or(stated_lifetime(grant.access_token).value_or(0));
  due_ = unchanged || lifetime <= 0 ? std::nullopt
                                    : std::optional(lifetime - std::min(kLeadSeconds, lifetime / 4));
}

void Token::worked(int serial) {
  const std::lock_guard lock(mutex_);
  if (serial == serial_) untried_replacement_ = false;
}

bool Token::is_untried_replacement(int serial) const {
  const std::lock_guard lock(mutex_);
  return serial == serial_ && untried_replacement_;
}

void Token::give_up(const std::string& why) {
  const std::lock_guard lock(mutex_);
  failure_ = why;
}

void Token::try_again() {
  const std::lock_guard lock(mutex_);
  failure_.clear();
  untried_replacement_ = false;
}

}  // namespace cmscheck
