#include "harness/guard/provider.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <thread>

#include "common/support/codec.hpp"
#include "common/support/error.hpp"
#include "common/support/json.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/uri.hpp"
#include "harness/adapters/http.hpp"
#include "oracles/values.hpp"

namespace cmscheck {
namespace {

constexpr int kTries = 3;

std::string form_encode(std::string_view text) {
  return percent_encode(text, "-._~");
}

// Empty if the body is no JSON object.
Json object_in(const Response& response) {
  const auto shallow = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) { return depth < 4; };
  Json parsed = Json::parse(response.body, shallow, false);
  return parsed.is_object() ? parsed : Json::object();
}

std::string text_in(const Json& object, const char* key) {
  const auto found = object.find(key);
  return found != object.end() && found->is_string() ? found->get<std::string>() : "";
}

// Some providers send it as a string.
std::optional<double> lifetime_in(const Json& answer) {
  const auto found = answer.find("expires_in");
  if (found != answer.end() && found->is_number()) return found->get<double>();
  const auto seconds = parse_integer(text_in(answer, "expires_in"));
  return seconds ? std::optional(static_cast<double>(*seconds)) : std::nullopt;
}

std::string describe_refusal(const Response& response) {
  const std::string code = text_in(object_in(response), "error");
  const bool plain = code.size() < 40 && made_of(replace_all(code, "_", ""), is_letter);
  return fmt::format("{}{}{}", response.status, plain ? ' ' + code : "",
                     response.status / 100 == 3 ? ", and redirects are not followed" : "");
}

const OAuth& client_of(const Party& party) {
  if (!party.oauth) {
    throw Error(
        fmt::format("the configuration has no `oauth` for {}; docs/credentials.md shows one", party.title()));
  }
  return *party.oauth;
}

}  // namespace

std::string encode_form(const Form& form) {
  Strings fields;
  for (const auto& [name, value] : form) fields.push_back(name + '=' + form_encode(value));
  return join(fields, "&");
}

Provider::Provider(const Target& target, const Party& party)
    : target_(target), party_(party), client_(client_of(party)) {}

// None of the CMS's headers goes to the provider. A short outage is waited out, but a request that may have
// arrived is not repeated, since a refresh token may work only once.
Response Provider::fetch(const std::string& url, const Request& request) const {
  Target server{.kind = Target::Kind::http,
                .location = url,
                .timeout = std::max(target_.timeout, Target{}.timeout),
                .ca_file = target_.ca_file,
                .certificate = target_.access(Credentials::configured, party_.name).certificate};
  if (server.certificate && server.certificate->key_password &&
      server.certificate->key_password->value.empty())
    server.certificate->key_password->value = read_secret(*server.certificate->key_password);
  for (int tries = 1;; ++tries) {
    Reply reply = make_http_adapter(server)->send(request);
    auto* response = std::get_if<Response>(&reply);
    const bool passing = response == nullptr
                             ? std::get<NoResponse>(reply).kind == NoResponse::Kind::unreachable
                             : response->status == 429 || response->status >= 500;
    if (passing && tries < kTries) {
      std::this_thread::sleep_for(std::chrono::milliseconds(400 * tries));
    } else if (response != nullptr) {
      return std::move(*response);
    } else {
      throw Error(fmt::format("{}: {}", printable(url), std::get<NoResponse>(reply).cause));
    }
  }
}

// OpenID Connect Discovery 1.0 section 4
void Provider::discover() {
  const std::string url =
      client_.issuer + (client_.issuer.ends_with('/') ? "" : "/") + ".well-known/openid-configuration";
  const Response response = fetch(url, {"GET", "", {{"Accept", "application/json"}}});
  if (response.status != 200) {
    throw Error(fmt::format("{} answers {}; check `issuer`, or give the provider's endpoints in its place",
                            printable(url), describe_refusal(response)));
  }
  const Json found = object_in(response);
  for (const auto& [key, field] : {std::pair{"token_endpoint", &client_.token_endpoint},
                                   {"authorization_endpoint", &client_.authorization_endpoint}}) {
    if (!field->empty()) continue;
    const std::string endpoint = text_in(found, key);
    if (!is_http_url(endpoint)) throw Error(fmt::format("{} names no usable {}", printable(url), key));
    if (lower(url).starts_with("https:") && !lower(endpoint).starts_with("https:"))
      throw Error(fmt::format("{} names a {} without TLS, which is not used", printable(url), key));
    *field = endpoint;
  }
}

const std::string& Provider::authorization_endpoint() {
  if (client_.authorization_endpoint.empty()) {
    if (client_.issuer.empty())
      throw Error("logging in needs `authorization-endpoint` under `oauth`, or `issuer` to discover it from");
    discover();
  }
  return client_.authorization_endpoint;
}

Grant Provider::grant(Form form) {
  if (client_.token_endpoint.empty()) discover();
  Headers headers{{"Content-Type", "application/x-www-form-urlencoded"}, {"Accept", "application/json"}};
  form.emplace_back("client_id", client_.client_id);
  if (client_.client_secret) {
    // RFC 6749 section 2.3.1
    const Secret& given = *client_.client_secret;
    const std::string secret = given.value.empty() ? read_secret(given) : given.value;
    const std::string pair = base64(form_encode(client_.client_id) + ':' + form_encode(secret));
    target_.vault->remember(secret);
    target_.vault->remember(pair);
    if (client_.secret_in_form) {
      form.emplace_back("client_secret", secret);
    } else {
      headers.emplace_back("Authorization", "Basic " + pair);
    }
  }
  const Response response = fetch(client_.token_endpoint, {"POST", "", headers, encode_form(form)});
  const Json answer = object_in(response);
  for (const char* key : {"access_token", "refresh_token", "id_token"})
    target_.vault->remember(text_in(answer, key));
  const std::string where = printable(client_.token_endpoint);
  if (response.status != 200) throw Error(fmt::format("{} answers {}", where, describe_refusal(response)));
  Grant grant{text_in(answer, "access_token"), text_in(answer, "refresh_token"), lifetime_in(answer)};
  if (trim(grant.access_token).empty() || !is_valid_header("x", grant.access_token + grant.refresh_token))
    throw Error(where + " answers 200 without a usable `access_token`; is it the token endpoint?");
  return grant;
}

}  // namespace cmscheck
