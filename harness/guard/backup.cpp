#include "harness/guard/backup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "common/support/interrupt.hpp"
#include "common/xcap/message.hpp"
#include "harness/guard/claim.hpp"
#include "harness/guard/guard.hpp"
#include "harness/guard/put_back.hpp"
#include "harness/guard/recovery.hpp"

namespace cmscheck {
namespace {

bool is_on_node(const Request& request, const std::string& document) {
  return request.uri.size() > document.size() && request.uri[document.size()] == '/';
}

bool is_refusal(const Reply& reply) {
  const auto* response = std::get_if<Response>(&reply);
  return response != nullptr ? is_client_error(response->status)
                             : std::get<NoResponse>(reply).kind == NoResponse::Kind::unreachable;
}

}  // namespace

Backup::Backup(const std::string& out, Target target)
    : target_(std::move(target)),
      tenancy_(target_.kind == Target::Kind::http ? target_.location : ""),
      ledger_(out, target_) {}

Backup::~Backup() = default;

Claim& Backup::claim_on(const std::string& uri) {
  const std::lock_guard lock(mutex_);
  std::unique_ptr<Claim>& claim = claims_[uri];
  if (!claim) claim = std::make_unique<Claim>(uri, type_at(target_.deployment, uri));
  return *claim;
}

// What a dead run left on the server must not be saved as the operator's.
void Backup::take_over(Adapter& wire) {
  const std::lock_guard lock(taking_over_);
  if (taken_over_) return;
  for (const Footprint& footprint : tenancy_.former_trail()) {
    const Sighting now = examine(wire, target_, footprint.uri);
    const bool there = now.response.status == 200 && !now.is_empty();
    if ((there || now.is_empty()) &&
        !footprint.accounts_for(there ? std::optional(now.response.body) : std::nullopt))
      continue;
    throw NoVerdict(fmt::format(
        "an earlier run did not put back {}; run `cmscheck restore {}` first, or give that "
        "folder where it is now. If it is lost, mend the document on the server and delete {}",
        footprint.uri, printable(shell_quote(tenancy_.former_folder())), printable(tenancy_.folder())));
  }
  tenancy_.clear();
  taken_over_ = true;
}

std::optional<NoResponse> Backup::survey(Adapter& wire, const Strings& uris) {
  std::optional<NoResponse> obstacle;
  for (const std::string& uri : uris) {
    if (interrupted()) return std::nullopt;
    Sighting sighting = glance(wire, target_, uri);
    if (!sighting.is_certain() && !sighting.doubt.starts_with("timeout"))
      sighting = examine(wire, target_, uri);
    obstacle.reset();
    if (sighting.is_certain()) break;
    obstacle = {
        NoResponse::Kind::unreachable,
        fmt::format("nothing was written, because no backup of {} could be read: {}", uri, sighting.doubt)};
    if (sighting.kind == Sighting::Kind::unanswered) break;
  }
  if (!obstacle && !uris.empty()) take_over(wire);
  return obstacle;
}

bool Backup::is_ours(const std::string& document) {
  const std::lock_guard lock(mutex_);
  return std::ranges::any_of(footprints_, [&](const auto& entry) {
    const Footprint& footprint = entry.second;
    return (footprint.sent == document || footprint.seen == document) &&
           ledger_.document(ledger_.at(entry.first)) != document;
  });
}

void Backup::note_read(const Request& request, const Reply& reply) {
  const auto* response = std::get_if<Response>(&reply);
  if (request.method != "GET" || response == nullptr || response->status != 200) return;
  const std::lock_guard lock(mutex_);
  for (auto& [number, footprint] : footprints_) {
    if (footprint.uri != request.uri || (footprint.seen == response->body && !footprint.edited)) continue;
    footprint.seen = response->body;
    footprint.edited = false;
    tenancy_.leave(number, footprint);
  }
}

Reply Backup::send(Adapter& wire, const Request& request, Tab& tab) {
  if (!is_write(request.method)) {
    Reply reply = wire.send(request);
    note_read(request, reply);
    return reply;
  }
  take_over(wire);
  Claim& claim = claim_on(document_of(request.uri));
  const std::lock_guard lock(claim.mutex);
  if (claim.type != nullptr) {
    tab.document = &claim;
  } else {
    add_once(tab.uris, claim.uri);
  }
  return write(wire, claim, request);
}

bool Backup::cover(const std::vector<Request>& writes, const std::function<void()>& send_all) {
  Claim& claim = claim_on(document_of(writes.at(0).uri));
  const std::lock_guard claim_lock(claim.mutex);
  const Claim::State& state = claim.state;
  const auto is_covered = [&](const Request& request) {
    return document_of(request.uri) == claim.uri && (state.nodes_land || !is_on_node(request, claim.uri));
  };
  if (!state.entry || !state.accepted || state.obstacle || state.unproven ||
      !std::ranges::all_of(writes, is_covered))
    return false;
  {
    const std::lock_guard lock(mutex_);
    Footprint& footprint = footprints_.at(*state.entry);
    footprint.edited = true;
    tenancy_.leave(*state.entry, footprint);
  }
  send_all();
  return true;
}

// The claim is locked.
Reply Backup::write(Adapter& wire, Claim& claim, const Request& request) {
  Claim::State& state = claim.state;
  if (!state.entry && !state.obstacle) {
    const auto obstacle = stake(wire, claim, request);
    if (obstacle && obstacle->passing) return NoResponse{NoResponse::Kind::unreachable, obstacle->cause};
    state.obstacle = obstacle;
  }
  if (state.obstacle) {
    // That very request has been sent, and this was its answer.
    const bool repeats =
        request.method == "PUT" && request.uri == claim.uri && request.body == state.obstacle->document;
    if (repeats && state.obstacle->refusal) return *state.obstacle->refusal;
    return NoResponse{NoResponse::Kind::unreachable, state.obstacle->cause};
  }
  if (request.method == "PUT" && is_on_node(request, claim.uri) && !state.nodes_land)
    return write_node(wire, claim, request);
  return state.unproven ? write_if_absent(wire, claim, request) : record(wire, claim, request);
}

// To a server that knows no selectors, a node URI is the path of one more document.
Reply Backup::write_node(Adapter& wire, Claim& claim, const Request& request) {
  const std::size_t number = *claim.state.entry;
  const Sighting before = glance(wire, target_, claim.uri);
  const Saved untouched = ledger_.at(number);
  Saved entry = untouched;
  add_once(entry.nodes, request.uri);
  ledger_.update(number, entry);
  Reply reply = claim.state.unproven ? write_if_absent(wire, claim, request) : record(wire, claim, request);
  if (claim.state.entry != number) return reply;
  entry = ledger_.at(number);
  if (is_refusal(reply)) {
    entry.nodes = untouched.nodes;
  } else if (const Sighting after = glance(wire, target_, claim.uri);
             before.kind == Sighting::Kind::document && after.kind == before.kind &&
             !shows(after, before.response.body)) {
    claim.state.nodes_land = true;
    entry.nodes.clear();
  } else {
    if (before.is_empty()) remove_folder(wire, claim.uri, after);
    return reply;
  }
  ledger_.update(number, entry);
  return reply;
}

// Sends a write, with a footprint ahead of it in case this process dies.
Reply Backup::record(Adapter& wire, Claim& claim, const Request& request) {
  const std::size_t number = *claim.state.entry;
  const bool whole = !is_on_node(request, claim.uri);
  Footprint before;
  {
    const std::lock_guard lock(mutex_);
    if (!trail_begun_) tenancy_.begin(ledger_.id(), ledger_.folder());
    trail_begun_ = true;
    Footprint& footprint = footprints_.try_emplace(number, Footprint{claim.uri}).first->second;
    before = footprint;
    if (whole && request.method == "PUT") footprint.sent = request.body;
    // Deleting what was never there leaves nothing to put back.
    footprint.deleted = footprint.deleted || (whole && request.method == "DELETE" &&
                                              claim.state.found.kind == Sighting::Kind::document);
    footprint.edited = footprint.edited || !whole;
    tenancy_.leave(number, footprint);
  }
  const bool accepted_before = std::exchange(claim.state.accepted, true);
  Reply reply = wire.send(request);
  const std::lock_guard lock(mutex_);
  Footprint& footprint = footprints_.at(number);
  if (is_refusal(reply)) {
    claim.state.accepted = accepted_before;
    footprint = std::move(before);
  } else if (whole && request.method == "PUT" && std::holds_alternative<Response>(reply)) {
    footprint.deleted = footprint.edited = false;
    if (is_success(std::get<Response>(reply).status)) footprint.seen = request.body;
  }
  return reply;
}

std::optional<Obstacle> Backup::obstacle_at(const std::string& uri) {
  Claim& claim = claim_on(uri);
  const std::lock_guard lock(claim.mutex);
  return claim.state.obstacle;
}

// True if it had to write. What it cannot undo stays in the ledger for the end. The claim is locked, or ours
// alone.
bool Backup::undo(Adapter& wire, Claim& claim) {
  Claim::State& state = claim.state;
  if (!state.entry) return false;
  const std::size_t number = *state.entry;
  const bool accepted = state.accepted;
  const Footprint footprint = footprint_of(number);
  if (!put_back(wire, target_, ledger_, ledger_.at(number), {accepted, &footprint}).failure.empty() &&
      !state.alias)
    return true;
  release(claim);
  return accepted;
}

// There is nothing left to undo at its URI, and the next write starts afresh.
void Backup::release(Claim& claim) {
  const std::size_t number = *claim.state.entry;
  ledger_.mark_restored(number);
  tenancy_.erase(number);
  claim.state = {};
  const std::lock_guard lock(mutex_);
  footprints_.erase(number);
}

Footprint Backup::footprint_of(std::size_t number) {
  const std::lock_guard lock(mutex_);
  const auto found = footprints_.find(number);
  return found == footprints_.end() ? Footprint{} : found->second;
}

bool Backup::tidy(Adapter& wire, Tab& tab) {
  bool wrote = false;
  for (const std::string& uri : std::exchange(tab.uris, {})) {
    Claim& claim = claim_on(uri);
    const std::lock_guard lock(claim.mutex);
    wrote = undo(wire, claim) || wrote;
  }
  if (!wrote || tab.document == nullptr) return wrote;
  // To the server, that URI may have been the configured document's.
  const std::lock_guard claim_lock(tab.document->mutex);
  const std::lock_guard lock(mutex_);
  if (const auto number = tab.document->state.entry; number && footprints_.contains(*number)) {
    footprints_[*number].edited = true;
    tenancy_.leave(*number, footprints_[*number]);
  }
  return true;
}

bool Backup::holds_an_original() const {
  for (std::size_t number = 0; number < ledger_.size(); ++number) {
    if (const Saved entry = ledger_.at(number); !entry.restored && !entry.file.empty()) return true;
  }
  return false;
}

Strings Backup::restore(Adapter& wire) {
  std::map<std::size_t, History> histories;
  for (const auto& [uri, claim] : claims_) {
    if (const auto number = claim->state.entry)
      histories[*number] = {claim->state.accepted, &footprints_[*number]};
  }
  Strings failures =
      put_all_back(wire, target_, ledger_, tenancy_, [&](std::size_t number) { return histories[number]; });
  if (failures.empty()) {
    if (trail_begun_) tenancy_.clear();
    trail_begun_ = false;
    footprints_.clear();
    for (auto& [uri, claim] : claims_) claim->state = {};
  }
  return failures;
}

}  // namespace cmscheck
