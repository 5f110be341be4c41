#include "harness/guard/login.hpp"

#include <fmt/core.h>
#include <openssl/rand.h>
#include <openssl/sha.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <map>

#include "common/support/clock.hpp"
#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "common/xcap/uri.hpp"
#include "harness/guard/provider.hpp"
#include "harness/guard/redirect_listener.hpp"
#include "harness/guard/token_file.hpp"

namespace cmscheck {
namespace {

using Parameters = std::map<std::string, std::string>;
using Block = std::array<unsigned char, SHA256_DIGEST_LENGTH>;

std::string base64url(const Block& bytes) {
  const std::string text = base64({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
  return replace_all(replace_all(replace_all(text, "+", "-"), "/", "_"), "=", "");
}

std::string random_word() {
  Block bytes{};
  if (RAND_bytes(bytes.data(), bytes.size()) != 1) throw Error("OpenSSL has no random numbers");
  return base64url(bytes);
}

// RFC 7636 section 4.2
std::string challenge_of(const std::string& verifier) {
  Block hash{};
  SHA256(reinterpret_cast<const unsigned char*>(verifier.data()), verifier.size(), hash.data());
  return base64url(hash);
}

Parameters parameters_in(std::string_view address) {
  address = trim(address);
  while (address.ends_with('"') || address.ends_with('\'') || address.ends_with('>'))
    address.remove_suffix(1);
  Parameters found;
  for (const std::string& field : split(replace_all(address.substr(address.find('?') + 1), "#", "&"), '&')) {
    const std::size_t equals = field.find('=');
    if (equals == std::string::npos) continue;
    found.emplace(field.substr(0, equals),
                  percent_decode(replace_all(field.substr(equals + 1), "+", " ")).value_or(""));
  }
  return found;
}

// The lines of standard input, as they come.
class Keyboard {
 public:
  bool is_open() const { return open_; }

  // Waits only a moment.
  Strings lines() {
    pollfd input{open_ ? STDIN_FILENO : -1, POLLIN, 0};
    if (poll(&input, 1, 50) <= 0) return {};
    std::array<char, 4096> block{};
    const ssize_t count = read(STDIN_FILENO, block.data(), block.size());
    open_ = count > 0 && rest_.size() < kLongestLine;
    rest_ += open_ ? std::string(block.data(), static_cast<std::size_t>(count)) : "\n";
    Strings whole = split(rest_, '\n');
    rest_ = whole.back();
    whole.pop_back();
    std::erase_if(whole, [](const std::string& line) { return trim(line).empty(); });
    return whole;
  }

 private:
  static constexpr std::size_t kLongestLine = 65536;
  bool open_ = true;
  std::string rest_;
};

Parameters await_redirect(RedirectListener& listener, const std::string& state, double seconds,
                          const std::function<void(const std::string&)>& tell) {
  std::optional<Parameters> answer;
  const auto consider = [&](const std::string& address) {
    Parameters given = parameters_in(address);
    // RFC 6749 section 10.12: anybody can send a browser to the listener.
    const bool ours = given["state"] == state && (given.contains("code") || given.contains("error"));
    if (ours && !answer) answer = std::move(given);
    if (!ours) tell("Ignored an address that lacks a `code`, or the `state` of this login. Still waiting.\n");
    return ours;
  };
  Keyboard keyboard;
  for (const Stopwatch watch; !answer;) {
    if (watch.seconds() > seconds) throw Error(fmt::format("nobody logged in within {} s", seconds));
    if (!keyboard.is_open() && !listener.is_listening())
      throw Error("standard input ended before the address was pasted");
    for (const std::string& line : keyboard.lines()) consider(line);
    listener.serve(consider);
  }
  return *answer;
}

}  // namespace

void log_in(const Target& target, const Party& party, double seconds,
            const std::function<void(const std::string&)>& tell) {
  Provider provider(target, party);
  const OAuth& client = provider.client();
  // What can fail here does so before the user has typed a password.
  TokenFile(client.refresh_token_file).require_writable();
  if (client.client_secret) read_secret(*client.client_secret);
  const std::string& endpoint = provider.authorization_endpoint();
  RedirectListener listener(client.redirect_uri);

  const std::string state = random_word();
  const std::string verifier = random_word();
  Form query{{"response_type", "code"},         {"client_id", client.client_id},
             {"redirect_uri", listener.uri()},  {"scope", client.scope},
             {"acr_values", client.acr_values}, {"state", state},
             {"nonce", random_word()},          {"code_challenge", challenge_of(verifier)},
             {"code_challenge_method", "S256"}};
  std::erase_if(query, [](const auto& field) { return field.second.empty(); });
  tell(
      fmt::format("To log in as {}, open this address in a browser:\n\n{}{}{}\n\n"
                  "If the browser ends on a page that does not load, paste that page's address here.\n",
                  party.title(), endpoint, contains(endpoint, "?") ? '&' : '?', encode_form(query)));

  Parameters answer = await_redirect(listener, state, seconds, tell);
  target.vault->remember(answer["code"]);
  if (answer.contains("error")) {
    throw Error(fmt::format("the provider refused the login: {} {}", printable(answer["error"], 60),
                            printable(answer["error_description"], 300)));
  }
  const Grant grant = provider.grant({{"grant_type", "authorization_code"},
                                      {"code", answer["code"]},
                                      {"redirect_uri", listener.uri()},
                                      {"code_verifier", verifier}});
  if (grant.refresh_token.empty()) {
    throw Error(
        "the provider gave no refresh token; allow this client the refresh_token grant, or add "
        "offline_access to `scope`");
  }
  TokenFile(client.refresh_token_file).write(grant.refresh_token);
}

}  // namespace cmscheck
