#include "harness/guard/admission.hpp"

#include <fmt/core.h>

#include <functional>

#include "common/support/error.hpp"
#include "common/xcap/message.hpp"

namespace cmscheck {
namespace {

// For one request: how often it renews the token itself, and how often it finds that other jobs have.
constexpr int kMostRenewals = 3;
constexpr int kMostSendings = 50;
constexpr std::size_t kMostRemembered = 10'000;

std::size_t hash_of(const Request& request) {
  return std::hash<std::string>{}(request.method + request.uri + ' ' + request.body);
}

// Without what differs from one such refusal to the next: the node, and numbers in the page.
std::size_t kind_of(const Response& refusal, const Request& request) {
  std::string page = refusal.body.substr(0, 200);
  std::erase_if(page, [](char c) { return is_hex(c) || !is_letter(c); });
  const bool write = is_write(request.method);
  return std::hash<std::string>{}(fmt::format("{} {} {}", refusal.status, page.substr(0, 24),
                                              write ? request.uri.substr(0, request.uri.find("/~~")) : ""));
}

}  // namespace

Reply Admission::send(Adapter& line, const Request& request) {
  int renewals = 0;
  for (int sendings = 1;; ++sendings) {
    const int serial = token_.ready();
    Reply reply = line.send(request);
    const auto* response = std::get_if<Response>(&reply);
    if (response == nullptr) return reply;
    if (!turns_away(*response)) {
      note_entry(request, *response, serial);
      return reply;
    }
    if (sendings == kMostSendings) give_up(request, *response);
    if (token_.ready() != serial) continue;
    // Nothing has to let in a token without the scope.
    const Standing standing = party_.name == kUnscoped ? Standing::unchecked : witnesses_.ask(line);
    // A token that works now worked a moment ago, but a newer one says nothing about it.
    if (token_.ready() != serial) continue;
    if (standing == Standing::let_in) token_.worked(serial);

    const Cause cause = cause_of(*response, request, standing, renewals > 0);
    if (cause == Cause::request) return reply;
    if (cause == Cause::unknown) {
      return NoResponse{NoResponse::Kind::unreachable,
                        fmt::format("{} got {}, and the target then failed the GET that shows whether the "
                                    "credentials of {} still work",
                                    request.method, response->status, party_.title())};
    }
    const bool hopeless =
        token_.is_untried_replacement(serial) && (standing == Standing::shut_out || renewals > 0);
    if (!party_.is_renewable() || hopeless || ++renewals > kMostRenewals) give_up(request, *response);
    token_.renew(serial);
  }
}

void Admission::note_entry(const Request& request, const Response& response, int serial) {
  token_.worked(serial);
  if (!is_success(response.status)) return;
  if (request.method == "GET" && !contains(request.uri, "~~")) witnesses_.suggest(request.uri);
  if (request.method != "PUT") return;
  const std::size_t hash = hash_of(request);
  const std::lock_guard lock(mutex_);
  if (accepted_.size() < kMostRemembered) accepted_.insert(hash);
}

Admission::Cause Admission::cause_of(const Response& refusal, const Request& request, Standing standing,
                                     bool renewed) {
  switch (standing) {
    case Standing::let_in: return Cause::request;
    case Standing::shut_out: return Cause::credentials;
    case Standing::unanswered: return Cause::unknown;
    case Standing::unchecked: break;
  }
  const std::lock_guard lock(mutex_);
  if (party_.name == kUnscoped) {
    if (refusal.status == 403) return Cause::request;
  } else if (refusal.status == 401 || accepted_.contains(hash_of(request))) {
    return Cause::credentials;
  }
  // Only a new token can tell, and one is spent on each kind of refusal.
  const std::size_t kind = kind_of(refusal, request);
  if (renewed) upheld_.insert(kind);
  return !party_.is_renewable() || upheld_.contains(kind) ? Cause::request : Cause::credentials;
}

void Admission::give_up(const Request& request, const Response& refusal) {
  const std::string key = party_.name.empty() ? "credentials" : "identities: " + party_.name;
  std::string advice = fmt::format("check `{}` in the configuration", key);
  if (party_.is_renewable()) {
    advice = "renewing the token did not help, so " + advice;
  } else if (party_.password && !party_.password->basic) {
    advice += "; Digest works if the first challenge has MD5 or SHA-256, and qop=auth or none";
  } else if (party_.bearer) {
    advice += "; a token that expires needs `oauth`, or `bearer` with a command or a file";
  }
  const std::string why = fmt::format(
      "the target does not let {} in: {} got {}{}; {}", party_.title(), request.method, refusal.status,
      refusal.status / 100 == 3 ? ", a redirect to a login page or another XCAP root" : "", advice);
  token_.give_up(why);
  throw Error(why);
}

}  // namespace cmscheck
